package org.leeway.longterm;

/** A value with its 90 % interval. All three are NaN where there is no answer. */
public record Band(double value, double lower, double upper) {
  /** No answer. */
  public static final Band NONE = new Band(Double.NaN, Double.NaN, Double.NaN);

  /** The share of the law that lies beyond each end. */
  static final double TAIL = 0.05;

  /** The interval that holds nine in ten of the draws, widened if need be to hold the value. */
  static Band around(double value, double[] draws) {
    return around(value, draws, TAIL);
  }

  static Band around(double value, double[] draws, double tail) {
    return new Band(
        value,
        Math.min(value, Numbers.quantile(draws, tail)),
        Math.max(value, Numbers.quantile(draws, 1 - tail)));
  }

  /** Whether the interval holds a number. */
  public boolean contains(double number) {
    return lower <= number && number <= upper;
  }
}
