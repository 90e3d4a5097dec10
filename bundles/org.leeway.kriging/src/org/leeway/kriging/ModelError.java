package org.leeway.kriging;

import java.util.Arrays;
import org.leeway.linear.Elementwise;

/**
 * The error of any model, as actual = bias &times; predicted &times; a lognormal term, by EN 1990
 * Annex D8.2.2 as Okpokparoro and Sriramula (2021) give it in Eq. 13 to 17. Immutable.
 */
public final class ModelError {
  private final double bias;
  private final double[] terms;
  private final double logDeviation;

  private ModelError(double[] actual, double[] predicted) {
    int count = actual.length;
    double slope =
        Elementwise.dot(actual, predicted, 0, count)
            / Elementwise.dot(predicted, predicted, 0, count);
    bias = slope;
    terms = new double[count];
    Arrays.setAll(terms, point -> actual[point] / (slope * predicted[point]));
    double[] logs = Arrays.stream(terms).map(StrictMath::log).toArray();
    double mean = Arrays.stream(logs).average().orElseThrow();
    double squares = Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum();
    logDeviation = Math.sqrt(squares / (count - 1));
  }

  /**
   * Compares values of the same points.
   *
   * @throws IllegalArgumentException if there are fewer than two, or a pair {@link #hasRatio has no
   *     ratio}
   */
  public static ModelError of(double[] actual, double[] predicted) {
    if (actual.length != predicted.length || actual.length < 2) {
      throw new IllegalArgumentException("At least two values need a prediction each");
    }
    for (int point = 0; point < actual.length; point++) {
      if (!hasRatio(actual[point], predicted[point])) {
        throw new IllegalArgumentException("Point " + point + " has no positive ratio");
      }
    }
    return new ModelError(actual, predicted);
  }

  /** Whether a value over its prediction is positive and finite, as a lognormal error is. */
  public static boolean hasRatio(double actual, double predicted) {
    return actual / predicted > 0 && Double.isFinite(actual / predicted);
  }

  /** The least-squares slope b of the actual values against the predictions. */
  public double bias() {
    return bias;
  }

  /** The standard deviation of the logarithms of the {@link #terms}. */
  public double logDeviation() {
    return logDeviation;
  }

  /** The coefficient of variation V of the error. */
  public double cov() {
    return Math.sqrt(StrictMath.expm1(logDeviation * logDeviation));
  }

  /** Each actual value over the bias times its prediction. */
  public double[] terms() {
    return terms.clone();
  }
}
