package org.leeway.probability.internal.laws;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.leeway.probability.Distribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;
import org.leeway.probability.internal.sampling.GammaSampler;
import org.leeway.probability.internal.sampling.PortableExp;

/** The gamma law, whose density is proportional to x^(shape - 1) exp(-x / scale). */
record GammaLaw(double shape, double scale) implements Distribution {
  /** Beyond this the incomplete gamma and beta functions lose digits or take too long. */
  static final double MAX_SHAPE = 1e8;

  static GammaLaw ofShapeAndScale(double shape, double scale) {
    return new GammaLaw(checkedShape("shape", shape), Require.positive("scale", scale));
  }

  static GammaLaw ofMeanAndSd(double mean, double sd) {
    double ratio = Require.positive("mean", mean) / sd;
    return ofShapeAndScale(ratio * ratio, sd / ratio);
  }

  static double checkedShape(String argument, double shape) {
    if (Require.positive(argument, shape) > MAX_SHAPE) {
      throw Require.fault(argument, "at most 1e8 (use a normal law for so small a spread)", shape);
    }
    return shape;
  }

  @Override
  public double logDensity(double x) {
    if (x < 0 || x == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    return logStandardDensity(x / scale) - Math.log(scale);
  }

  private double logStandardDensity(double z) {
    double density = RegularizedGamma.P.derivative(shape, z);
    // The sum of logarithms cancels for a large shape, so it serves only out of the double range.
    if (z == 0 || density > Double.MIN_NORMAL && density < Double.MAX_VALUE) {
      return Math.log(density);
    }
    return (shape - 1) * Math.log(z) - z - LogGamma.value(shape);
  }

  @Override
  public double cdf(double x) {
    return tail(Math.max(x, 0) / scale, true);
  }

  @Override
  public double survival(double x) {
    return tail(Math.max(x, 0) / scale, false);
  }

  private double tail(double z, boolean lower) {
    if (z > 1e15) {
      return lower ? 1 : 0;
    }
    return lower ? RegularizedGamma.P.value(shape, z) : RegularizedGamma.Q.value(shape, z);
  }

  @Override
  public double quantile(double p) {
    return inverse(p, true);
  }

  @Override
  public double inverseSurvival(double p) {
    return inverse(p, false);
  }

  private double inverse(double p, boolean lower) {
    if (!(p >= 0 && p <= 1)) {
      return Double.NaN;
    }
    if (p > 0.5) {
      return inverse(1 - p, !lower);
    }
    if (p == 0) {
      return lower ? 0 : Double.POSITIVE_INFINITY;
    }
    return scale
        * TailInverse.solve(
            z -> tail(z, lower),
            z -> logStandardDensity(z) + Math.log(z),
            lower,
            p,
            guess(p, lower));
  }

  /** Wilson and Hilferty's cube, or the leading term near zero where that is the larger. */
  private double guess(double p, boolean lower) {
    double u = lower ? StandardNormal.quantile(p) : StandardNormal.inverseSurvival(p);
    double root = 1 - 1 / (9 * shape) + u / (3 * Math.sqrt(shape));
    double logBelow = lower ? Math.log(p) : Math.log1p(-p);
    return Math.max(
        shape * root * root * root, Math.exp((logBelow + LogGamma.value(shape + 1)) / shape));
  }

  @Override
  public double mean() {
    return shape * scale;
  }

  @Override
  public double sd() {
    return Math.sqrt(shape) * scale;
  }

  @Override
  public Support support() {
    return new Support(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    GammaSampler sampler = new GammaSampler(shape);
    for (int i = 0; i < count; i++) {
      double value = scale * sampler.core(stream);
      out[i] = shape < 1 ? value * PortableExp.exp(sampler.logFactor(stream)) : value;
    }
  }
}
