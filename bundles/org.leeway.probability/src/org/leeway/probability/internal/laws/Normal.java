package org.leeway.probability.internal.laws;

import org.leeway.probability.NormalScoreDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/** The normal law. */
record Normal(double mean, double sd) implements NormalScoreDistribution {
  static Normal ofMeanAndSd(double mean, double sd) {
    return new Normal(Require.finite("mean", mean), Require.positive("sd", sd));
  }

  @Override
  public double logDensity(double x) {
    return StandardNormal.logDensity(toStandardNormal(x)) - Math.log(sd);
  }

  @Override
  public Support support() {
    return Support.ALL;
  }

  @Override
  public double fromStandardNormal(double u) {
    return mean + sd * u;
  }

  @Override
  public double toStandardNormal(double x) {
    return (x - mean) / sd;
  }

  @Override
  public double slope(double u, double x) {
    return sd;
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    stream.fillNormal(out, count, mean, sd);
  }
}
