package org.leeway.kriging;

import java.util.Arrays;
import org.leeway.linear.Elementwise;

/** A kernel with its length scales, over a set of scaled points. Immutable. */
final class Correlation {
  final Kernel kernel;

  /** What each scaled input is multiplied by to give the kernel's r. */
  final double[] stretches;

  /** The stretched points, {@code [input][point]}. */
  final double[][] columns;

  /** The same, {@code [point][input]}. */
  final double[][] points;

  Correlation(Kernel kernel, double[] lengths, double[][] x) {
    this.kernel = kernel;
    stretches = Arrays.stream(lengths).map(length -> kernel.stretch() / length).toArray();
    columns = stretch(x);
    points = transpose(columns, columns[0].length);
  }

  static double[][] transpose(double[][] matrix, int columns) {
    double[][] transposed = new double[columns][matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < columns; column++) {
        transposed[column][row] = matrix[row][column];
      }
    }
    return transposed;
  }

  int size() {
    return points.length;
  }

  double[][] stretch(double[][] x) {
    double[][] stretched = new double[x.length][];
    for (int input = 0; input < x.length; input++) {
      stretched[input] = x[input].clone();
      Elementwise.scale(stretches[input], stretched[input], 0, stretched[input].length);
    }
    return stretched;
  }

  /** Writes the correlations of one of the points with {@code count} stretched others. */
  void row(int point, double[][] others, int count, double[] out, double[] work) {
    kernel.correlate(others, points[point], 0, count, out, work);
  }

  /**
   * Writes the correlations and slopes of a stretched point with the points from {@code from} on.
   */
  void rowWithSlopes(double[] centre, int from, double[] out, double[] slopes, double[] work) {
    kernel.correlateWithSlopes(columns, centre, from, size(), out, slopes, work);
  }
}
