package org.leeway.fitting;

/**
 * Maps the whole line t onto a support: by exp(t) away from one finite end, by the logistic curve
 * between two, and not at all without any.
 */
record Stretch(double lower, double upper) {
  boolean hasLower() {
    return Double.isFinite(lower);
  }

  boolean hasUpper() {
    return Double.isFinite(upper);
  }

  double x(double t) {
    if (hasLower() && (t <= 0 || !hasUpper())) {
      return lower + Math.exp(logAboveLower(t));
    }
    return hasUpper() ? upper - Math.exp(logBelowUpper(t)) : t;
  }

  double t(double x) {
    if (!hasLower() && !hasUpper()) {
      return x;
    }
    return (hasLower() ? Math.log(x - lower) : 0) - (hasUpper() ? Math.log(upper - x) : 0);
  }

  /** ln(x - lower), even where x itself rounds to the end. */
  double logAboveLower(double t) {
    return hasUpper() ? Math.log(upper - lower) - softPlus(-t) : t;
  }

  /** ln(upper - x). */
  double logBelowUpper(double t) {
    return hasLower() ? Math.log(upper - lower) - softPlus(t) : -t;
  }

  /** ln(dx/dt). */
  double logSlope(double t) {
    if (hasLower() && hasUpper()) {
      return Math.log(upper - lower) - softPlus(t) - softPlus(-t);
    }
    return hasLower() ? t : hasUpper() ? -t : 0;
  }

  private static double softPlus(double t) {
    return Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t)));
  }
}
