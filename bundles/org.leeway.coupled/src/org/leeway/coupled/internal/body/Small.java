package org.leeway.coupled.internal.body;

import java.util.Arrays;
import org.leeway.linear.Cholesky;

/** Algebra on short vectors, which allocates nothing in the time loop. */
public final class Small {
  private Small() {}

  /** Writes A x. */
  public static void multiply(double[][] matrix, double[] x, double[] out) {
    for (int i = 0; i < matrix.length; i++) {
      out[i] = dot(matrix[i], x);
    }
  }

  /** Adds A' x. */
  public static void addTransposed(double[][] matrix, double[] x, double[] sum) {
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      double factor = x[i];
      for (int j = 0; j < row.length; j++) {
        sum[j] += row[j] * factor;
      }
    }
  }

  /** The sum of the products, over the length of the first. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int j = 0; j < first.length; j++) {
      sum += first[j] * second[j];
    }
    return sum;
  }

  /** Adds factor a b'. */
  public static void addOuter(double factor, double[] a, double[] b, double[][] sum) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        sum[i][j] += factor * a[i] * b[j];
      }
    }
  }

  /** Adds T' A T, which is A in the coordinates that T maps from. */
  public static void addMapped(double[][] matrix, double[][] map, double[][] sum) {
    for (int i = 0; i < map.length; i++) {
      for (int j = 0; j < map.length; j++) {
        addOuter(matrix[i][j], map[i], map[j], sum);
      }
    }
  }

  /** Writes the whole inverse of a factorised matrix. */
  public static void invert(Cholesky factor, double[][] out) {
    factor.invert(out, new double[out.length][out.length]);
    for (int i = 0; i < out.length; i++) {
      for (int j = 0; j < i; j++) {
        out[i][j] = out[j][i];
      }
    }
  }

  /** A copy that shares no row. */
  public static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  /** The row that turns six rigid motions into that of a point along a direction. */
  public static double[] along(double[] point, double x, double y, double z) {
    return new double[] {
      x, y, z, point[1] * z - point[2] * y, point[2] * x - point[0] * z, point[0] * y - point[1] * x
    };
  }

  /** Turns the three parts of a vector from an index on by a rotation vector, to second order. */
  public static void turn(double x, double y, double z, double[] vector, int at) {
    double a = y * vector[at + 2] - z * vector[at + 1];
    double b = z * vector[at] - x * vector[at + 2];
    double c = x * vector[at + 1] - y * vector[at];
    vector[at] += a + 0.5 * (y * c - z * b);
    vector[at + 1] += b + 0.5 * (z * a - x * c);
    vector[at + 2] += c + 0.5 * (x * b - y * a);
  }
}
