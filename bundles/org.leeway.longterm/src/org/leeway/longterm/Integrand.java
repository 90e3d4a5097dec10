package org.leeway.longterm;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Weighted states with the short-term law at each: the terms of the long-term integral. Nobody may
 * change the arrays.
 *
 * @param parameters the location, ln scale and any shape, as {@code parameters[which][state]}
 * @param blocks the length of a state over that of the runs that the law describes
 */
public record Integrand(States states, ShortTermLaw law, double[][] parameters, double blocks) {
  /** Below this, two terms of the series of 1 - exp(-x) are exact to ten digits. */
  private static final double SMALL_RATE = 1e-5;

  /** The probability that a state's maximum exceeds a level. */
  public double conditional(int state, double level) {
    return exceedance(
        (level - parameters[0][state]) * Math.exp(-parameters[1][state]), shape(state));
  }

  /** The same, had the state these parameters. */
  double conditional(double[] theta, double level) {
    return exceedance((level - theta[0]) * Math.exp(-theta[1]), theta.length > 2 ? theta[2] : 0);
  }

  /** The probability that any state's maximum exceeds a level, as a function to call often. */
  DoubleUnaryOperator total() {
    double[] inverseScale = Arrays.stream(parameters[1]).map(log -> Math.exp(-log)).toArray();
    double[] weight = states.weight();
    return level -> {
      double sum = 0;
      for (int i = 0; i < weight.length; i++) {
        sum += weight[i] * exceedance((level - parameters[0][i]) * inverseScale[i], shape(i));
      }
      return sum;
    };
  }

  /** Each state's term at a level. */
  double[] terms(double level) {
    return Numbers.tabulate(states.size(), i -> states.weight()[i] * conditional(i, level));
  }

  Integrand withParameters(double[][] others) {
    return new Integrand(states, law, others, blocks);
  }

  /**
   * About so many of the states, each kept with a chance in proportion to its importance and
   * weighted up by it.
   */
  Integrand thinned(double[] importance, int count) {
    double[] shares = Numbers.shares(importance);
    double[] chance = Arrays.stream(shares).map(share -> Math.min(1, count * share)).toArray();
    IntStream.Builder kept = IntStream.builder();
    double due = 0.5;
    for (int i = 0; i < chance.length; i++) {
      due += chance[i];
      if (due >= 1) {
        due -= 1;
        kept.add(i);
      }
    }
    int[] indices = kept.build().toArray();
    double[] weights =
        Arrays.stream(indices).mapToDouble(i -> states.weight()[i] / chance[i]).toArray();
    return new Integrand(
        states.select(indices).withWeights(weights),
        law,
        Numbers.pick(parameters, indices),
        blocks);
  }

  private double shape(int state) {
    return parameters.length > 2 ? parameters[2][state] : 0;
  }

  private double exceedance(double z, double shape) {
    double rate = blocks * law.rate(z, shape);
    return rate < SMALL_RATE ? rate * (1 - rate / 2) : -Math.expm1(-rate);
  }
}
