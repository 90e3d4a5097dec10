package org.leeway.probability;

/**
 * The closed interval in which a law lies.
 *
 * @param lower the lower end, or minus infinity
 * @param upper the upper end, or infinity
 */
public record Support(double lower, double upper) {
  /** The whole real line. */
  public static final Support ALL = new Support(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Whether x lies in the interval; false for NaN. */
  public boolean contains(double x) {
    return x >= lower && x <= upper;
  }

  boolean endsAt(double x) {
    return Double.isFinite(x) && (x == lower || x == upper);
  }
}
