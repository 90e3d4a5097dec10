package org.leeway.probability.internal.laws;

import java.util.Arrays;
import org.leeway.probability.Distribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.Support;

/** The law that takes one value. */
record Constant(double value) implements Distribution {
  private double bySide(double x, double below, double at, double above) {
    return x < value ? below : x > value ? above : x == value ? at : Double.NaN;
  }

  @Override
  public double logDensity(double x) {
    return Math.log(bySide(x, 0, 1, 0));
  }

  @Override
  public double cdf(double x) {
    return bySide(x, 0, 1, 1);
  }

  @Override
  public double survival(double x) {
    return bySide(x, 1, 0, 0);
  }

  @Override
  public double quantile(double p) {
    return p >= 0 && p <= 1 ? value : Double.NaN;
  }

  @Override
  public double inverseSurvival(double p) {
    return quantile(p);
  }

  @Override
  public double mean() {
    return value;
  }

  @Override
  public double sd() {
    return 0;
  }

  @Override
  public Support support() {
    return new Support(value, value);
  }

  @Override
  public boolean isConstant() {
    return true;
  }

  @Override
  public double fromStandardNormal(double u) {
    return Double.isNaN(u) ? u : value;
  }

  @Override
  public double toStandardNormal(double x) {
    return bySide(x, Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
  }

  @Override
  public double slope(double u, double x) {
    return 0;
  }

  @Override
  public void sample(RandomStream stream, double[] out, int count) {
    Arrays.fill(out, 0, count, value);
  }

  @Override
  public Distribution truncated(double lower, double upper) {
    if (!Truncated.checkedBounds(lower, upper).contains(value)) {
      throw Truncated.empty(this, lower, upper);
    }
    return this;
  }
}
