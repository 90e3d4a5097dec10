package org.leeway.active;

import java.util.List;

/**
 * Makes the true calls of the limit state. The same settings and answers lead to the same points,
 * so a model that remembers its answers lets a stopped run go on where it was.
 */
@FunctionalInterface
public interface Model {
  /**
   * Returns g at each point of a batch, or NaN where the call gave no value.
   *
   * @param points the values of all variables, in SI; the calls are independent of each other
   */
  double[] values(List<double[]> points);
}
