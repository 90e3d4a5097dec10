package org.leeway.probability.internal.laws;

import org.apache.commons.math3.special.Gamma;

/**
 * The moments of E^(-t) for a standard exponential E, on which the extreme value and Weibull laws
 * rest. The textbook forms cancel near t = 0, so series take over there. The gamma function is that
 * of Commons Math, which gives the same bits on every machine.
 */
final class GammaMoments {
  private static final double SERIES_LIMIT = 0.02;

  /** Riemann's zeta function at 2, 3, 4 and so on. */
  private static final double[] ZETA = {
    1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337,
    1.0173430619844492, 1.008349277381923, 1.0040773561979444, 1.0020083928260821,
    1.000994575127818, 1.0004941886041194, 1.000246086553308
  };

  private GammaMoments() {}

  /** ln Gamma(1 - t), the logarithm of the mean. */
  static double logMean(double t) {
    return Math.abs(t) <= 0.5 ? Gamma.logGamma1p(-t) : Gamma.logGamma(1 - t);
  }

  /** The coefficient of variation, the root of Gamma(1 - 2t) / Gamma(1 - t)^2 - 1. */
  static double cov(double t) {
    if (Math.abs(t) > SERIES_LIMIT) {
      return Math.sqrt(StrictMath.expm1(logMean(2 * t) - 2 * logMean(t)));
    }
    double sum = 0;
    for (int k = ZETA.length + 1; k >= 2; k--) {
      sum = sum * t + ZETA[k - 2] * ((1 << k) - 2) / k;
    }
    return Math.sqrt(StrictMath.expm1(sum * t * t));
  }

  /** The mean of the extreme value law with location 0 and scale 1. */
  static double extremeValueMean(double shape) {
    if (Math.abs(shape) < 1e-30) {
      return Gamma.GAMMA;
    }
    return shape < 1 ? StrictMath.expm1(logMean(shape)) / shape : Double.POSITIVE_INFINITY;
  }

  /** The standard deviation of the extreme value law with scale 1. */
  static double extremeValueSd(double shape) {
    if (Math.abs(shape) < 1e-30) {
      return Math.sqrt(ZETA[0]);
    }
    return shape < 0.5
        ? StrictMath.exp(logMean(shape)) * cov(shape) / Math.abs(shape)
        : Double.POSITIVE_INFINITY;
  }
}
