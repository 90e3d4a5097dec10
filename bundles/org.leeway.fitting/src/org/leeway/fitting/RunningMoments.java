package org.leeway.fitting;

import org.leeway.probability.StandardNormal;

/**
 * The first four moments of independent values so far, by P&eacute;bay's updates. Not thread-safe.
 */
public final class RunningMoments {
  private static final double Z_95 = StandardNormal.quantile(0.975);

  private double count;
  private double origin;
  private double mean;
  private double second;
  private double third;
  private double fourth;

  /** Takes the next value. */
  public void add(double value) {
    if (count == 0) {
      // Measured from the first value, a small scatter about a large mean keeps its digits.
      origin = value;
    }
    double n = ++count;
    double step = (value - origin - mean) / n;
    double gain = step * step * n * (n - 1);
    mean += step;
    fourth +=
        gain * step * step * (n * n - 3 * n + 3) + 6 * step * step * second - 4 * step * third;
    third += gain * step * (n - 2) - 3 * step * second;
    second += gain;
  }

  /** The mean. */
  public double mean() {
    return origin + mean;
  }

  /** The standard deviation, whose sum of squares is divided by n - 1. */
  public double sd() {
    return Math.sqrt(second / (count - 1));
  }

  /** The third central moment over the cube of the standard deviation. */
  public double skewness() {
    return Math.sqrt(count / second) * third / second;
  }

  /** The fourth central moment over the square of the variance, which is 3 for a normal law. */
  public double kurtosis() {
    return count * fourth / second / second;
  }

  /** The root of the mean square, whose settling is the mean-square criterion of convergence. */
  public double rootMeanSquare() {
    return Math.hypot(mean(), Math.sqrt(second / count));
  }

  /** Half the width of the mean's 95 % interval. */
  public double meanError() {
    return Z_95 * sd() / Math.sqrt(count);
  }

  /** Half the width of the standard deviation's 95 % interval, by the delta method. */
  public double sdError() {
    return second == 0 ? 0 : meanError() * Math.sqrt(Math.max(0, kurtosis() - 1)) / 2;
  }

  /** The larger of the two errors, over the standard deviation; NaN after a value not finite. */
  public double relativeError() {
    return second == 0 ? 0 : Math.max(meanError(), sdError()) / sd();
  }
}
