package org.leeway.probability.internal.joint;

import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.internal.sampling.PortableExp;

/**
 * A standardised law as a series of orthonormal Hermite polynomials in u. By Mehler's formula, two
 * laws whose normal images have correlation r have the Pearson correlation sum(a_k b_k r^k). So the
 * double integral of the Nataf model takes one quadrature per variable, and none per trial of r.
 */
final class HermiteSeries {
  private static final int TERMS = 200;
  private static final double STEP = 1.0 / 16;
  private static final int STEPS_EACH_WAY = 26 * 16;

  /** Those of degree 1 and up. */
  private final double[] coefficients = new double[TERMS];

  /** The share of the variance that the series misses. */
  private final double remainder;

  HermiteSeries(Distribution law) {
    double mean = law.mean();
    double sd = law.sd();
    double[] roots = new double[TERMS + 2];
    for (int k = 0; k < roots.length; k++) {
      roots[k] = Math.sqrt(k);
    }
    for (int node = -STEPS_EACH_WAY; node <= STEPS_EACH_WAY; node++) {
      double u = node * STEP;
      double weight =
          STEP
              * PortableExp.exp(StandardNormal.logDensity(u))
              * (law.fromStandardNormal(u) - mean)
              / sd;
      if (!Double.isFinite(weight)) {
        continue; // Beyond the range of a double; if it mattered, the remainder shows it.
      }
      double previous = 1;
      double current = u;
      for (int k = 1; k <= TERMS; k++) {
        coefficients[k - 1] += weight * current;
        double next = (u * current - roots[k] * previous) / roots[k + 1];
        previous = current;
        current = next;
      }
    }
    remainder = Math.abs(1 - pearson(this, 1));
  }

  /** The correlation of the two laws when their normal images have correlation r. */
  double pearson(HermiteSeries other, double r) {
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = (sum + coefficients[k] * other.coefficients[k]) * r;
    }
    return sum;
  }

  /** An estimate of the error of {@link #pearson}. */
  double error(HermiteSeries other, double r) {
    return Math.sqrt(remainder * other.remainder) * Math.pow(Math.abs(r), TERMS / 2);
  }
}
