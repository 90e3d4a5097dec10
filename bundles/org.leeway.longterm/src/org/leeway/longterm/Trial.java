package org.leeway.longterm;

/**
 * A state that was simulated. Nobody may change the arrays.
 *
 * @param round 0 for the initial design
 * @param maxima one for each seed; NaN where the run failed
 * @param fit the location, ln scale and any shape; none if the maxima were too few or all alike
 */
public record Trial(int round, int regime, double[] u, double[] x, double[] maxima, double[] fit) {
  /** Whether it entered the process. */
  public boolean isUsed() {
    return fit.length > 0;
  }

  /** The number of its runs that failed. */
  public int failed() {
    return maxima.length - Numbers.finite(maxima).length;
  }

  /** In standard normal space; infinite across regimes. */
  double squaredDistanceTo(States states, int index) {
    double sum = states.regime()[index] == regime ? 0 : Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < u.length; axis++) {
      double gap = u[axis] - states.u()[axis][index];
      sum += gap * gap;
    }
    return sum;
  }
}
