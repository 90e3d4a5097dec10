package org.leeway.kriging;

import java.util.Arrays;

/**
 * Training data after {@link Scaling}: points {@code [input][point]}, responses, known variances.
 */
record Sample(double[][] x, double[] y, double[] noise) {
  static Sample of(TrainingSet data, Scaling scaling) {
    double spread = scaling.spread;
    return new Sample(
        scaling.unit(data.x, 0, data.size()),
        Arrays.stream(data.y).map(y -> (y - scaling.offset) / spread).toArray(),
        Arrays.stream(data.noise).map(variance -> variance / (spread * spread)).toArray());
  }

  int size() {
    return y.length;
  }

  int dimension() {
    return x.length;
  }

  boolean hasKnownNoise() {
    return Arrays.stream(noise).anyMatch(variance -> variance > 0);
  }

  Sample select(int[] points) {
    return new Sample(
        Arrays.stream(x).map(input -> TrainingSet.pick(input, points)).toArray(double[][]::new),
        TrainingSet.pick(y, points),
        TrainingSet.pick(noise, points));
  }
}
