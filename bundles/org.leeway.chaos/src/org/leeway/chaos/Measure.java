package org.leeway.chaos;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.probability.Distribution;

/**
 * A law as weighted points, from which Stieltjes's procedure gives its orthonormal polynomials.
 *
 * @param fringe how many points at each end stand for the tails that are cut off
 */
record Measure(double[] points, double[] weights, int fringe) {
  private static final double REACH = 16;
  private static final int NODES_PER_UNIT = 100;
  private static final int MOST_ATOMS = 10_000;

  /** A polynomial with more of its norm in the fringe has, as far as we can tell, no finite one. */
  private static final double MOST_IN_FRINGE = 1e-8;

  private static final double LEAST_NORM = 1e-7;

  static Measure of(Distribution law) {
    if (law.isDiscrete()) {
      double[] atoms =
          DoubleStream.iterate(
                  law.quantile(Double.MIN_NORMAL),
                  Double::isFinite,
                  x -> law.cdf(x) < 1 ? law.quantile(Math.nextUp(law.cdf(x))) : Double.NaN)
              .limit(MOST_ATOMS)
              .distinct()
              .toArray();
      return new Measure(atoms, Arrays.stream(atoms).map(law::density).toArray(), 0);
    }
    // In standard normal space the trapezoidal rule converges faster than any power.
    double[] u = new double[(int) (2 * REACH * NODES_PER_UNIT) + 1];
    Arrays.setAll(u, node -> (double) node / NODES_PER_UNIT - REACH);
    return new Measure(
        Arrays.stream(u).map(law::fromStandardNormal).toArray(),
        Arrays.stream(u).map(node -> StrictMath.exp(-node * node / 2)).toArray(),
        NODES_PER_UNIT);
  }

  static Measure ofSample(double[] values) {
    return new Measure(values, Arrays.stream(values).map(value -> 1).toArray(), 0);
  }

  /** Up to the highest degree, or as far as the law has moments and distinct values for. */
  Polynomials polynomials(int highest, boolean logarithmic) {
    double total = Arrays.stream(weights).sum();
    double[] x = logarithmic ? Arrays.stream(points).map(StrictMath::log).toArray() : points;
    double centre = sum(i -> weights[i] / total * x[i]);
    double scale = Math.sqrt(sum(i -> weights[i] / total * (x[i] - centre) * (x[i] - centre)));
    double[] z = Arrays.stream(x).map(value -> (value - centre) / scale).toArray();
    double[] a = new double[highest];
    double[] b = new double[highest];
    // Each polynomial is held times the root of the weights, so that no far point overflows.
    double[] before = new double[z.length];
    double[] now = Arrays.stream(weights).map(weight -> Math.sqrt(weight / total)).toArray();
    int degree = 0;
    for (; degree < highest; degree++) {
      double[] p = now;
      a[degree] = sum(i -> z[i] * p[i] * p[i]);
      double[] next = new double[z.length];
      for (int i = 0; i < z.length; i++) {
        next[i] = (z[i] - a[degree]) * p[i] - (degree == 0 ? 0 : b[degree - 1]) * before[i];
      }
      double norm = Math.sqrt(sum(i -> next[i] * next[i]));
      Arrays.setAll(next, i -> next[i] / norm);
      double outside = sum(i -> i < fringe || i >= z.length - fringe ? next[i] * next[i] : 0);
      if (!(norm > LEAST_NORM && outside < MOST_IN_FRINGE)) {
        break;
      }
      b[degree] = norm;
      before = p;
      now = next;
    }
    return new Polynomials(logarithmic, centre, scale, a, b).upTo(degree);
  }

  private double sum(IntToDoubleFunction term) {
    return IntStream.range(0, points.length).mapToDouble(term).sum();
  }
}
