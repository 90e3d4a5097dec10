package org.leeway.rare;

import org.leeway.probability.RandomStream;

/** Arithmetic on points of standard normal space, as plain arrays for speed. */
final class Points {
  private Points() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double[] times(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }

  /** Returns a + factor * b. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b);
    return sum;
  }

  static void addTo(double[] a, double factor, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += factor * b[i];
    }
  }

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
