package org.leeway.engine.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leeway.engine.StepCatalog;
import org.leeway.step.StepType;

/** The step types that can describe themselves and have an id of their own. */
public record SoundTypes(List<StepType> all, List<String> faults) implements StepCatalog {
  /** Sorts out the faulty candidates. Of two with one id, the earlier stays. */
  public static SoundTypes among(List<StepType> candidates) {
    Map<String, StepType> byId = new LinkedHashMap<>();
    List<String> faults = new ArrayList<>();
    for (StepType type : candidates) {
      String which = type.getClass().getName() + " of " + DescribedType.providerOf(type);
      try {
        StepType described =
            new DescribedType(type, Objects.requireNonNull(type.description(), "no description"));
        String id = described.description().id();
        StepType earlier = byId.putIfAbsent(id, described);
        if (earlier != null) {
          faults.add(
              ("The step type " + which + " is left out, since its id \"" + id + "\" is taken by ")
                  + (DescribedType.providerOf(earlier) + ". Remove one of them."));
        }
      } catch (Throwable thrown) {
        faults.add(
            ("The step type " + which + " is left out, since it broke down (" + thrown + ").")
                + " Report this to its makers.");
      }
    }
    return new SoundTypes(List.copyOf(byId.values()), List.copyOf(faults));
  }

  /** The same types by category and label, with further faults. */
  SoundTypes sorted(List<String> moreFaults) {
    List<String> allFaults = new ArrayList<>(faults);
    allFaults.addAll(moreFaults);
    Comparator<StepType> order =
        Comparator.comparing((StepType type) -> type.description().category())
            .thenComparing(type -> type.description().label())
            .thenComparing(type -> type.description().id());
    return new SoundTypes(all.stream().sorted(order).toList(), List.copyOf(allFaults));
  }
}
