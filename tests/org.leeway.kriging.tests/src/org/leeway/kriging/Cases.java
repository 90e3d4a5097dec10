package org.leeway.kriging;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Points and functions for the tests. */
final class Cases {
  private Cases() {}

  static double[][] uniform(int dimension, int count, long seed) {
    Random random = new Random(seed);
    double[][] x = new double[dimension][];
    Arrays.setAll(x, input -> random.doubles(count).toArray());
    return x;
  }

  static double[] point(double[][] x, int index) {
    return Arrays.stream(x).mapToDouble(input -> input[index]).toArray();
  }

  static double[] values(double[][] x, ToDoubleFunction<double[]> function) {
    return IntStream.range(0, x[0].length)
        .mapToDouble(index -> function.applyAsDouble(point(x, index)))
        .toArray();
  }

  static double wavy(double[] x) {
    return 10 + Math.sin(6 * x[0]) + 2 * x[0] * x[1] + Math.cos(3 * x[1]);
  }

  static TrainingSet wavy(int count) {
    double[][] x = uniform(2, count, count);
    return TrainingSet.of(x, values(x, Cases::wavy));
  }

  static double[] means(Kriging model, double[][] x) {
    double[] means = new double[x[0].length];
    model.mean(x, means.length, means);
    return means;
  }

  static double[] variances(Kriging model, double[][] x) {
    double[] variances = new double[x[0].length];
    model.predict(x, variances.length, new double[variances.length], variances);
    return variances;
  }

  /** The root of the mean squared error at fresh points of the unit cube. */
  static double error(Kriging model, ToDoubleFunction<double[]> truth) {
    double[][] x = uniform(model.data().dimension(), 500, -1);
    double[] expected = values(x, truth);
    double[] means = means(model, x);
    return Math.sqrt(
        IntStream.range(0, means.length)
            .mapToDouble(i -> Math.pow(means[i] - expected[i], 2))
            .average()
            .orElseThrow());
  }
}
