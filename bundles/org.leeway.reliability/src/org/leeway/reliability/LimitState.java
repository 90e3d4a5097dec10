package org.leeway.reliability;

import org.leeway.formula.CompiledFormula;

/**
 * A function g of the variables that is at or below 0 where the structure fails. It must be
 * thread-safe and give the same value for the same point. Where it is undefined it gives NaN.
 */
@FunctionalInterface
public interface LimitState {
  /**
   * Writes g at the first {@code count} points of {@code x[variable][point]} to {@code out}. It
   * must neither change nor keep {@code x}.
   */
  void evaluate(double[][] x, int count, double[] out);

  /** Returns g at one point. */
  default double value(double[] point) {
    double[][] x = new double[point.length][1];
    for (int i = 0; i < point.length; i++) {
      x[i][0] = point[i];
    }
    double[] out = new double[1];
    evaluate(x, 1, out);
    return out[0];
  }

  /** Tells whether thousands of calls cost next to nothing, so that FORM can search widely. */
  default boolean isCheap() {
    return false;
  }

  /** Returns the limit state of a formula whose inputs are the variables, in their order. */
  static LimitState of(CompiledFormula formula) {
    return formula.hasExactGradient()
        ? new FormulaLimitState.Differentiable(formula)
        : new FormulaLimitState(formula);
  }
}
