package org.leeway.site.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds the least value of a function of one variable in a range. */
public final class Minimum {
  private Minimum() {}

  /**
   * Looks at so many even steps, then refines about the best by Brent's method. NaN counts as
   * infinite.
   */
  public static double of(DoubleUnaryOperator function, double from, double to, int steps) {
    DoubleUnaryOperator bounded =
        x -> {
          double value = function.applyAsDouble(x);
          return value < 1e300 ? value : 1e300;
        };
    double step = (to - from) / steps;
    double best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= steps; k++) {
      double x = Math.min(to, from + k * step);
      double value = bounded.applyAsDouble(x);
      if (value < least) {
        least = value;
        best = x;
      }
    }
    return new BrentOptimizer(1e-8, 1e-5 * step)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(bounded::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(Math.max(from, best - step), Math.min(to, best + step), best))
        .getPoint();
  }
}
