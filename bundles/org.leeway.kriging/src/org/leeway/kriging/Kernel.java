package org.leeway.kriging;

import org.leeway.linear.Elementwise;

/**
 * The correlation of two points at a distance h, which is Euclidean once each input is divided by
 * its length scale.
 */
public enum Kernel {
  /** exp(-h): continuous, with a kink at each training point. */
  EXPONENTIAL(1, new double[] {1, 0, 0}, new double[0]),
  /** (1 + r) exp(-r) with r = h &radic;3: once differentiable. */
  MATERN_3_2(3, new double[] {1, 1, 0}, new double[] {1, 0, 0}),
  /** (1 + r + r&sup2;/3) exp(-r) with r = h &radic;5: twice differentiable. */
  MATERN_5_2(5, new double[] {1, 1, 1.0 / 3}, new double[] {1.0 / 3, 1.0 / 3, 0}),
  /** exp(-h&sup2;/2): smooth. */
  GAUSSIAN(0.5, new double[] {1, 0, 0}, new double[] {2, 0, 0});

  private final double stretch;
  private final double[] value;
  private final double[] slope;

  /** The value and the slope are polynomials in r, by which the exponential is multiplied. */
  Kernel(double squaredStretch, double[] value, double[] slope) {
    this.stretch = Math.sqrt(squaredStretch);
    this.value = value;
    this.slope = slope;
  }

  /** The ratio of r to h. Coordinates are multiplied by it once, so the loops see only r. */
  double stretch() {
    return stretch;
  }

  /** Writes r for stretched points around a centre; for the Gaussian kernel, its square. */
  private void distances(double[][] x, double[] centre, int from, int to, double[] out) {
    if (this == GAUSSIAN) {
      Elementwise.squaredDistances(x, centre, from, to, out);
    } else {
      Elementwise.distances(x, centre, from, to, out);
    }
  }

  /** Writes the correlations of stretched points with a centre. */
  void correlate(double[][] x, double[] centre, int from, int to, double[] values, double[] work) {
    distances(x, centre, from, to, values);
    Elementwise.decay(values, from, to, work);
    Elementwise.weightedQuadratic(value, values, work, from, to, values);
  }

  /** Also writes the slopes: minus the correlation's derivative by r, over r; 0 at a kink. */
  void correlateWithSlopes(
      double[][] x,
      double[] centre,
      int from,
      int to,
      double[] values,
      double[] slopes,
      double[] work) {
    distances(x, centre, from, to, values);
    Elementwise.decay(values, from, to, work);
    if (this == EXPONENTIAL) {
      for (int i = from; i < to; i++) {
        slopes[i] = values[i] > 0 ? work[i] / values[i] : 0;
      }
    } else {
      Elementwise.weightedQuadratic(slope, values, work, from, to, slopes);
    }
    Elementwise.weightedQuadratic(value, values, work, from, to, values);
  }
}
