package org.leeway.optimisation;

/** The values that one variable of a search may take. */
public record Bounds(double lower, double upper) {
  private static final double TOUCHING = 1e-5;

  /** Refuses bounds that are not finite or not in order. */
  public Bounds {
    if (!(lower < upper) || !Double.isFinite(upper - lower)) {
      throw new IllegalArgumentException("The bounds must rise: " + lower + ", " + upper);
    }
  }

  /** The value at a share of the way from the lower bound to the upper, and never beyond them. */
  public double at(double share) {
    return Math.max(lower, Math.min(upper, lower + share * (upper - lower)));
  }

  /** The inverse of {@link #at}, which takes a value beyond a bound as that bound. */
  public double shareOf(double value) {
    return Math.max(0, Math.min(1, (value - lower) / (upper - lower)));
  }

  /** Whether a search that ended at this value was stopped by a bound. */
  public boolean touches(double value) {
    return shareOf(value) < TOUCHING || shareOf(value) > 1 - TOUCHING;
  }
}
