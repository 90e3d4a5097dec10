package org.leeway.kriging;

import java.util.Arrays;

/**
 * How near predictions come to actual values, by Eq. 11 and 12 of Okpokparoro and Sriramula (2021).
 * A measure that is undefined, as all are if a prediction is missing, is NaN. Immutable.
 */
public final class Accuracy {
  private final double meanSquaredError;
  private final double mean;
  private final double variance;

  private Accuracy(double[] actual, double[] predicted) {
    double[] errors = new double[actual.length];
    Arrays.setAll(errors, point -> actual[point] - predicted[point]);
    double level = Arrays.stream(actual).average().orElse(Double.NaN);
    boolean constant = Arrays.stream(actual).allMatch(value -> value == actual[0]);
    meanSquaredError = meanSquare(errors, 0);
    mean = level;
    variance = constant ? 0 : meanSquare(actual, level);
  }

  /** Compares values of the same points. */
  public static Accuracy of(double[] actual, double[] predicted) {
    if (actual.length != predicted.length) {
      throw new IllegalArgumentException("Each value needs one prediction");
    }
    return new Accuracy(actual, predicted);
  }

  /** The root of the mean squared error. */
  public double rmse() {
    return Math.sqrt(meanSquaredError);
  }

  /** The RMSE over the size of the actual values' mean. */
  public double nrmse() {
    return mean == 0 ? Double.NaN : rmse() / Math.abs(mean);
  }

  /** One minus the mean squared error over the actual values' variance. */
  public double r2() {
    return variance == 0 ? Double.NaN : 1 - meanSquaredError / variance;
  }

  private static double meanSquare(double[] values, double about) {
    return Arrays.stream(values).map(v -> (v - about) * (v - about)).average().orElse(Double.NaN);
  }
}
