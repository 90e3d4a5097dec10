package org.leeway.longterm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leeway.probability.RandomStream;

/** Small sums over arrays. */
final class Numbers {
  private Numbers() {}

  static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  static double mean(double[] values) {
    return sum(values) / values.length;
  }

  static double sd(double[] values) {
    double mean = mean(values);
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (values.length - 1));
  }

  static double[] finite(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  /** Interpolates among the values that are not NaN; NaN if there are none. */
  static double quantile(double[] values, double p) {
    double[] sorted = Arrays.stream(values).filter(v -> !Double.isNaN(v)).sorted().toArray();
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double place = p * (sorted.length - 1);
    double below = sorted[(int) place];
    double above = sorted[(int) Math.ceil(place)];
    return below == above ? below : below + (place - (int) place) * (above - below);
  }

  /** The value below which half of the weight lies. */
  static double median(double[] values, double[] weights) {
    double left = sum(weights) / 2;
    for (int index : order(values)) {
      left -= weights[index];
      if (left <= 0) {
        return values[index];
      }
    }
    return Double.NaN;
  }

  /** The indices that put the values in rising order. */
  static int[] order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> values[index]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static int indexOfLargest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  /** The values over their sum; zeros stay zeros. */
  static double[] shares(double[] values) {
    double sum = sum(values);
    return Arrays.stream(values).map(value -> sum > 0 ? value / sum : 0).toArray();
  }

  /** Kish's effective number of points. */
  static double effectiveSize(double[] weights) {
    double squares = Arrays.stream(shares(weights)).map(share -> share * share).sum();
    return squares > 0 ? 1 / squares : 0;
  }

  static double[] tabulate(int count, IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, value);
    return values;
  }

  static double[] pick(double[] values, int[] indices) {
    return tabulate(indices.length, i -> values[indices[i]]);
  }

  static double[][] pick(double[][] rows, int[] columns) {
    return Arrays.stream(rows).map(row -> pick(row, columns)).toArray(double[][]::new);
  }

  static double[] column(double[][] rows, int index) {
    return tabulate(rows.length, row -> rows[row][index]);
  }

  /** The place between two bounds where a falling function meets a value. */
  static double whereFallsTo(
      DoubleUnaryOperator falling, double value, double from, double to, int halvings) {
    double low = from;
    double high = to;
    for (int step = 0; step < halvings; step++) {
      double middle = (low + high) / 2;
      if (falling.applyAsDouble(middle) > value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** A seed for one part of a computation, unrelated to those of the others. */
  static long seedOf(long seed, long part) {
    return RandomStream.of(seed, part).nextLong();
  }
}
