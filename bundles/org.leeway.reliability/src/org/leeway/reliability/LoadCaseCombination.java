package org.leeway.reliability;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The failure probability over load cases that exclude each other: the sum of each one's
 * probability times its probability of occurrence (Okpokparoro and Sriramula 2021, Eq. 21).
 */
public final class LoadCaseCombination {
  /** Weights are copied from tables, so their sum may miss 1 by rounding. */
  private static final double ROUNDING = 0.005;

  /**
   * One load case. All cases of a combination have the same reference period.
   *
   * @param name what messages call it
   * @param weight its probability of occurrence
   * @param estimate the failure probability, given that it occurs
   */
  public record LoadCase(String name, double weight, Estimate estimate) {
    /** Checks the weight. */
    public LoadCase {
      if (!(weight >= 0 && weight <= 1)) {
        throw new IllegalArgumentException(
            "The weight of load case '"
                + name
                + "' is "
                + Text.number(weight)
                + ". Give its probability of occurrence, from 0 to 1.");
      }
    }
  }

  private final List<LoadCase> cases;
  private final double totalWeight;
  private final Estimate estimate;

  private LoadCaseCombination(List<LoadCase> cases, double totalWeight, Estimate estimate) {
    this.cases = cases;
    this.totalWeight = totalWeight;
    this.estimate = estimate;
  }

  /**
   * Combines load cases. The interval is the weighted sum of their limits, which errs on the wide
   * side. A case of which only a bound is known adds to the upper limit alone.
   *
   * @throws IllegalArgumentException if the weights add up to 0 or to more than 1
   */
  public static LoadCaseCombination of(List<LoadCase> cases) {
    double weight = 0;
    double pf = 0;
    double lower = 0;
    double upper = 0;
    for (LoadCase each : cases) {
      weight += each.weight();
      pf += each.weight() * each.estimate().pf().orElse(0);
      lower += each.weight() * each.estimate().lower();
      upper += each.weight() * each.estimate().upper();
    }
    if (weight == 0 || weight > 1 + ROUNDING) {
      throw new IllegalArgumentException(
          "The weights of the load cases add up to "
              + Text.number(weight)
              + ". They are probabilities of occurrence, so the sum must be above 0 and at most 1.");
    }
    Interval interval = new Interval(Math.min(1, lower), Math.min(1, upper));
    Estimate estimate;
    if (cases.stream().allMatch(each -> each.estimate().interval().isEmpty())) {
      estimate = Estimate.of(Math.min(1, pf));
    } else {
      estimate =
          pf == 0 ? Estimate.atMost(interval.upper()) : Estimate.of(Math.min(1, pf), interval);
    }
    return new LoadCaseCombination(List.copyOf(cases), weight, estimate);
  }

  /** Returns the load cases. */
  public List<LoadCase> cases() {
    return cases;
  }

  /** Returns the combined failure probability. */
  public Estimate estimate() {
    return estimate;
  }

  /** Returns the sum of the weights. */
  public double totalWeight() {
    return totalWeight;
  }

  /** Returns the share of the total that comes from the case at an index, where both are known. */
  public OptionalDouble share(int index) {
    LoadCase one = cases.get(index);
    double total = estimate.pf().orElse(0);
    return total > 0 && one.estimate().pf().isPresent()
        ? OptionalDouble.of(one.weight() * one.estimate().pf().getAsDouble() / total)
        : OptionalDouble.empty();
  }

  /** Returns a warning if the load cases leave part of the time uncovered. */
  public List<Warning> warnings() {
    if (totalWeight >= 1 - ROUNDING) {
      return List.of();
    }
    return List.of(
        new Warning(
            Warning.Kind.INCOMPLETE_WEIGHTS,
            "The weights of the load cases add up to "
                + Text.number(totalWeight)
                + ". All other conditions count as never failing."));
  }
}
