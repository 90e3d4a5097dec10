package org.leeway.probability.internal.laws;

import org.leeway.probability.NormalScoreDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;
import org.leeway.probability.internal.sampling.PortableExp;

/** The law whose logarithm is normal, with mean ln(median) and standard deviation sigma. */
record Lognormal(double median, double sigma) implements NormalScoreDistribution {
  static Lognormal ofMedianAndSigma(double median, double sigma) {
    return new Lognormal(Require.positive("median", median), Require.positive("sigma", sigma));
  }

  static Lognormal ofMuAndSigma(double mu, double sigma) {
    if (!(Math.abs(mu) < 700)) {
      throw Require.fault("mu", "between -700 and 700, as it is the mean of the logarithm", mu);
    }
    return ofMedianAndSigma(PortableExp.exp(mu), sigma);
  }

  static Lognormal ofMeanAndSd(double mean, double sd) {
    double cov = sd / Require.positive("mean", mean);
    return ofMedianAndSigma(
        mean / Math.sqrt(1 + cov * cov), Math.sqrt(StrictMath.log1p(cov * cov)));
  }

  @Override
  public double logDensity(double x) {
    return x <= 0
        ? Double.NEGATIVE_INFINITY
        : StandardNormal.logDensity(toStandardNormal(x)) - Math.log(sigma * x);
  }

  @Override
  public double mean() {
    return median * StrictMath.exp(0.5 * sigma * sigma);
  }

  @Override
  public double sd() {
    return mean() * Math.sqrt(StrictMath.expm1(sigma * sigma));
  }

  @Override
  public Support support() {
    return new Support(0, Double.POSITIVE_INFINITY);
  }

  @Override
  public double fromStandardNormal(double u) {
    return median * PortableExp.exp(sigma * u);
  }

  @Override
  public double toStandardNormal(double x) {
    return Math.log(Math.max(x, 0) / median) / sigma;
  }

  @Override
  public double slope(double u, double x) {
    return sigma * x;
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    stream.fillNormal(out, count, 0, sigma);
    PortableExp.exp(out, count, 0, median);
  }
}
