package org.leeway.reliability;

import java.util.Arrays;
import java.util.Optional;

/**
 * The spread of g over the first samples of a run, in 50 equal bins. A bin holds its upper edge,
 * and 0 is an edge if it is in range, so no bin mixes failures with survivals.
 */
public final class Histogram {
  private static final int BINS = 50;

  private final double[] edges;
  private final int[] counts = new int[BINS];
  private final int below;
  private final int above;

  private Histogram(double[] sorted, double low, double high) {
    double width = (high - low) / (BINS - 2);
    double first = Math.ceil(low / width) - 1.0;
    edges = new double[BINS + 1];
    Arrays.setAll(edges, i -> (first + i) * width);
    int next = countUpTo(sorted, 0, edges[0]);
    below = next;
    for (int bin = 0; bin < BINS; bin++) {
      counts[bin] = countUpTo(sorted, next, edges[bin + 1]);
      next += counts[bin];
    }
    above = sorted.length - next;
  }

  /** Sorts the values and bins them, unless most are infinite. Far outliers stay outside. */
  static Optional<Histogram> of(double[] values) {
    Arrays.sort(values);
    int last = values.length - 1;
    int trimmed = values.length / 200;
    double core = values[last - trimmed] - values[trimmed];
    double low = Math.max(values[0], values[trimmed] - core);
    double high = Math.min(values[last], values[last - trimmed] + core);
    if (high - low <= 1e-9 * Math.abs(high)) {
      double margin = high == 0 ? 1 : Math.abs(high) / 100;
      low -= margin;
      high += margin;
    }
    return Double.isFinite(high - low) && high - low > Double.MIN_NORMAL
        ? Optional.of(new Histogram(values, low, high))
        : Optional.empty();
  }

  private static int countUpTo(double[] sorted, int from, double edge) {
    int end = from;
    while (end < sorted.length && sorted[end] <= edge) {
      end++;
    }
    return end - from;
  }

  /** Returns the 51 edges of the bins, in ascending order. */
  public double[] edges() {
    return edges.clone();
  }

  /** Returns the number of samples in each bin. */
  public int[] counts() {
    return counts.clone();
  }

  /** Returns the number of outliers below the bins. */
  public int below() {
    return below;
  }

  /** Returns the number of outliers above the bins. */
  public int above() {
    return above;
  }

  /** Returns the number of samples, outliers included. */
  public int samples() {
    return below + Arrays.stream(counts).sum() + above;
  }
}
