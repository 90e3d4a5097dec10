package org.leeway.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Least-squares fits to a constant and ever more columns, by a QR factorisation that grows. It
 * remembers the one with the least corrected leave-one-out error (Blatman and Sudret, 2011).
 */
final class NestedFits {
  /** A column that lies within this share of its length of the others adds nothing. */
  private static final double DEPENDENT = 1e-7;

  /** A row with more leverage is fitted by itself alone, so leaving it out tells nothing. */
  private static final double MOST_LEVERAGE = 1 - 1e-9;

  /**
   * A fit and its errors, as shares of the variance of y.
   *
   * @param columns the places of its columns among the candidates
   * @param coefficients the constant, then one for each column
   */
  record Fit(int[] columns, double[] coefficients, double error) {}

  private final double variance;
  private final double[] residuals;
  private final double[] leverages;
  private final List<double[]> orthonormal = new ArrayList<>();
  private final List<double[]> inverseColumns = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private double[] coefficients = {};
  private double trace;
  private Fit best = new Fit(new int[0], new double[1], Double.POSITIVE_INFINITY);

  NestedFits(double[] y) {
    variance = StatUtils.variance(y);
    residuals = y.clone();
    leverages = new double[y.length];
    add(-1, Arrays.stream(y).map(value -> 1).toArray());
  }

  static double dot(double[] a, double[] b) {
    // Four sums, so that no addition waits for the one before.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return s0 + s1 + s2 + s3;
  }

  /** Adds {@code factor * values} to the start of {@code sum}. */
  static void addTimes(double[] sum, double factor, double[] values) {
    for (int i = 0; i < values.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** The number of columns, not counting the constant. */
  int size() {
    return columns.size() - 1;
  }

  Fit best() {
    return best;
  }

  /** Adds a column, and gives its unit direction away from the others; nothing if it has none. */
  Optional<double[]> add(int column, double[] values) {
    int size = orthonormal.size();
    double[] direction = values.clone();
    double[] inverse = new double[size + 1];
    // Gram-Schmidt stays orthogonal if it is done twice.
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < size; k++) {
        double along = dot(orthonormal.get(k), direction);
        addTimes(direction, -along, orthonormal.get(k));
        addTimes(inverse, -along, inverseColumns.get(k));
      }
    }
    double length = Math.sqrt(dot(direction, direction));
    if (!(length > DEPENDENT * Math.sqrt(dot(values, values)))) {
      return Optional.empty();
    }
    inverse[size] = 1;
    Arrays.setAll(inverse, k -> inverse[k] / length);
    Arrays.setAll(direction, row -> direction[row] / length);
    orthonormal.add(direction);
    inverseColumns.add(inverse);
    columns.add(column);
    double projection = dot(direction, residuals);
    addTimes(residuals, -projection, direction);
    Arrays.setAll(leverages, row -> leverages[row] + direction[row] * direction[row]);
    coefficients = Arrays.copyOf(coefficients, size + 1);
    addTimes(coefficients, projection, inverse);
    trace += dot(inverse, inverse);
    keepIfBest();
    return Optional.of(direction);
  }

  private void keepIfBest() {
    int rows = residuals.length;
    double squares = 0;
    for (int row = 0; row < rows; row++) {
      if (leverages[row] > MOST_LEVERAGE) {
        return;
      }
      double leftOut = residuals[row] / (1 - leverages[row]);
      squares += leftOut * leftOut;
    }
    double correction = rows * (1 + trace) / (rows - columns.size());
    double error = correction * squares / rows / variance;
    if (error < best.error() || size() == 0) {
      best = new Fit(columns.stream().skip(1).mapToInt(i -> i).toArray(), coefficients, error);
    }
  }
}
