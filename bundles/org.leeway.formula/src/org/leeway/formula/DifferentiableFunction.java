package org.leeway.formula;

/** A {@link BlockFunction} that knows its exact gradient. */
public interface DifferentiableFunction extends BlockFunction {
  /** Writes the derivative by each argument to {@code gradientOut} and returns the value. */
  double gradient(double[] point, double[] gradientOut);
}
