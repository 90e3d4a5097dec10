package org.leeway.active;

import java.util.Arrays;
import java.util.List;
import org.leeway.probability.RandomStream;
import org.leeway.reliability.internal.Vectors;

/** Points of standard normal space, alone or as a block {@code u[axis][point]}. */
final class Points {
  private Points() {}

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int axis = 0; axis < a.length; axis++) {
      sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return Math.sqrt(sum);
  }

  static double[] scaled(double[] u, double factor) {
    return Arrays.stream(u).map(value -> factor * value).toArray();
  }

  static double[] direction(int dimension, RandomStream stream) {
    double[] u = new double[dimension];
    stream.fillStandardNormal(u, dimension);
    return scaled(u, 1 / Vectors.norm(u));
  }

  static double[] at(double[][] block, int point) {
    double[] u = new double[block.length];
    Arrays.setAll(u, axis -> block[axis][point]);
    return u;
  }

  /** The block of one or more points. */
  static double[][] block(List<double[]> points) {
    double[][] block = new double[points.get(0).length][];
    Arrays.setAll(block, axis -> points.stream().mapToDouble(u -> u[axis]).toArray());
    return block;
  }
}
