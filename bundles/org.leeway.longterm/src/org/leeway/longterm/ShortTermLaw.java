package org.leeway.longterm;

import org.leeway.probability.StandardNormal;

/** The law of the largest response in one run, in terms of z = (y - location) / scale. */
public enum ShortTermLaw {
  /** G = exp(-exp(-z)). */
  GUMBEL,
  /** G = exp(-(1 + shape z)^(-1 / shape)); a positive shape is a heavier tail than Gumbel's. */
  GEV,
  /** G = &Phi;(z), whose tail is too light for a maximum. */
  NORMAL;

  private static final double NO_SHAPE = 1e-9;

  /** The location, the logarithm of the scale and, for GEV, the shape. */
  int parameters() {
    return this == GEV ? 3 : 2;
  }

  /** Minus the logarithm of G, which keeps its digits in the upper tail. */
  double rate(double z, double shape) {
    return this == NORMAL ? -StandardNormal.logCdf(z) : Math.exp(-reduced(z, shape));
  }

  /** The logarithm of the density of z. */
  double logDensity(double z, double shape) {
    if (this == NORMAL) {
      return StandardNormal.logDensity(z);
    }
    double t = reduced(z, shape);
    return Double.isInfinite(t) ? Double.NEGATIVE_INFINITY : -(1 + shape) * t - Math.exp(-t);
  }

  /** The variate that has Gumbel's standard law; infinite beyond an end of the support. */
  private double reduced(double z, double shape) {
    if (this == GUMBEL || Math.abs(shape) < NO_SHAPE) {
      return z;
    }
    return shape * z > -1 ? Math.log(1 + shape * z) / shape : -shape * Double.POSITIVE_INFINITY;
  }
}
