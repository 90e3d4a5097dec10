package org.leeway.diagram.internal.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the way of a wire from the places of the nodes alone, so that layouts need store none. A
 * wire that ran behind a node would seem to end there, so it takes a free lane instead.
 */
public final class Router {
  private static final double BEND = 56;
  private static final double CLEARANCE = 12;

  private final List<Box> nodes;

  Router(List<Box> nodes) {
    this.nodes = nodes;
  }

  /** One curve that leaves an output to the right and enters an input from the left. */
  public static Shape.Curves direct(Spot from, Spot to) {
    double reach = Math.max(Math.abs(to.x() - from.x()) / 2, Math.min(32, from.distance(to) / 2));
    return new Shape.Curves(List.of(from, from.plus(reach, 0), to.plus(-reach, 0), to));
  }

  Shape.Curves route(Spot from, Spot to) {
    if (to.x() < from.x()) {
      double lane = lane(to.x(), from.x(), (from.y() + to.y()) / 2, (from.y() + to.y()) / 2);
      return via(from, new Spot(from.x(), lane), new Spot(to.x(), lane), to, -1);
    }
    double left = from.x() + BEND;
    double right = to.x() - BEND;
    Box between = Box.spanning(new Spot(left, from.y()), new Spot(right, to.y()));
    if (left >= right || nodes.stream().noneMatch(between.grown(CLEARANCE / 2)::touches)) {
      return direct(from, to);
    }
    double lane = lane(left, right, to.y(), from.y());
    return via(from, new Spot(left, lane), new Spot(right, lane), to, 1);
  }

  /** The height at which a straight run meets no node: a preferred one, or else the nearest. */
  private double lane(double left, double right, double preferred, double second) {
    List<Box> inTheWay = nodes.stream().filter(b -> b.x() < right && b.right() > left).toList();
    List<Double> lanes = new ArrayList<>();
    for (Box box : inTheWay) {
      lanes.add(box.y() - CLEARANCE);
      lanes.add(box.bottom() + CLEARANCE);
    }
    lanes.sort(Comparator.comparingDouble(y -> Math.abs(y - (preferred + second) / 2)));
    lanes.addAll(0, List.of(preferred, second));
    double margin = CLEARANCE / 2;
    return lanes.stream()
        .filter(
            y -> inTheWay.stream().noneMatch(b -> y > b.y() - margin && y < b.bottom() + margin))
        .findFirst()
        .orElse(preferred);
  }

  /** A bend into a lane, a run along it to the right (1) or the left (-1), and a bend out. */
  private static Shape.Curves via(Spot from, Spot enter, Spot leave, Spot to, int direction) {
    double reach = direction > 0 ? BEND / 2 : BEND * 3 / 4;
    return new Shape.Curves(
        List.of(
            from,
            from.plus(reach, 0),
            enter.plus(-direction * reach, 0),
            enter,
            enter,
            leave,
            leave,
            leave.plus(direction * reach, 0),
            to.plus(-reach, 0),
            to));
  }
}
