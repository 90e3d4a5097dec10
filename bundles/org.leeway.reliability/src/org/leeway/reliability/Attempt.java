package org.leeway.reliability;

import java.util.List;

/** How one local search ended. */
sealed interface Attempt {
  /** The last iterate, in standard normal space. */
  double[] u();

  List<Iteration> history();

  /**
   * A point on the limit state whose normal goes through the origin.
   *
   * @param alpha the unit normal, towards failure
   * @param slope the length of the gradient
   */
  record Converged(double[] u, double[] alpha, double beta, double slope, List<Iteration> history)
      implements Attempt {
    double distance() {
      return Math.abs(beta);
    }
  }

  /** A search without an answer. With status INVALID, u is where the limit state is NaN. */
  record Failed(Status status, String reason, double[] u, List<Iteration> history)
      implements Attempt {}
}
