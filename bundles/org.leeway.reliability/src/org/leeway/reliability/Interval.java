package org.leeway.reliability;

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

  /** Tells whether a probability lies in the interval. */
  public boolean contains(double probability) {
    return lower <= probability && probability <= upper;
  }
}
