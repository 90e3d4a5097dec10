package org.leeway.formula;

import java.util.Arrays;

/** Stands in for a function that is not computed yet. */
enum AssumedFunction implements BlockFunction {
  INSTANCE;

  @Override
  public int arity() {
    return 0;
  }

  @Override
  public void evaluate(double[][] x, int count, double[] out) {
    Arrays.fill(out, 0, count, Double.NaN);
  }
}
