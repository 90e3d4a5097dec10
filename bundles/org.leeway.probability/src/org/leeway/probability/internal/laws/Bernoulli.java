package org.leeway.probability.internal.laws;

import org.leeway.probability.Distribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/** The law that is 1 with probability {@code chance}, and otherwise 0. */
record Bernoulli(double chance) implements Distribution {
  static Bernoulli of(String argument, double chance) {
    if (!(chance >= 0 && chance <= 1)) {
      throw Require.fault(argument, "from 0 to 1", chance);
    }
    return new Bernoulli(chance);
  }

  @Override
  public double logDensity(double x) {
    if (Double.isNaN(x)) {
      return x;
    }
    return x == 0 ? Math.log1p(-chance) : Math.log(x == 1 ? chance : 0);
  }

  @Override
  public double cdf(double x) {
    return x < 0 ? 0 : x < 1 ? 1 - chance : x >= 1 ? 1 : Double.NaN;
  }

  @Override
  public double survival(double x) {
    return x < 0 ? 1 : x < 1 ? chance : x >= 1 ? 0 : Double.NaN;
  }

  @Override
  public double quantile(double p) {
    if (!(p >= 0 && p <= 1)) {
      return Double.NaN;
    }
    return p > 1 - chance || chance == 1 || p == 1 && chance > 0 ? 1 : 0;
  }

  @Override
  public double inverseSurvival(double p) {
    if (!(p >= 0 && p <= 1)) {
      return Double.NaN;
    }
    return p < chance || chance == 1 ? 1 : 0;
  }

  @Override
  public double mean() {
    return chance;
  }

  @Override
  public double sd() {
    return Math.sqrt(chance * (1 - chance));
  }

  @Override
  public Support support() {
    return new Support(quantile(0), quantile(1));
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  /** The middle of the value's share of probability, so that the map back gives the value. */
  @Override
  public double toStandardNormal(double x) {
    if (x == 0) {
      return StandardNormal.quantile(0.5 * (1 - chance));
    }
    return x == 1
        ? StandardNormal.inverseSurvival(0.5 * chance)
        : Distribution.super.toStandardNormal(x);
  }

  @Override
  public double slope(double u, double x) {
    return 0;
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    // A normal threshold resolves chances far below the 1e-16 of a uniform number.
    double threshold = StandardNormal.inverseSurvival(chance);
    stream.fillStandardNormal(out, count);
    for (int i = 0; i < count; i++) {
      out[i] = out[i] > threshold ? 1 : 0;
    }
  }

  @Override
  public Distribution truncated(double lower, double upper) {
    Support kept = Truncated.checkedBounds(lower, upper);
    boolean zero = kept.contains(0) && chance < 1;
    boolean one = kept.contains(1) && chance > 0;
    if (!zero && !one) {
      throw Truncated.empty(this, lower, upper);
    }
    return zero && one ? this : new Bernoulli(one ? 1 : 0);
  }
}
