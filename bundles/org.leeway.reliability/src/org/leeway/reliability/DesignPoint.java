package org.leeway.reliability;

/** A point of the limit state that is nearer to the origin than its neighbours. */
public final class DesignPoint {
  private final double beta;
  private final double[] u;
  private final double[] x;
  private final double[] alpha;

  DesignPoint(Attempt.Converged point, StandardSpace space) {
    this.beta = point.beta();
    this.u = point.u();
    this.x = space.physical(point.u());
    this.alpha = point.alpha();
  }

  /** Returns the distance from the origin, which is negative if the median point fails. */
  public double beta() {
    return beta;
  }

  /** Returns the point in standard normal space. */
  public double[] u() {
    return u.clone();
  }

  /** Returns the values of the variables, in SI. */
  public double[] x() {
    return x.clone();
  }

  /**
   * Returns the unit normal towards failure, so that u = beta * alpha. It is positive for a load
   * and negative for a resistance; EN 1990 uses the opposite sign.
   */
  public double[] alpha() {
    return alpha.clone();
  }
}
