package org.leeway.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leeway.probability.Distribution;

/** Finite values in rising order, each with a weight. Immutable. */
public final class Sample {
  final double[] values;

  /** They add up to 1. */
  final double[] weights;

  private final double[] cumulative;
  private final boolean weighted;
  private final double mean;
  private final double sd;

  private Sample(double[] sorted, double[] relative) {
    if (sorted.length == 0) {
      throw new FitException("There are no values.");
    }
    values = sorted;
    weights = relative;
    weighted = Arrays.stream(relative).anyMatch(weight -> weight != relative[0]);
    double total = Arrays.stream(relative).sum();
    Arrays.setAll(weights, i -> relative[i] / total);
    cumulative = weights.clone();
    for (int i = 1; i < size(); i++) {
      cumulative[i] = weighted ? cumulative[i] + cumulative[i - 1] : (i + 1.0) / size();
    }
    double middle = values[size() / 2];
    mean = middle + average(x -> x - middle);
    sd = Math.sqrt(average(x -> (x - mean) * (x - mean)));
  }

  /**
   * Values of equal weight. NaN stands for a missing one, and is left out.
   *
   * @throws FitException if none is left, or one is infinite
   */
  public static Sample of(double... values) {
    double[] sorted = Arrays.stream(values).filter(Sample::isPresent).toArray();
    Arrays.sort(sorted);
    double[] weights = new double[sorted.length];
    Arrays.fill(weights, 1);
    return new Sample(sorted, weights);
  }

  /**
   * Values with weights, of which only the ratios count. One of weight 0 is left out.
   *
   * @throws FitException also if a value's weight is negative or not finite
   */
  public static Sample weighted(double[] values, double[] weights) {
    if (values.length != weights.length) {
      throw new IllegalArgumentException("Each value needs one weight");
    }
    for (int i = 0; i < values.length; i++) {
      if (isPresent(values[i]) && !(weights[i] >= 0 && Double.isFinite(weights[i]))) {
        throw new FitException(
            "The weight in row " + (i + 1) + " is missing or negative. Give 0 or more.");
      }
    }
    List<Integer> order =
        IntStream.range(0, values.length)
            .filter(i -> isPresent(values[i]) && weights[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList();
    return new Sample(
        order.stream().mapToDouble(i -> values[i]).toArray(),
        order.stream().mapToDouble(i -> weights[i]).toArray());
  }

  /** The number of values. */
  public int size() {
    return values.length;
  }

  /** Kish's number of equally weighted values that carry as much information. */
  public double effectiveSize() {
    return weighted ? 1 / Arrays.stream(weights).map(weight -> weight * weight).sum() : size();
  }

  /** Whether the weights differ. */
  public boolean isWeighted() {
    return weighted;
  }

  /** The value of a rank, from 0 for the smallest. */
  public double value(int rank) {
    return values[rank];
  }

  /** The smallest value. */
  public double min() {
    return values[0];
  }

  /** The largest value. */
  public double max() {
    return values[size() - 1];
  }

  /** The mean. */
  public double mean() {
    return mean;
  }

  /** The standard deviation, whose sum of squares is divided by n. */
  public double sd() {
    return sd;
  }

  /** Hazen's plotting position of a rank: the weight below it and half of its own. */
  public double position(int rank) {
    return cumulative[rank] - weights[rank] / 2;
  }

  /** The value at a fractile, between the {@link #position positions} of its two neighbours. */
  public double quantile(double p) {
    int found = Arrays.binarySearch(cumulative, p);
    int rank = Math.min(size() - 1, found < 0 ? -found - 1 : found);
    int low = p < position(rank) ? rank - 1 : rank;
    if (low < 0 || low == size() - 1) {
      return values[rank];
    }
    double share = (p - position(low)) / (position(low + 1) - position(low));
    return values[low] + share * (values[low + 1] - values[low]);
  }

  /** The share of the weight at or below x. */
  public double cdf(double x) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (values[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? 0 : cumulative[low - 1];
  }

  /** The Kolmogorov-Smirnov distance: the largest gap between this cdf and a law's. */
  public double distanceTo(Distribution law) {
    double distance = 0;
    for (int i = 0; i < size(); i++) {
      distance = Math.max(distance, Math.abs(law.cdf(values[i]) - position(i)) + weights[i] / 2);
    }
    return distance;
  }

  double average(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] * function.applyAsDouble(values[i]);
    }
    return sum;
  }

  void requireScatter() {
    if (!(sd > 0 && max() > min())) {
      throw new FitException("All values are the same. Use a constant.");
    }
    if (!Double.isFinite(sd)) {
      throw new FitException("The values are too large to compute with. Scale them.");
    }
  }

  private static boolean isPresent(double value) {
    if (Double.isInfinite(value)) {
      throw new FitException("A value is infinite. Remove it.");
    }
    return !Double.isNaN(value);
  }
}
