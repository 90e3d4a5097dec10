package org.leeway.active;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.reliability.internal.Vectors;

/** Groups points by k-means, starting from points far apart so that a small group is kept. */
final class Clusters {
  private static final int MAX_CLUSTERS = 8;
  private static final int SWEEPS = 4;

  /** A group's centre, and its share of the points. */
  record Cluster(double[] centre, double share) {}

  private Clusters() {}

  static List<Cluster> of(List<double[]> points) {
    List<double[]> centres = farApart(points);
    List<Cluster> clusters = List.of();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      clusters = regroup(points, centres);
      centres = clusters.stream().map(Cluster::centre).toList();
    }
    return clusters;
  }

  private static List<double[]> farApart(List<double[]> points) {
    List<double[]> centres = new ArrayList<>();
    double[] next = points.stream().min(Comparator.comparingDouble(Vectors::norm)).orElseThrow();
    // One unit normal covers points this far apart.
    double reach = 1.5 * Math.sqrt(next.length);
    double[] distances = new double[points.size()];
    Arrays.fill(distances, Double.MAX_VALUE);
    while (centres.size() < MAX_CLUSTERS) {
      centres.add(next);
      int farthest = 0;
      for (int point = 0; point < distances.length; point++) {
        distances[point] = Math.min(distances[point], Points.distance(points.get(point), next));
        farthest = distances[point] > distances[farthest] ? point : farthest;
      }
      if (distances[farthest] < reach) {
        break;
      }
      next = points.get(farthest);
    }
    return centres;
  }

  private static List<Cluster> regroup(List<double[]> points, List<double[]> centres) {
    double[][] sums = new double[centres.size()][points.get(0).length];
    double[] members = new double[centres.size()];
    for (double[] point : points) {
      int nearest = 0;
      for (int other = 1; other < members.length; other++) {
        if (Points.distance(point, centres.get(other))
            < Points.distance(point, centres.get(nearest))) {
          nearest = other;
        }
      }
      members[nearest]++;
      for (int axis = 0; axis < point.length; axis++) {
        sums[nearest][axis] += point[axis];
      }
    }
    return IntStream.range(0, members.length)
        .filter(group -> members[group] > 0)
        .mapToObj(
            group ->
                new Cluster(
                    Points.scaled(sums[group], 1 / members[group]), members[group] / points.size()))
        .toList();
  }
}
