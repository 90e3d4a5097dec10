package org.leeway.longterm;

import java.util.Arrays;
import java.util.List;

/**
 * The GEV shape that the maxima of many states suggest together, with its standard error. It is 0
 * if they follow Gumbel's law.
 */
public record TailShape(double shape, double error) {
  /** Gumbel's L-skewness, and its derivative by the shape. */
  private static final double SKEWNESS = 2 * Math.log(3) / Math.log(2) - 3;

  private static final double SKEWNESS_SLOPE = 0.6427;
  private static final double SIGNIFICANT = 3;

  /**
   * Sample L-moments are unbiased, so l3 - 0.17 l2 has the mean 0 under Gumbel's law however few
   * the seeds.
   *
   * @param scales the law's scale at each state, which must owe little to that state's own maxima
   */
  static TailShape of(List<double[]> maxima, double[] scales) {
    double[] excess = new double[maxima.size()];
    double[] spread = new double[maxima.size()];
    for (int i = 0; i < excess.length; i++) {
      double[] y = Arrays.stream(maxima.get(i)).sorted().toArray();
      double n = y.length;
      for (int k = 0; k < n; k++) {
        double below = k / (n - 1);
        double second = (2 * below - 1) * y[k] / n / scales[i];
        double third = (6 * below * (k - 1) / (n - 2) - 6 * below + 1) * y[k] / n / scales[i];
        spread[i] += second;
        excess[i] += third - SKEWNESS * second;
      }
    }
    double unit = SKEWNESS_SLOPE * Numbers.mean(spread);
    return new TailShape(
        Numbers.mean(excess) / unit, Numbers.sd(excess) / Math.sqrt(excess.length) / unit);
  }

  /** Whether the tail is clearly heavier than Gumbel's, which then errs on the unsafe side. */
  public boolean isHeavier() {
    return shape > SIGNIFICANT * error;
  }

  /** Whether the tail is clearly lighter than Gumbel's. */
  public boolean isLighter() {
    return shape < -SIGNIFICANT * error;
  }
}
