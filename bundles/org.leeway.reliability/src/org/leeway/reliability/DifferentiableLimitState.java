package org.leeway.reliability;

/** A limit state that knows its exact gradient. FORM takes differences of any other. */
public interface DifferentiableLimitState extends LimitState {
  /** Writes the derivative by each variable to {@code gradientOut} and returns g. */
  double gradient(double[] point, double[] gradientOut);
}
