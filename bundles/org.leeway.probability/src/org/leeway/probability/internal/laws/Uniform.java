package org.leeway.probability.internal.laws;

import org.leeway.probability.Distribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/** The uniform law on [min, max]. */
record Uniform(double min, double max) implements Distribution {
  static Uniform ofMinAndMax(double min, double max) {
    Require.above("max", max, "min", min);
    return new Uniform(min, max);
  }

  static Uniform ofMeanAndSd(double mean, double sd) {
    return ofMinAndMax(mean - Math.sqrt(3) * sd, mean + Math.sqrt(3) * sd);
  }

  @Override
  public double logDensity(double x) {
    if (Double.isNaN(x)) {
      return x;
    }
    return x < min || x > max ? Double.NEGATIVE_INFINITY : -Math.log(max - min);
  }

  @Override
  public double cdf(double x) {
    return Math.min(1, Math.max(0, (x - min) / (max - min)));
  }

  @Override
  public double survival(double x) {
    return Math.min(1, Math.max(0, (max - x) / (max - min)));
  }

  @Override
  public double quantile(double p) {
    return between(Require.probabilityOrNaN(p), 1 - p);
  }

  @Override
  public double inverseSurvival(double p) {
    return between(1 - p, Require.probabilityOrNaN(p));
  }

  /** Measures from the nearer end, which keeps the digits and never passes the other. */
  private double between(double below, double above) {
    if (Double.isNaN(below + above)) {
      return Double.NaN;
    }
    return below <= above ? min + below * (max - min) : max - above * (max - min);
  }

  @Override
  public double mean() {
    return min + 0.5 * (max - min);
  }

  @Override
  public double sd() {
    return (max - min) / Math.sqrt(12);
  }

  @Override
  public Support support() {
    return new Support(min, max);
  }

  @Override
  public double slope(double u, double x) {
    return (max - min) * StandardNormal.density(u);
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = min + stream.nextOpenUniform() * (max - min);
    }
  }
}
