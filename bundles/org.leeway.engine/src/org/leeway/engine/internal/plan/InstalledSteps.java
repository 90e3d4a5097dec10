package org.leeway.engine.internal.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.leeway.engine.StepCatalog;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The step types that are registered as services, by category and label. */
@Component
public final class InstalledSteps implements StepCatalog {
  private static final Comparator<StepDescription> ORDER =
      Comparator.comparing(StepDescription::category)
          .thenComparing(StepDescription::label)
          .thenComparing(StepDescription::id);

  private final Map<StepType, StepDescription> types = new ConcurrentHashMap<>();

  /** A type that cannot describe itself throws here, which the framework logs, and is left out. */
  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addType(StepType type) {
    types.put(type, type.description());
  }

  void removeType(StepType type) {
    types.remove(type);
  }

  @Override
  public List<StepType> all() {
    return types.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(ORDER))
        .map(Map.Entry::getKey)
        .toList();
  }
}
