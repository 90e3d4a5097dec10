package org.leeway.engine;

import java.util.List;
import java.util.Optional;
import org.leeway.step.StepType;

/** The step types that studies can use. The installed ones are an OSGi service of this type. */
public interface StepCatalog {
  /** A catalog of exactly these types. */
  static StepCatalog of(StepType... types) {
    List<StepType> all = List.of(types);
    return () -> all;
  }

  /** Every type. */
  List<StepType> all();

  /** The type with this id. */
  default Optional<StepType> find(String id) {
    return all().stream().filter(type -> type.description().id().equals(id)).findFirst();
  }
}
