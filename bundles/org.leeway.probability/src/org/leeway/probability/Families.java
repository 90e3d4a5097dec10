package org.leeway.probability;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.leeway.probability.internal.arguments.Binding;
import org.leeway.probability.internal.laws.BuiltInFamily;
import org.leeway.units.Suggestions;

/** The distribution families that a study can use. Immutable. */
public final class Families {
  private final List<DistributionFamily> members;

  private Families(List<DistributionFamily> members) {
    this.members = List.copyOf(members);
  }

  /** The families that come with Leeway. */
  public static Families builtIn() {
    return new Families(BuiltInFamily.all());
  }

  /**
   * These families and one more.
   *
   * @throws ProbabilityException if its name is taken
   */
  public Families with(DistributionFamily extra) {
    if (find(extra.name()).isPresent()) {
      throw new ProbabilityException(
          "Two distributions are named '"
              + extra.name()
              + "'. Remove the plug-in that adds the second, "
              + extra.getClass().getName()
              + ".");
    }
    List<DistributionFamily> all = new ArrayList<>(members);
    all.add(extra);
    return new Families(all);
  }

  /** These families and several more; see {@link #with(DistributionFamily)}. */
  public Families with(Collection<? extends DistributionFamily> extra) {
    Families all = this;
    for (DistributionFamily family : extra) {
      all = all.with(family);
    }
    return all;
  }

  /** The family of exactly this name. */
  public Optional<DistributionFamily> find(String name) {
    return members.stream().filter(family -> family.name().equals(name)).findFirst();
  }

  /**
   * The family of exactly this name.
   *
   * @throws ProbabilityException if there is none; it suggests the one meant
   */
  public DistributionFamily get(String name) {
    return find(name).orElseThrow(() -> unknown(name));
  }

  /** All families, the built-in ones first. */
  public List<DistributionFamily> all() {
    return members;
  }

  private ProbabilityException unknown(String name) {
    List<String> names = members.stream().map(DistributionFamily::name).toList();
    String lowerCase = name.toLowerCase(Locale.ROOT);
    String usual = lowerCase.startsWith("gauss") ? "normal" : lowerCase;
    String hint =
        find(usual)
            .map(DistributionFamily::name)
            .or(() -> Suggestions.closest(usual, names))
            .map(meant -> " Did you mean '" + meant + "'? " + Binding.usage(get(meant)))
            .orElse("");
    return new ProbabilityException(
        "Unknown distribution '"
            + name
            + "'."
            + hint
            + " The distributions are "
            + String.join(", ", names)
            + ".");
  }
}
