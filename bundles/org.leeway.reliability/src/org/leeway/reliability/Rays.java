package org.leeway.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.leeway.reliability.internal.Vectors;

/** Finds starting points by looking along fixed rays from the origin for a change of sign. */
final class Rays {
  private static final double SPACING = 0.25;
  private static final int MAX_PROBES = 40;
  private static final int BISECTIONS = 12;
  private static final int MAX_AXES = 200;

  private Rays() {}

  /** Returns where the axes and some scattered rays first cross the limit state, nearest first. */
  static List<double[]> crossings(StandardSpace space, int scattered, double reach) {
    List<double[]> directions = new ArrayList<>();
    int[] axes = space.freeAxes();
    for (int k = 0; k < Math.min(axes.length, MAX_AXES); k++) {
      directions.add(Vectors.axis(space.dimension(), axes[k]));
    }
    for (int k = 0; k < scattered && axes.length > 1; k++) {
      directions.add(space.direction(k));
    }
    List<double[]> crossings = new ArrayList<>();
    for (double[] direction : directions) {
      firstCrossing(space, Vectors.times(reach, direction)).ifPresent(crossings::add);
      firstCrossing(space, Vectors.times(-reach, direction)).ifPresent(crossings::add);
    }
    crossings.sort(Comparator.comparingDouble(Vectors::norm));
    return crossings;
  }

  /** Returns a point just beyond the first change of sign between the origin and an end point. */
  static Optional<double[]> firstCrossing(StandardSpace space, double[] end) {
    int probes = (int) Math.min(MAX_PROBES, Math.ceil(Vectors.norm(end) / SPACING));
    List<double[]> points = new ArrayList<>();
    for (int k = 1; k <= probes; k++) {
      points.add(Vectors.times((double) k / probes, end));
    }
    double[] g = space.values(points);
    for (int k = 0; k < probes; k++) {
      if (space.isBeyond(g[k])) {
        return Optional.of(bisect(space, end, (double) k / probes, (k + 1.0) / probes));
      }
    }
    return Optional.empty();
  }

  private static double[] bisect(StandardSpace space, double[] end, double from, double to) {
    double before = from;
    double beyond = to;
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (before + beyond) / 2;
      if (space.isBeyond(space.value(Vectors.times(middle, end)))) {
        beyond = middle;
      } else {
        before = middle;
      }
    }
    return Vectors.times(beyond, end);
  }
}
