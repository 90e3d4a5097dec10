package org.leeway.fatigue;

/**
 * The damage at which a detail fails, counted on the S-N curve that the damage was computed with.
 * It is lognormal: Miner's sum at failure, times ten to the power of the error in log a.
 *
 * @param logMedian the mean of its natural logarithm
 * @param logSd the standard deviation of that logarithm
 */
public record FatigueResistance(double logMedian, double logSd) {
  /**
   * Joins the two uncertainties. All branches of the curve move together.
   *
   * @param logAShift how far the mean log a lies above that of the curve, to base 10
   * @param logASd the standard deviation of log a
   */
  public static FatigueResistance of(
      double minerMean, double minerCov, double logAShift, double logASd) {
    if (!(minerMean > 0 && minerCov >= 0 && logASd >= 0 && Double.isFinite(logAShift))) {
      throw new IllegalArgumentException("Miner's sum must be positive, and no scatter negative");
    }
    double variance = StrictMath.log1p(minerCov * minerCov);
    double decade = StrictMath.log(10);
    return new FatigueResistance(
        StrictMath.log(minerMean) - variance / 2 + decade * logAShift,
        Math.sqrt(variance + decade * logASd * decade * logASd));
  }

  /** Whether it has no scatter. */
  public boolean isCertain() {
    return logSd == 0;
  }
}
