package org.leeway.transients.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomStream;

/**
 * Candidate points of an event's sectors, drawn in standard normal space from a normal law that
 * follows the failure region, mixed with a wide one that bounds the weights.
 */
final class Population {
  static final int SIZE = 4000;

  private static final double WIDE = 1.6;
  private static final double WIDE_SHARE = 0.25;
  private static final double NARROWEST = 0.7;
  private static final double WIDENING = 1.15;

  /** The physical values, {@code [variable][point]}. */
  final double[][] x;

  /** What each point stands for of all time. */
  final double[] weights = new double[SIZE];

  private final int[] axes;
  private final double[][] u;

  /** The mean and standard deviation along each axis. */
  record Aim(double[] means, double[] sds) {
    static Aim wide(int axes) {
      return new Aim(new double[axes], DoubleStream.generate(() -> WIDE).limit(axes).toArray());
    }
  }

  /** Draws the variables at these places; the others stay at their medians. */
  Population(List<LoadLearning.Case> cases, int[] axes, Aim aim, RandomStream stream) {
    this.axes = axes;
    int dimension = cases.get(0).joint().dimension();
    u = new double[axes.length][SIZE];
    x = new double[dimension][SIZE];
    double[] point = new double[dimension];
    for (int k = 0; k < SIZE; k++) {
      boolean wide = stream.nextOpenUniform() < WIDE_SHARE;
      double aimed = Math.log(1 - WIDE_SHARE);
      double broad = Math.log(WIDE_SHARE);
      Arrays.fill(point, 0);
      for (int i = 0; i < axes.length; i++) {
        double value =
            wide
                ? WIDE * stream.nextStandardNormal()
                : aim.means()[i] + aim.sds()[i] * stream.nextStandardNormal();
        aimed += logRatio(value, aim.means()[i], aim.sds()[i]);
        broad += logRatio(value, 0, WIDE);
        u[i][k] = value;
        point[axes[i]] = value;
      }
      int place = k % cases.size();
      cases.get(place).joint().toPhysical(point, point);
      for (int i = 0; i < dimension; i++) {
        if (!Double.isFinite(point[i])) {
          throw cases
              .get(place)
              .joint()
              .explain(point)
              .orElseGet(
                  () ->
                      new ProbabilityException(
                          "A variable is not finite in its tails. Truncate it."));
        }
        x[i][k] = point[i];
      }
      int siblings = (SIZE - place + cases.size() - 1) / cases.size();
      weights[k] = cases.get(place).weight() / siblings / (Math.exp(aimed) + Math.exp(broad));
    }
  }

  /** The logarithm of a normal density over the standard one. */
  private static double logRatio(double value, double mean, double sd) {
    double score = (value - mean) / sd;
    return 0.5 * (value * value - score * score) - Math.log(sd);
  }

  double[] point(int index) {
    return Arrays.stream(x).mapToDouble(column -> column[index]).toArray();
  }

  /** The values of the drawn variables alone. */
  double[][] inputs() {
    return Arrays.stream(axes).mapToObj(i -> x[i]).toArray(double[][]::new);
  }

  /** The law to draw the next points from, given the share of the target in each of these. */
  Aim aim(double[] shares) {
    double[] means =
        Arrays.stream(u)
            .mapToDouble(row -> IntStream.range(0, SIZE).mapToDouble(k -> shares[k] * row[k]).sum())
            .toArray();
    double[] sds = new double[u.length];
    Arrays.setAll(
        sds,
        i ->
            Math.max(
                NARROWEST,
                WIDENING
                    * Math.sqrt(
                        IntStream.range(0, SIZE)
                            .mapToDouble(k -> shares[k] * Math.pow(u[i][k] - means[i], 2))
                            .sum())));
    return new Aim(means, sds);
  }
}
