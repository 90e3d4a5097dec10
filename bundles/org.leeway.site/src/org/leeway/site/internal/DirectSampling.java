package org.leeway.site.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.leeway.probability.StandardNormal;
import org.leeway.site.Sector;

/**
 * The contour of Huseby, Vanem and Natvig (2013): the common part of half-planes, each of which is
 * left with the given probability. The states are drawn by importance sampling.
 */
public final class DirectSampling {
  private DirectSampling() {}

  /** The corners {@code [axis][corner]}, anticlockwise. */
  public static double[][] corners(
      List<Sector> sectors,
      int first,
      int second,
      double exceedance,
      int directions,
      int samples,
      long seed) {
    double radius = StandardNormal.inverseSurvival(exceedance);
    WeightedStates states =
        WeightedStates.draw(
            sectors,
            Set.of(first, second),
            Math.max(1, 0.6 * radius),
            Math.max(1, samples / sectors.size()),
            seed,
            0.01 * exceedance);
    double[] x = states.x()[first];
    double[] y = states.x()[second];
    double[] xRange = range(x, states.weights(), exceedance);
    double[] yRange = range(y, states.weights(), exceedance);
    List<double[]> polygon =
        List.of(
            new double[] {xRange[1], yRange[0]},
            new double[] {xRange[1], yRange[1]},
            new double[] {xRange[0], yRange[1]},
            new double[] {xRange[0], yRange[0]});
    double[] projected = new double[x.length];
    for (int k = 0; k < directions; k++) {
      double a = Math.cos(2 * Math.PI * k / directions) / (xRange[1] - xRange[0]);
      double b = Math.sin(2 * Math.PI * k / directions) / (yRange[1] - yRange[0]);
      Arrays.setAll(projected, i -> a * x[i] + b * y[i]);
      polygon =
          clip(polygon, a, b, WeightedStates.exceeded(projected, states.weights(), exceedance));
    }
    return new double[][] {
      polygon.stream().mapToDouble(p -> p[0]).toArray(),
      polygon.stream().mapToDouble(p -> p[1]).toArray()
    };
  }

  private static double[] range(double[] values, double[] weights, double exceedance) {
    return new double[] {
      -WeightedStates.exceeded(
          Arrays.stream(values).map(value -> -value).toArray(), weights, exceedance),
      WeightedStates.exceeded(values, weights, exceedance)
    };
  }

  /** The part of a convex polygon where a x + b y is at most the limit. */
  private static List<double[]> clip(List<double[]> polygon, double a, double b, double limit) {
    List<double[]> kept = new ArrayList<>();
    double slack = 1e-12 * (1 + Math.abs(limit));
    for (int k = 0; k < polygon.size(); k++) {
      double[] from = polygon.get(k);
      double[] to = polygon.get((k + 1) % polygon.size());
      double start = a * from[0] + b * from[1] - limit;
      double end = a * to[0] + b * to[1] - limit;
      if (start <= slack) {
        kept.add(from);
      }
      if (Math.min(start, end) < -slack && Math.max(start, end) > slack) {
        double share = start / (start - end);
        kept.add(
            new double[] {
              from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])
            });
      }
    }
    return kept;
  }
}
