package org.leeway.active;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.active.Clusters.Cluster;
import org.leeway.design.SobolSequence;
import org.leeway.linear.Elementwise;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.internal.Vectors;

/** The law that the surrogate is sampled from: a mixture of round normal laws. Immutable. */
final class Proposal {
  /** The share of each of the two laws about the origin, which catch what the search missed. */
  private static final double DEFENSIVE_SHARE = 0.08;

  /** The share of the last cloud, which holds few points and is not drawn by likelihood. */
  private static final double MINOR_SHARE = 0.08;

  private record Part(double[] centre, double sd, double share) {}

  /** Points {@code u[axis][point]}, each with the ratio of its true density to the proposal's. */
  record Draw(double[][] u, double[] weights) {}

  private final List<Part> parts;
  private final double total;

  private Proposal(List<Part> parts) {
    this.parts = parts;
    total = parts.stream().mapToDouble(Part::share).sum();
  }

  /** The variables' own law. */
  static Proposal plain(int dimension) {
    return new Proposal(List.of(new Part(new double[dimension], 1, 1)));
  }

  static Proposal around(List<List<double[]>> clouds, int dimension) {
    List<Part> parts = new ArrayList<>();
    for (int index = 0; index < clouds.size(); index++) {
      if (!clouds.get(index).isEmpty()) {
        List<Cluster> clusters = Clusters.of(clouds.get(index));
        double share = index == clouds.size() - 1 ? MINOR_SHARE : 0.4;
        for (Cluster cluster : clusters) {
          double evened = (cluster.share() + 1.0 / clusters.size()) / 2;
          parts.add(new Part(cluster.centre(), 1, share * evened));
        }
      }
    }
    double reach = parts.isEmpty() ? 0 : Vectors.norm(parts.get(0).centre);
    double wide = Math.sqrt(1 + reach * reach / dimension);
    parts.add(new Part(new double[dimension], 1, DEFENSIVE_SHARE));
    parts.add(new Part(new double[dimension], wide, DEFENSIVE_SHARE));
    return new Proposal(parts);
  }

  boolean isPlain() {
    return parts.size() == 1;
  }

  /** Maps a sequence with one axis more than the space; its first axis chooses the part. */
  Draw draw(SobolSequence sequence, int count) {
    double[][] cube = sequence.points(0, count);
    double[][] u = Arrays.copyOfRange(cube, 1, cube.length);
    for (int point = 0; point < count; point++) {
      Part part = partAt(cube[0][point]);
      for (int axis = 0; axis < u.length; axis++) {
        u[axis][point] = part.centre[axis] + part.sd * StandardNormal.quantile(u[axis][point]);
      }
    }
    return new Draw(u, weights(u, count));
  }

  private Part partAt(double uniform) {
    double left = uniform * total;
    for (Part part : parts) {
      left -= part.share;
      if (left < 0) {
        return part;
      }
    }
    return parts.get(parts.size() - 1);
  }

  private double[] weights(double[][] u, int count) {
    double[] mixture = new double[count];
    for (Part part : parts) {
      double height = part.share / total / StrictMath.pow(part.sd, u.length);
      Elementwise.addMultiple(height, bell(u, part.centre, part.sd), 0, count, mixture);
    }
    double[] weights = bell(u, new double[u.length], 1);
    Arrays.setAll(weights, point -> weights[point] / mixture[point]);
    return weights;
  }

  private static double[] bell(double[][] u, double[] centre, double sd) {
    int count = u[0].length;
    double[] squares = new double[count];
    double[] bell = new double[count];
    Elementwise.squaredDistances(u, centre, 0, count, squares);
    Elementwise.scale(0.5 / (sd * sd), squares, 0, count);
    Elementwise.decay(squares, 0, count, bell);
    return bell;
  }
}
