package org.leeway.outcrossing.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.leeway.linear.Elementwise;

/** The wind over a window, newest first, as a sum of fixed shapes with standard normal factors. */
final class KarhunenLoeve {
  private static final int FREQUENCIES = 4000;

  /** Eigenvalues below this share of the largest are rounding. */
  private static final double ROUNDING = 1e-13;

  private final double[] covariance;
  private final double[][] shapes;
  private final double kept;

  private KarhunenLoeve(double[] covariance, double[][] shapes, double kept) {
    this.covariance = covariance;
    this.shapes = shapes;
    this.kept = kept;
  }

  static KarhunenLoeve of(Wind wind, Oscillator oscillator, int points, int terms) {
    double[] covariance = covariance(wind, oscillator, points);
    double[][] matrix = new double[points][points];
    for (int i = 0; i < points; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> covariance[Math.abs(row - j)]);
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
    double[] values = eigen.getRealEigenvalues();
    int count =
        (int)
            Arrays.stream(values)
                .filter(value -> value > ROUNDING * values[0])
                .limit(terms)
                .count();
    double[][] shapes = new double[count][0];
    Arrays.setAll(shapes, k -> eigen.getEigenvector(k).mapMultiply(Math.sqrt(values[k])).toArray());
    return new KarhunenLoeve(
        covariance,
        shapes,
        Math.min(1, Arrays.stream(values, 0, count).sum() / (points * covariance[0])));
  }

  /** The spectrum's cosine transform, on a grid that is finer where the spectrum is steep. */
  private static double[] covariance(Wind wind, Oscillator oscillator, int points) {
    double[] covariance = new double[points];
    for (int k = 0; k < FREQUENCIES; k++) {
      double t = (k + 0.5) / FREQUENCIES;
      double frequency = oscillator.highestFrequency() * t * t;
      double power = wind.spectrum(frequency) * oscillator.highestFrequency() * 2 * t / FREQUENCIES;
      for (int lag = 0; lag < points; lag++) {
        covariance[lag] += power * Math.cos(2 * Math.PI * frequency * lag * oscillator.step());
      }
    }
    return covariance;
  }

  int terms() {
    return shapes.length;
  }

  /** The share of the wind's variance that the terms hold. */
  double kept() {
    return kept;
  }

  /** The wind's departure from its mean. */
  double[] gusts(double[] factors) {
    double[] gusts = new double[covariance.length];
    for (int k = 0; k < shapes.length; k++) {
      Elementwise.addMultiple(factors[k], shapes[k], 0, gusts.length, gusts);
    }
    return gusts;
  }

  /** The gradient by the factors, of what has this gradient by the wind so many steps earlier. */
  double[] pullBack(double[] byWind, int earlier) {
    double[] moved = new double[covariance.length];
    System.arraycopy(byWind, 0, moved, earlier, byWind.length);
    return Arrays.stream(shapes)
        .mapToDouble(shape -> Elementwise.dot(shape, moved, 0, moved.length))
        .toArray();
  }

  /** The variance of a weighted sum of the wind, with no term left out. */
  double fullVariance(double[] byWind) {
    double sum = 0;
    for (int i = 0; i < byWind.length; i++) {
      for (int j = 0; j < byWind.length; j++) {
        sum += byWind[i] * byWind[j] * covariance[Math.abs(i - j)];
      }
    }
    return sum;
  }
}
