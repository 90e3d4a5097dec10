package org.leeway.active;

/**
 * The map y = scale asinh(g / scale). It keeps the sign of g and its values near 0, and tames huge
 * ones, which would otherwise set the surrogate's variance everywhere.
 */
record Warp(double scale) {
  static final Warp NONE = new Warp(Double.POSITIVE_INFINITY);

  double apply(double g) {
    if (Double.isInfinite(scale)) {
      return g;
    }
    double ratio = Math.abs(g / scale);
    double beyondOne = ratio + ratio * (ratio / (1 + StrictMath.hypot(1, ratio)));
    return Math.copySign(scale * StrictMath.log1p(beyondOne), g);
  }

  /** The logarithm of dy/dg, which makes the likelihoods of different warps comparable. */
  double logSlope(double g) {
    return -StrictMath.log(StrictMath.hypot(1, g / scale));
  }
}
