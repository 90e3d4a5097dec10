package org.leeway.diagram.internal.scene;

/** A point of a diagram, in pixels at full size, with y downwards. */
public record Spot(double x, double y) {
  /** The point at an offset from this one. */
  public Spot plus(double dx, double dy) {
    return new Spot(x + dx, y + dy);
  }

  /** The distance to another point. */
  public double distance(Spot other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
