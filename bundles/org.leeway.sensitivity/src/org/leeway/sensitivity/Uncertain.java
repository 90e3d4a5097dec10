package org.leeway.sensitivity;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;

/** A sampled estimate with its 95 % interval. Immutable. */
public final class Uncertain {
  private final double value;
  private final double lower;
  private final double upper;

  private Uncertain(double value, double lower, double upper) {
    this.value = value;
    this.lower = lower;
    this.upper = upper;
  }

  /** Student's interval, for a standard error from so many independent repeats. */
  static Uncertain of(double value, double standardError, int repeats) {
    double half = TDistribution.of(repeats - 1).inverseSurvivalProbability(0.025) * standardError;
    return new Uncertain(value, value - half, value + half);
  }

  /** The same within known limits, which can only bring it nearer to the truth. */
  Uncertain within(double least, double most) {
    DoubleUnaryOperator clamp = x -> Math.max(least, Math.min(most, x));
    return new Uncertain(
        clamp.applyAsDouble(value), clamp.applyAsDouble(lower), clamp.applyAsDouble(upper));
  }

  double halfWidth() {
    return (upper - lower) / 2;
  }

  /** The estimate. */
  public double value() {
    return value;
  }

  /** The lower end of the interval. */
  public double lower() {
    return lower;
  }

  /** The upper end of the interval. */
  public double upper() {
    return upper;
  }
}
