package org.leeway.reliability;

import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * A 95 % confidence interval for a probability.
 *
 * @param lower the lower limit, from 0
 * @param upper the upper limit, from the lower one to 1
 */
public record Interval(double lower, double upper) {
  /** Checks the limits. */
  public Interval {
    if (!(0 <= lower && lower <= upper && upper <= 1)) {
      throw new IllegalArgumentException(
          "The limits of a probability must be in order and from 0 to 1: " + lower + ", " + upper);
    }
  }

  /** Returns the 95 % Clopper-Pearson interval of the share that failed, if any did. */
  public static Interval ofCounts(double failed, double survived) {
    double tail = 0.025;
    double lower = BetaDistribution.of(failed, survived + 1).inverseCumulativeProbability(tail);
    double upper =
        survived == 0
            ? 1
            : BetaDistribution.of(failed + 1, survived).inverseSurvivalProbability(tail);
    return new Interval(lower, upper);
  }

  /** Tells whether a probability lies in the interval. */
  public boolean contains(double probability) {
    return lower <= probability && probability <= upper;
  }
}
