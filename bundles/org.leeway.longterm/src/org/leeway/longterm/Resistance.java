package org.leeway.longterm;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.leeway.design.SobolSequence;
import org.leeway.linear.Elementwise;
import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;

/**
 * A resistance that keeps its value all year, as weighted values that integrate over its law.
 * Immutable.
 */
public final class Resistance {
  /** The grid in standard normal space reaches a probability of 1e-33. */
  private static final double REACH = 12;

  private static final int NODES = 961;
  private static final int SAMPLES = 1 << 15;
  private static final int SAMPLED_NODES = 2048;

  /** Sampling wider than the law reaches its far tails. */
  private static final double WIDENING = 2.5;

  private final double[] values;
  private final double[] weights;

  private Resistance(double[] values, double[] weights) {
    this.values = values;
    this.weights = weights;
  }

  /** A resistance that is known. */
  public static Resistance fixed(double value) {
    return weighted(new double[] {value}, new double[] {1});
  }

  /** A resistance with this law. */
  public static Resistance of(Distribution law) {
    return ofStandardNormals(1, u -> law.fromStandardNormal(u[0]));
  }

  /**
   * A function of independent standard normal variables. One is integrated on a grid; more are
   * sampled, which costs the probability a few per cent.
   */
  public static Resistance ofStandardNormals(int count, ToDoubleFunction<double[]> function) {
    if (count == 0) {
      return fixed(function.applyAsDouble(new double[0]));
    }
    if (count == 1) {
      double[] u = Numbers.tabulate(NODES, i -> REACH * (2.0 * i / (NODES - 1) - 1));
      return weighted(
          Numbers.tabulate(NODES, i -> function.applyAsDouble(new double[] {u[i]})),
          Numbers.tabulate(NODES, i -> StandardNormal.density(u[i])));
    }
    double[][] cube = SobolSequence.of(count, 1).points(0, SAMPLES);
    double[] values = new double[SAMPLES];
    double[] weights = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      double[] u =
          Arrays.stream(Numbers.column(cube, i))
              .map(p -> WIDENING * StandardNormal.quantile(p))
              .toArray();
      values[i] = function.applyAsDouble(u);
      weights[i] =
          Math.exp(-0.5 * Elementwise.dot(u, u, 0, count) * (1 - 1 / (WIDENING * WIDENING)));
    }
    return weighted(values, weights).merged();
  }

  /** Values with weights in proportion to their probabilities. */
  public static Resistance weighted(double[] values, double[] weights) {
    if (values.length == 0 || values.length != weights.length) {
      throw new IllegalArgumentException("Each value needs one weight");
    }
    if (!Arrays.stream(weights).allMatch(weight -> weight >= 0) || !(Numbers.sum(weights) > 0)) {
      throw new IllegalArgumentException("Weights must not be negative, nor all zero");
    }
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw new LongTermException(
          "The resistance is not a number for some values of its variables. Bound their laws.");
    }
    return new Resistance(values.clone(), Numbers.shares(weights));
  }

  /** Joins neighbours in rank, so that a probability takes fewer terms. */
  private Resistance merged() {
    int[] order = Numbers.order(values);
    double[] centres = new double[SAMPLED_NODES];
    double[] sums = new double[SAMPLED_NODES];
    for (int rank = 0; rank < order.length; rank++) {
      int node = rank / (order.length / SAMPLED_NODES);
      sums[node] += weights[order[rank]];
      centres[node] += weights[order[rank]] * values[order[rank]];
    }
    return weighted(
        Numbers.tabulate(SAMPLED_NODES, i -> sums[i] > 0 ? centres[i] / sums[i] : 0), sums);
  }

  /** This resistance times a factor. */
  public Resistance scaled(double factor) {
    return map(value -> factor * value);
  }

  /** A function of this resistance. */
  public Resistance map(DoubleUnaryOperator function) {
    return weighted(Arrays.stream(values).map(function).toArray(), weights);
  }

  /** The mean of a function of the resistance. */
  public double expectation(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += weights[i] * function.applyAsDouble(values[i]);
    }
    return sum;
  }

  /** The values. */
  public double[] values() {
    return values.clone();
  }

  /** Their weights, which add up to 1. */
  public double[] weights() {
    return weights.clone();
  }
}
