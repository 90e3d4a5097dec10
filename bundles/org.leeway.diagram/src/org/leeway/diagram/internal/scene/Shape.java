package org.leeway.diagram.internal.scene;

import java.util.List;

/** An outline that a {@link Surface} can fill or stroke. */
public sealed interface Shape {
  /** A circle. */
  static Shape circle(Spot centre, double radius) {
    return new Rounded(Box.around(centre, radius), radius);
  }

  /** Straight lines through points that are given as x and y offsets from an origin. */
  static Shape lines(Spot origin, boolean closed, double... offsets) {
    Spot[] points = new Spot[offsets.length / 2];
    for (int index = 0; index < points.length; index++) {
      points[index] = origin.plus(offsets[2 * index], offsets[2 * index + 1]);
    }
    return new Lines(List.of(points), closed);
  }

  /** A rectangle with round corners. */
  record Rounded(Box box, double radius) implements Shape {}

  /** Straight lines through points. */
  record Lines(List<Spot> points, boolean closed) implements Shape {}

  /** Cubic curves: a start, then two control points and an end for each curve. */
  record Curves(List<Spot> points) implements Shape {}
}
