package org.leeway.kriging;

import java.util.Arrays;

/** Points, their responses, and the variance of each response's noise. Immutable. */
public final class TrainingSet {
  final double[][] x;
  final double[] y;
  final double[] noise;

  private TrainingSet(double[][] x, double[] y, double[] noise) {
    this.x = x;
    this.y = y;
    this.noise = noise;
  }

  /**
   * Copies the responses and as many points of {@code x[input][point]}. They have no known noise.
   *
   * @throws IllegalArgumentException if a value is not finite, or there is no input or no point
   */
  public static TrainingSet of(double[][] x, double[] y) {
    if (x.length == 0 || y.length == 0) {
      throw new IllegalArgumentException("Kriging needs an input and a point");
    }
    double[][] points = new double[x.length][];
    Arrays.setAll(points, input -> finite(x[input], y.length));
    return new TrainingSet(points, finite(y, y.length), new double[y.length]);
  }

  /** The same, with the known variance of each response, 0 or more. */
  public TrainingSet withNoise(double[] variances) {
    if (variances.length != size() || Arrays.stream(variances).anyMatch(value -> value < 0)) {
      throw new IllegalArgumentException("Each point needs one variance, 0 or more");
    }
    return new TrainingSet(x, y, finite(variances, size()));
  }

  /** The set of these points, in this order. */
  public TrainingSet select(int[] points) {
    double[][] chosen = new double[x.length][];
    Arrays.setAll(chosen, input -> pick(x[input], points));
    return of(chosen, pick(y, points)).withNoise(pick(noise, points));
  }

  /** The number of inputs. */
  public int dimension() {
    return x.length;
  }

  /** The number of points. */
  public int size() {
    return y.length;
  }

  /** A copy of the points, {@code [input][point]}. */
  public double[][] points() {
    return Arrays.stream(x).map(double[]::clone).toArray(double[][]::new);
  }

  /** A copy of the responses. */
  public double[] responses() {
    return y.clone();
  }

  /** A copy of the known variances. */
  public double[] noise() {
    return noise.clone();
  }

  /** The least value of an input. */
  public double min(int input) {
    return Arrays.stream(x[input]).min().orElseThrow();
  }

  /** The greatest value of an input. */
  public double max(int input) {
    return Arrays.stream(x[input]).max().orElseThrow();
  }

  static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
  }

  private static double[] finite(double[] values, int count) {
    if (values.length < count || !Arrays.stream(values, 0, count).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("Expected " + count + " finite values");
    }
    return Arrays.copyOf(values, count);
  }
}
