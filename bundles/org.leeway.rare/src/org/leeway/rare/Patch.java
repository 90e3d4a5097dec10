package org.leeway.rare;

import org.leeway.probability.RandomStream;
import org.leeway.reliability.internal.Vectors;

/**
 * The sampling density of one region of failure: half a fitted normal law, for efficiency, and half
 * its widened form, for safety.
 *
 * @param share the part of the failure probability that the region is believed to hold
 */
record Patch(Gaussian fitted, Gaussian wide, double share) {
  /** A point is covered if its weight is at most e to this power times that of the centre. */
  private static final double COVER = 4;

  static Patch of(Gaussian fitted, double share) {
    return new Patch(fitted, fitted.widened(), share);
  }

  static Patch at(double[] centre, double share) {
    return of(Gaussian.at(centre), share);
  }

  double[] centre() {
    return fitted.mean();
  }

  Patch withShare(double other) {
    return new Patch(fitted, wide, other);
  }

  double[] draw(RandomStream stream) {
    return (stream.nextBoolean() ? fitted : wide).draw(stream);
  }

  /** The logarithm of this density over the standard normal one, given u·u. */
  double logRatio(double[] u, double squared) {
    double onMean = Vectors.dot(centre(), u);
    double first = fitted.logRatio(u, squared, onMean);
    double second = wide.logRatio(u, squared, onMean);
    return Math.max(first, second) + Math.log(0.5 + 0.5 * Math.exp(-Math.abs(first - second)));
  }

  boolean covers(double[] u) {
    return fitted.logRatio(u) >= fitted.logRatioAtMean() - COVER;
  }
}
