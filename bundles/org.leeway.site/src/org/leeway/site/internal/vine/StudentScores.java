package org.leeway.site.internal.vine;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.leeway.probability.StandardNormal;

/** Maps between Student's law and the standard normal one, through the nearer tail. */
final class StudentScores {
  private StudentScores() {}

  static double toScore(double t, int freedom) {
    return Math.copySign(StandardNormal.inverseSurvival(tail(Math.abs(t), freedom)), t);
  }

  /** Newton's method on the logarithm of the tail, over asinh t, where it is nearly straight. */
  static double toT(double score, int freedom) {
    double z = Math.abs(score);
    double target = StandardNormal.logCdf(-z);
    double logPeak =
        LogGamma.value((freedom + 1) / 2.0)
            - LogGamma.value(freedom / 2.0)
            - 0.5 * Math.log(freedom * Math.PI);
    double t =
        Math.sqrt(
            freedom * Math.expm1(z * z * (freedom - 1.5) / ((freedom - 1.0) * (freedom - 1))));
    for (int step = 0; step < 50; step++) {
      double logTail = Math.log(tail(t, freedom));
      double logDensity = logPeak - (freedom + 1) / 2.0 * Math.log1p(t * t / freedom);
      double cosh = Math.sqrt(1 + t * t);
      double change = (logTail - target) * Math.exp(logTail - logDensity) / cosh;
      t = Math.max(0, t * Math.cosh(change) + cosh * Math.sinh(change));
      if (!(Math.abs(change) > 1e-8)) {
        break;
      }
    }
    return Math.copySign(t, score);
  }

  private static double tail(double t, int freedom) {
    double sum = freedom + t * t;
    return t < 1
        ? 0.5 * RegularizedBeta.complement(t * t / sum, 0.5, freedom / 2.0)
        : 0.5 * RegularizedBeta.value(freedom / sum, freedom / 2.0, 0.5);
  }
}
