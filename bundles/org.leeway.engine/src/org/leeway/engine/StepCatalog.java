package org.leeway.engine;

import java.util.List;
import java.util.Optional;
import org.leeway.engine.internal.plan.SoundTypes;
import org.leeway.step.StepType;

/** The step types that studies can use. The installed ones are an OSGi service of this type. */
public interface StepCatalog {
  /** A catalog of these types, less the {@link #faults() faulty} ones. */
  static StepCatalog of(StepType... types) {
    return SoundTypes.among(List.of(types));
  }

  /** Every type. */
  List<StepType> all();

  /** A message for each type that is left out, because it broke down or its id is taken. */
  default List<String> faults() {
    return List.of();
  }

  /** The type with this id. */
  default Optional<StepType> find(String id) {
    return all().stream().filter(type -> type.description().id().equals(id)).findFirst();
  }
}
