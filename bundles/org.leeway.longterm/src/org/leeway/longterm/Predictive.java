package org.leeway.longterm;

import java.util.Arrays;
import org.leeway.linear.Elementwise;

/**
 * The probability of an exceedance at each state when the doubt about its parameters is counted. It
 * finds the states that the mean calls harmless only for want of runs.
 */
record Predictive(Integrand integrand, double[][][] covariances) {
  /** Standard deviations along the direction in which the parameters matter most. */
  private static final double[] STEPS = {-1.5, 0, 1.5, 3};

  private static final double[] WEIGHTS = {0.227, 0.546, 0.215, 0.012};
  private static final double LARGEST_VARIATE = 25;

  /**
   * How far a unit of each parameter moves the reduced variate of a level, which to first order is
   * how far it moves ln P.
   */
  static double[] leverage(double[] theta, double level) {
    double inverseScale = Math.exp(-theta[1]);
    double z = Math.max(0, Math.min(LARGEST_VARIATE, (level - theta[0]) * inverseScale));
    return Arrays.copyOf(new double[] {inverseScale, z, z * z / 2}, theta.length);
  }

  double conditional(int state, double level) {
    double[] theta = Numbers.column(integrand.parameters(), state);
    double[] leverage = leverage(theta, level);
    int count = theta.length;
    double[] direction =
        Numbers.tabulate(count, a -> Elementwise.dot(covariances[state][a], leverage, 0, count));
    double variance = Elementwise.dot(direction, leverage, 0, count);
    double inverseSd = variance > 0 ? 1 / Math.sqrt(variance) : 0;
    double[] moved = new double[count];
    double sum = 0;
    for (int k = 0; k < STEPS.length; k++) {
      for (int a = 0; a < count; a++) {
        moved[a] = theta[a] + STEPS[k] * inverseSd * direction[a];
      }
      sum += WEIGHTS[k] * integrand.conditional(moved, level);
    }
    return sum;
  }

  double[] terms(double level) {
    double[] weight = integrand.states().weight();
    return Numbers.tabulate(weight.length, i -> weight[i] * conditional(i, level));
  }

  double[] shares(Event event) {
    return event.blend(this::terms);
  }
}
