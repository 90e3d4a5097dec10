package org.leeway.diagram.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.leeway.model.workflow.Wire;

/**
 * A wire in a diagram.
 *
 * @param path its way from the source to the target
 * @param looseEnds where it ends in nothing, because a port is gone
 */
public record WireFigure(Wire wire, Shape.Curves path, List<Spot> looseEnds) {
  private static final int SAMPLES_PER_CURVE = 16;

  /** A rectangle that holds the wire. */
  public Box box() {
    return path.points().stream().map(spot -> Box.around(spot, 0)).reduce(Box::union).orElseThrow();
  }

  /** Where the wire starts. */
  public Spot start() {
    return path.points().get(0);
  }

  /** Where the wire ends. */
  public Spot end() {
    return path.points().get(path.points().size() - 1);
  }

  /** A point halfway along the wire. */
  public Spot middle() {
    List<Spot> samples = samples();
    return samples.get(samples.size() / 2);
  }

  /** The distance from a point to the nearest point of the wire. */
  double distance(Spot spot) {
    List<Spot> samples = samples();
    double least = Double.POSITIVE_INFINITY;
    for (int index = 1; index < samples.size(); index++) {
      least = Math.min(least, distance(spot, samples.get(index - 1), samples.get(index)));
    }
    return least;
  }

  /** Whether some of the wire lies in a rectangle. */
  boolean crosses(Box area) {
    List<Spot> samples = samples();
    for (int index = 1; index < samples.size(); index++) {
      if (area.touches(Box.spanning(samples.get(index - 1), samples.get(index)))) {
        return true;
      }
    }
    return false;
  }

  private List<Spot> samples() {
    List<Spot> points = path.points();
    List<Spot> samples = new ArrayList<>(List.of(start()));
    for (int first = 0; first + 3 < points.size(); first += 3) {
      for (int sample = 1; sample <= SAMPLES_PER_CURVE; sample++) {
        double t = (double) sample / SAMPLES_PER_CURVE;
        double s = 1 - t;
        double[] weights = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
        Spot sum = new Spot(0, 0);
        for (int index = 0; index < weights.length; index++) {
          Spot control = points.get(first + index);
          sum = sum.plus(weights[index] * control.x(), weights[index] * control.y());
        }
        samples.add(sum);
      }
    }
    return samples;
  }

  private static double distance(Spot spot, Spot from, Spot to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = ((spot.x() - from.x()) * dx + (spot.y() - from.y()) * dy) / (dx * dx + dy * dy);
    double share = along > 0 ? Math.min(along, 1) : 0;
    return spot.distance(from.plus(share * dx, share * dy));
  }
}
