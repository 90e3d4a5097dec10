package org.leeway.probability.internal.laws;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.leeway.probability.Distribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;
import org.leeway.probability.internal.sampling.GammaSampler;
import org.leeway.probability.internal.sampling.PortableExp;

/**
 * The beta law, whose density is proportional to (x - min)^(alpha - 1) (max - x)^(beta - 1). It
 * works in the odds (x - min) / (max - x), which keep their digits at both ends.
 */
record BetaLaw(double alpha, double beta, double min, double max) implements Distribution {
  static BetaLaw ofShapes(double alpha, double beta, double min, double max) {
    Require.above("max", max, "min", min);
    return new BetaLaw(
        GammaLaw.checkedShape("alpha", alpha), GammaLaw.checkedShape("beta", beta), min, max);
  }

  static BetaLaw ofMeanAndSd(double mean, double sd, double min, double max) {
    double width = Require.above("max", max, "min", min);
    if (!(mean > min && mean < max)) {
      throw Require.fault(
          "mean",
          "between min (" + Require.text(min) + ") and max (" + Require.text(max) + ")",
          mean);
    }
    double sum = (mean - min) / sd * ((max - mean) / sd) - 1;
    if (!(sum > 0)) {
      throw new ProbabilityException(
          "A beta law with this mean, min and max has an sd below "
              + Require.text(Math.sqrt((mean - min) * (max - mean)))
              + ", not "
              + Require.text(sd)
              + ". Lower the spread or widen the interval.");
    }
    return ofShapes(sum * (mean - min) / width, sum * (max - mean) / width, min, max);
  }

  private double odds(double x) {
    return x >= max ? Double.POSITIVE_INFINITY : x <= min ? 0 : (x - min) / (max - x);
  }

  private double fromOdds(double odds) {
    return odds <= 1 ? min + (max - min) * (odds / (1 + odds)) : max - (max - min) / (1 + odds);
  }

  @Override
  public double logDensity(double x) {
    return x < min || x > max
        ? Double.NEGATIVE_INFINITY
        : logStandardDensity(odds(x)) - Math.log(max - min);
  }

  private double logStandardDensity(double odds) {
    return odds <= 1
        ? logUnitDensity(odds / (1 + odds), alpha, beta)
        : logUnitDensity(1 / (1 + odds), beta, alpha);
  }

  private static double logUnitDensity(double z, double a, double b) {
    double density = RegularizedBeta.derivative(z, a, b);
    // The sum of logarithms cancels for large shapes, so it serves only out of the double range.
    if (z == 0 || density > 1e-200 && density < 1e200) {
      return Math.log(density);
    }
    return (a - 1) * Math.log(z) + (b - 1) * Math.log1p(-z) - LogBeta.value(a, b);
  }

  @Override
  public double cdf(double x) {
    return tail(odds(x), true);
  }

  @Override
  public double survival(double x) {
    return tail(odds(x), false);
  }

  private double tail(double odds, boolean lower) {
    return odds <= 1
        ? unitTail(odds / (1 + odds), alpha, beta, lower)
        : unitTail(1 / (1 + odds), beta, alpha, !lower);
  }

  private static double unitTail(double z, double a, double b, boolean lower) {
    return lower ? RegularizedBeta.value(z, a, b) : RegularizedBeta.complement(z, a, b);
  }

  @Override
  public double quantile(double p) {
    return fromOdds(oddsAt(p, true));
  }

  @Override
  public double inverseSurvival(double p) {
    return fromOdds(oddsAt(p, false));
  }

  private double oddsAt(double p, boolean lower) {
    if (!(p >= 0 && p <= 1)) {
      return Double.NaN;
    }
    if (p > 0.5) {
      return oddsAt(1 - p, !lower);
    }
    if (p == 0) {
      return lower ? 0 : Double.POSITIVE_INFINITY;
    }
    // The logarithm of the odds is roughly normal.
    double u = lower ? StandardNormal.quantile(p) : StandardNormal.inverseSurvival(p);
    double guess = alpha / beta * Math.exp(u * Math.sqrt(1 / alpha + 1 / beta));
    return TailInverse.solve(odds -> tail(odds, lower), this::logOddsDensity, lower, p, guess);
  }

  private double logOddsDensity(double odds) {
    return logStandardDensity(odds) + Math.log(odds / (1 + odds) / (1 + odds));
  }

  @Override
  public double slope(double u, double x) {
    // Close to an end, x has lost the digits of its distance from it.
    boolean blurred = x - min <= 1e-4 * Math.abs(min) || max - x <= 1e-4 * Math.abs(max);
    double odds = blurred ? oddsAt(StandardNormal.survival(Math.abs(u)), u < 0) : odds(x);
    return (max - min) * Math.exp(StandardNormal.logDensity(u) - logStandardDensity(odds));
  }

  @Override
  public double mean() {
    return fromOdds(alpha / beta);
  }

  @Override
  public double sd() {
    return (max - min) / (alpha + beta) * Math.sqrt(alpha * beta / (alpha + beta + 1));
  }

  @Override
  public Support support() {
    return new Support(min, max);
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    GammaSampler first = new GammaSampler(alpha);
    GammaSampler second = new GammaSampler(beta);
    boolean smallShape = alpha < 1 || beta < 1;
    for (int i = 0; i < count; i++) {
      double odds = first.core(stream) / second.core(stream);
      out[i] =
          smallShape
              ? odds * PortableExp.exp(first.logFactor(stream) - second.logFactor(stream))
              : odds;
    }
    for (int i = 0; i < count; i++) {
      out[i] = fromOdds(out[i]);
    }
  }
}
