package org.leeway.step;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Families;

/**
 * The built-in distribution families with those of plug-ins, where a faulty one harms only the
 * variables that name it. No plug-in replaces a built-in family, and of two that share a name
 * neither is used, since a study does not say which it means.
 */
public final class InstalledFamilies {
  private final Families families;
  private final Map<String, String> clashes = new HashMap<>();
  private final List<String> breakdowns = new ArrayList<>();

  private InstalledFamilies(Collection<? extends DistributionFamily> installed) {
    Map<String, List<DistributionFamily>> byName = new TreeMap<>();
    for (DistributionFamily family : installed) {
      try {
        Objects.requireNonNull(family.description(), "no description");
        family.parameterisations().forEach(Objects::requireNonNull);
        byName.computeIfAbsent(family.name(), name -> new ArrayList<>()).add(family);
      } catch (Throwable thrown) {
        breakdowns.add(
            ("The distribution " + which(family) + " is left out, since it broke down (" + thrown)
                + "). Report this to its makers.");
      }
    }
    Families builtIn = Families.builtIn();
    List<DistributionFamily> sound = new ArrayList<>();
    byName.forEach(
        (name, named) -> {
          String all =
              String.join(" and ", named.stream().map(InstalledFamilies::which).sorted().toList());
          if (builtIn.find(name).isPresent()) {
            clashes.put(name, "Leeway's own \"" + name + "\" is used, and not " + all + ".");
          } else if (named.size() > 1) {
            clashes.put(name, "The name \"" + name + "\" is claimed by " + all + ". Keep one.");
          } else {
            sound.addAll(named);
          }
        });
    families = builtIn.with(sound);
  }

  /** Sorts out the faulty among the families that are registered as services. */
  public static InstalledFamilies of(Collection<? extends DistributionFamily> installed) {
    return new InstalledFamilies(installed);
  }

  /** The families that studies can use. */
  public Families families() {
    return families;
  }

  /** What a faulty plug-in means for a variable of the family with this name, if anything. */
  public Optional<String> fault(String name) {
    if (clashes.containsKey(name)) {
      return Optional.of(clashes.getOrDefault(name, ""));
    }
    return families.find(name).isPresent() || breakdowns.isEmpty()
        ? Optional.empty()
        : Optional.of("There is no distribution \"" + name + "\". " + String.join(" ", breakdowns));
  }

  private static String which(DistributionFamily family) {
    return family.getClass().getName() + " of " + Versions.of(family.getClass());
  }
}
