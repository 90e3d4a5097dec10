package org.leeway.reliability;

import org.leeway.formula.CompiledFormula;

/** A compiled formula as a limit state. */
class FormulaLimitState implements LimitState {
  private final CompiledFormula formula;

  FormulaLimitState(CompiledFormula formula) {
    this.formula = formula;
  }

  CompiledFormula formula() {
    return formula;
  }

  @Override
  public void evaluate(double[][] x, int count, double[] out) {
    formula.evaluate(x, count, out);
  }

  @Override
  public double value(double[] point) {
    return formula.value(point);
  }

  @Override
  public boolean isCheap() {
    return formula.isCheap();
  }

  /** A formula whose gradient is exact. */
  static final class Differentiable extends FormulaLimitState implements DifferentiableLimitState {
    Differentiable(CompiledFormula formula) {
      super(formula);
    }

    @Override
    public double gradient(double[] point, double[] gradientOut) {
      return formula().gradient(point, gradientOut);
    }
  }
}
