package org.leeway.formula;

/**
 * A function from outside, such as a surrogate, that formulas can call by name. It must be
 * thread-safe and give the same value for the same arguments.
 */
public interface BlockFunction {
  /** Returns the number of arguments. */
  int arity();

  /**
   * Writes the values at the first {@code count} points of {@code x[argument][point]} to {@code
   * out}. It must neither change nor keep {@code x}. Points may lie in a branch of an {@code if}
   * that is not taken, so a point outside the domain should give NaN rather than an exception.
   */
  void evaluate(double[][] x, int count, double[] out);

  /** Tells whether thousands of calls cost next to nothing, so that a solver can search widely. */
  default boolean isCheap() {
    return false;
  }
}
