package org.leeway.stress;

/** Where and when the von Mises stress is largest. Immutable. */
public final class StressPeak {
  private final double stress;
  private final int point;
  private final int step;

  StressPeak(double stress, int point, int step) {
    this.stress = stress;
    this.point = point;
    this.step = step;
  }

  /** The von Mises stress; not finite if a load is not. */
  public double stress() {
    return stress;
  }

  /** The point, from 0; the first of equals. */
  public int point() {
    return point;
  }

  /** The time step, from 0; the first of equals. */
  public int step() {
    return step;
  }
}
