package org.leeway.site.internal;

import java.util.function.DoubleUnaryOperator;
import org.leeway.probability.NormalScoreDistribution;
import org.leeway.probability.StandardNormal;

/** A law of normal scores whose moments are found by quadrature. */
public abstract class ScoreLaw implements NormalScoreDistribution {
  private static final double STEP = 0.1;
  private static final int STEPS = 80;

  /** The standard normal value whose probability has this logarithm, exact in both tails. */
  public static double scoreOfLog(double logProbability) {
    return logProbability < -0.7
        ? StandardNormal.quantile(Math.exp(logProbability))
        : StandardNormal.inverseSurvival(-Math.expm1(logProbability));
  }

  @Override
  public double mean() {
    return average(x -> x);
  }

  @Override
  public double sd() {
    double mean = mean();
    return Math.sqrt(average(x -> (x - mean) * (x - mean)));
  }

  /** The trapezoidal rule, which converges fast on a smooth function times the normal density. */
  private double average(DoubleUnaryOperator function) {
    double sum = 0;
    for (int k = -STEPS; k <= STEPS; k++) {
      sum +=
          StandardNormal.density(k * STEP) * function.applyAsDouble(fromStandardNormal(k * STEP));
    }
    return sum * STEP;
  }
}
