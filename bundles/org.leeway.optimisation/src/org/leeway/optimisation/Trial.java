package org.leeway.optimisation;

/** A design that a search has tried. Immutable. */
public final class Trial {
  private final double[] shares;
  private final double[] design;
  private final Response response;

  Trial(double[] shares, double[] design, Response response) {
    this.shares = shares;
    this.design = design;
    this.response = response;
  }

  /** A copy of the variables' values. */
  public double[] design() {
    return design.clone();
  }

  /** What the model said of it. */
  public Response response() {
    return response;
  }

  /** Its place in the unit cube. Callers must not change it. */
  double[] shares() {
    return shares;
  }

  /** The largest difference in any variable, as a share of its range. */
  double distanceTo(Trial other) {
    double largest = 0;
    for (int axis = 0; axis < shares.length; axis++) {
      largest = Math.max(largest, Math.abs(shares[axis] - other.shares[axis]));
    }
    return largest;
  }
}
