package org.leeway.rare;

import java.util.ArrayList;
import java.util.List;
import org.leeway.reliability.internal.Vectors;

/** Weighted points and their moments. Immutable. */
final class Cloud {
  /** A point, with a positive weight in any scale. */
  record Member(double[] u, double weight) {}

  private static final int POWER_STEPS = 8;
  private static final int MOST_CLIPPED = 8;

  private final List<Member> members;
  private final double redundancy;
  private final double weight;
  private final double[] mean;
  private final double size;

  /** Takes at least one point, and how many of them are worth one independent point. */
  Cloud(List<Member> members, double redundancy) {
    this.members = members;
    this.redundancy = redundancy;
    this.weight = members.stream().mapToDouble(Member::weight).sum();
    this.mean = new double[members.get(0).u().length];
    double squares = 0;
    for (Member member : members) {
      double share = member.weight() / weight;
      Vectors.addTo(mean, share, member.u());
      squares += share * share;
    }
    this.size = Math.max(1, 1 / (squares * redundancy));
  }

  static Cloud ofEqual(List<double[]> points, double redundancy) {
    return new Cloud(points.stream().map(u -> new Member(u, 1)).toList(), redundancy);
  }

  int dimension() {
    return mean.length;
  }

  double weight() {
    return weight;
  }

  double[] mean() {
    return mean;
  }

  /** The number of independent points of equal weight that the cloud is worth. */
  double size() {
    return size;
  }

  /** The cloud with its few largest weights cut down, so that no one point sets the shape. */
  Cloud clipped() {
    double[] sorted = members.stream().mapToDouble(Member::weight).sorted().toArray();
    double limit = sorted[sorted.length - 1 - Math.min(MOST_CLIPPED, sorted.length / 10)];
    return new Cloud(
        members.stream().map(each -> new Member(each.u(), Math.min(limit, each.weight()))).toList(),
        redundancy);
  }

  double[] variances() {
    double[] variances = new double[mean.length];
    for (Member member : members) {
      double share = member.weight() / weight;
      double[] u = member.u();
      for (int i = 0; i < mean.length; i++) {
        variances[i] += share * (u[i] - mean[i]) * (u[i] - mean[i]);
      }
    }
    return variances;
  }

  double varianceAlong(double[] direction) {
    double centre = Vectors.dot(mean, direction);
    double sum = 0;
    for (Member member : members) {
      double offset = Vectors.dot(member.u(), direction) - centre;
      sum += member.weight() / weight * offset * offset;
    }
    return sum;
  }

  double[][] covariance() {
    double[][] covariance = new double[mean.length][mean.length];
    for (Member member : members) {
      double[] offset = Vectors.plus(member.u(), -1, mean);
      for (int i = 0; i < mean.length; i++) {
        Vectors.addTo(covariance[i], member.weight() / weight * offset[i], offset);
      }
    }
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j < i; j++) {
        covariance[i][j] = covariance[j][i];
      }
    }
    return covariance;
  }

  /** About the direction of the largest variance, by power iteration; zero if there is none. */
  double[] longestDirection() {
    double[] direction = Vectors.plus(members.get(0).u(), -1, mean);
    for (int step = 0; step < POWER_STEPS; step++) {
      double centre = Vectors.dot(mean, direction);
      double[] next = new double[mean.length];
      for (Member member : members) {
        double offset = Vectors.dot(member.u(), direction) - centre;
        Vectors.addTo(next, member.weight() / weight * offset, member.u());
      }
      double length = Vectors.norm(next);
      direction = Vectors.times(length > 0 ? 1 / length : 0, next);
    }
    return direction;
  }

  /** The factor by which chance alone raises the largest variance (Marchenko and Pastur). */
  double noiseCeiling() {
    return Math.pow(1 + Math.sqrt(mean.length / size), 2);
  }

  /** The parts on each side of the plane with this normal through a point; one if it cuts none. */
  List<Cloud> cut(double[] normal, double[] through) {
    double level = Vectors.dot(normal, through);
    List<Member> below = new ArrayList<>();
    List<Member> above = new ArrayList<>();
    members.forEach(each -> (Vectors.dot(normal, each.u()) < level ? below : above).add(each));
    return below.isEmpty() || above.isEmpty()
        ? List.of(this)
        : List.of(new Cloud(below, redundancy), new Cloud(above, redundancy));
  }
}
