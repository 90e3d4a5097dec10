package org.leeway.kriging;

/**
 * Each training response as the other points predict it, in the order given. All repeats of a point
 * are left out with it, or they would predict each other. The hyperparameters stay those of all
 * points. A point without which the trend is undetermined has NaN. Immutable.
 */
public final class LeaveOneOut {
  private final double[] means;
  private final double[] variances;

  LeaveOneOut(double[] means, double[] variances) {
    this.means = means;
    this.variances = variances;
  }

  /** The predictions. */
  public double[] means() {
    return means.clone();
  }

  /** The variance of each prediction's error, which includes the response's own noise. */
  public double[] variances() {
    return variances.clone();
  }
}
