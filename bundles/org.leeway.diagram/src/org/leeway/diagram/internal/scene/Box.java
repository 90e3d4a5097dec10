package org.leeway.diagram.internal.scene;

/** A rectangle of a diagram. */
public record Box(double x, double y, double width, double height) {
  /** The rectangle with two opposite corners. */
  public static Box spanning(Spot one, Spot other) {
    return new Box(
        Math.min(one.x(), other.x()),
        Math.min(one.y(), other.y()),
        Math.abs(one.x() - other.x()),
        Math.abs(one.y() - other.y()));
  }

  /** The square that holds a circle. */
  public static Box around(Spot centre, double radius) {
    return new Box(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
  }

  /** The right edge. */
  public double right() {
    return x + width;
  }

  /** The bottom edge. */
  public double bottom() {
    return y + height;
  }

  /** The middle. */
  public Spot centre() {
    return new Spot(x + width / 2, y + height / 2);
  }

  /** Whether a point lies within or on the edge. */
  public boolean contains(Spot spot) {
    return spot.x() >= x && spot.x() <= right() && spot.y() >= y && spot.y() <= bottom();
  }

  /** Whether two rectangles overlap or touch. */
  public boolean touches(Box other) {
    return other.x <= right() && x <= other.right() && other.y <= bottom() && y <= other.bottom();
  }

  /** The smallest rectangle that holds both. */
  public Box union(Box other) {
    return spanning(
        new Spot(Math.min(x, other.x), Math.min(y, other.y)),
        new Spot(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
  }

  /** This rectangle with a margin on every side. */
  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }
}
