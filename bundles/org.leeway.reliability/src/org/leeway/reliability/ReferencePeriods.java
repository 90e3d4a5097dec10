package org.leeway.reliability;

import org.leeway.probability.StandardNormal;

/**
 * Converts between reference periods, for failures that are independent from one period to the
 * next: p<sub>2</sub> = 1 - (1 - p<sub>1</sub>)<sup>T2/T1</sup>. Both periods are in one unit.
 */
public final class ReferencePeriods {
  /** A year of 365.25 days, in seconds. */
  public static final double YEAR = 365.25 * 86_400;

  private ReferencePeriods() {}

  /** Converts a probability. Small ones keep their digits. */
  public static double convert(double pf, double from, double to) {
    Estimate.requireProbability(pf);
    double ratio = ratio(from, to);
    return ratio == 1 ? pf : -Math.expm1(ratio * Math.log1p(-pf));
  }

  /** Converts an estimate with its interval or bound. */
  public static Estimate convert(Estimate estimate, double from, double to) {
    return estimate.map(pf -> convert(pf, from, to));
  }

  /** Converts a reliability index. The result is infinite if its probability rounds to 0 or 1. */
  public static double convertBeta(double beta, double from, double to) {
    if (Double.isNaN(beta)) {
      throw new IllegalArgumentException("A reliability index must be a number.");
    }
    double logSafe = ratio(from, to) * StandardNormal.logCdf(beta);
    return logSafe < -1
        ? StandardNormal.quantile(Math.exp(logSafe))
        : StandardNormal.inverseSurvival(-Math.expm1(logSafe));
  }

  static double requirePeriod(double period) {
    if (!(period > 0 && Double.isFinite(period))) {
      throw new IllegalArgumentException(
          "A reference period must be positive, not " + period + ".");
    }
    return period;
  }

  private static double ratio(double from, double to) {
    return requirePeriod(requirePeriod(to) / requirePeriod(from));
  }
}
