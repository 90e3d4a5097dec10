package org.leeway.rare;

import org.leeway.probability.RandomStream;

/** Random points and steps in standard normal space. */
final class Points {
  private Points() {}

  static double[] normal(RandomStream stream, int dimension, double sd) {
    double[] point = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      point[i] = sd * stream.nextStandardNormal();
    }
    return point;
  }

  static double[][] normals(RandomStream stream, int count, int dimension, double sd) {
    double[][] points = new double[count][];
    for (int k = 0; k < count; k++) {
      points[k] = normal(stream, dimension, sd);
    }
    return points;
  }

  /** A random step of a size from 0 to 1 that leaves the standard normal law as it is. */
  static double step(RandomStream stream, double from, double size) {
    return Math.sqrt(1 - size * size) * from + size * stream.nextStandardNormal();
  }
}
