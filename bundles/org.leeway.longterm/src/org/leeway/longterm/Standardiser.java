package org.leeway.longterm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Shifts and scales each variable to a mean of 0 and a deviation of 1, and drops constant ones.
 *
 * @param knees where above 0, the variable is first replaced by asinh(x / knee)
 */
record Standardiser(int[] axes, double[] knees, double[] means, double[] deviations) {
  private static final double CONSTANT = 1e-12;

  /** The knee lies at this share of the mean. */
  private static final double KNEE = 0.4;

  static Standardiser of(double[][] x) {
    return of(x, new double[x.length]);
  }

  /**
   * Takes something like the logarithm of each positive variable. A scale grows as a power of the
   * turbulence or wave height, so its logarithm is then nearly a plane.
   */
  static Standardiser logarithmic(double[][] x) {
    return of(
        x,
        Arrays.stream(x)
            .mapToDouble(row -> Numbers.quantile(row, 0) > 0 ? KNEE * Numbers.mean(row) : 0)
            .toArray());
  }

  private static Standardiser of(double[][] x, double[] knees) {
    int[] axes =
        IntStream.range(0, x.length)
            .filter(axis -> Numbers.sd(x[axis]) > CONSTANT * Math.abs(Numbers.mean(x[axis])))
            .toArray();
    if (axes.length == 0) {
      throw new LongTermException("All states are the same. Give the site a random variable.");
    }
    double[][] bent =
        new Standardiser(
                axes, knees, new double[axes.length], Numbers.tabulate(axes.length, a -> 1))
            .apply(x);
    return new Standardiser(
        axes,
        knees,
        Arrays.stream(bent).mapToDouble(Numbers::mean).toArray(),
        Arrays.stream(bent).mapToDouble(Numbers::sd).toArray());
  }

  double[][] apply(double[][] x) {
    double[][] z = new double[axes.length][x[0].length];
    for (int a = 0; a < axes.length; a++) {
      double knee = knees[axes[a]];
      double[] values = x[axes[a]];
      for (int i = 0; i < values.length; i++) {
        z[a][i] =
            ((knee > 0 ? FastMath.asinh(values[i] / knee) : values[i]) - means[a]) / deviations[a];
      }
    }
    return z;
  }
}
