package org.leeway.probability;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The normal law with mean 0 and standard deviation 1, accurate in both tails. */
public final class StandardNormal {
  private static final double SQRT_2 = Math.sqrt(2);
  private static final double LOG_SQRT_2_PI = 0.91893853320467274178;

  private StandardNormal() {}

  /** The density, exp(-u&sup2;/2) / &radic;(2&pi;). */
  public static double density(double u) {
    return Math.exp(logDensity(u));
  }

  /** The logarithm of the density. */
  public static double logDensity(double u) {
    return -0.5 * u * u - LOG_SQRT_2_PI;
  }

  /** &Phi;(u). */
  public static double cdf(double u) {
    return survival(-u);
  }

  /** ln &Phi;(u), which keeps its digits where &Phi; rounds to 1 or underflows. */
  public static double logCdf(double u) {
    if (u > 0) {
      return Math.log1p(-survival(u));
    }
    return Math.log(0.5 * Erfcx.value(-u / SQRT_2)) - 0.5 * u * u;
  }

  /** &Phi;(-u): the failure probability that belongs to the reliability index u. */
  public static double survival(double u) {
    return 0.5 * Erfc.value(u / SQRT_2);
  }

  /** The inverse of {@link #cdf}; NaN outside [0, 1]. */
  public static double quantile(double p) {
    return 0.0 - inverseSurvival(p);
  }

  /** The inverse of {@link #survival}: the reliability index of the failure probability p. */
  public static double inverseSurvival(double p) {
    return SQRT_2 * InverseErfc.value(2 * p);
  }
}
