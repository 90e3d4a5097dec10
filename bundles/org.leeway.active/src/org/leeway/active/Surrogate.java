package org.leeway.active;

import java.util.List;
import java.util.Optional;
import org.leeway.kriging.Kriging;
import org.leeway.reliability.internal.Vectors;

/**
 * Kriging of the warped limit state.
 *
 * @param inflation what its deviations are multiplied by, since it has erred by that much more
 */
record Surrogate(Kriging kriging, Warp warp, double inflation) {
  /** A variance below this share of the process's is lost in rounding. */
  private static final double LEAST_VARIANCE = 1e-15;

  /** Means and standard deviations at the points of a block. */
  record Prediction(double[] mean, double[] sd) {}

  Surrogate inflatedBy(double factor) {
    return new Surrogate(kriging, warp, factor);
  }

  double[] mean(double[][] u, int count) {
    double[] mean = new double[count];
    kriging.mean(u, count, mean);
    return mean;
  }

  double mean(double[] u) {
    return mean(Points.block(List.of(u)), 1)[0];
  }

  boolean fails(double[] u) {
    return mean(u) <= 0;
  }

  /** The direction in which the mean falls fastest at the origin, unless it is level there. */
  Optional<double[]> downhill() {
    double[] slope = new double[kriging.data().dimension()];
    kriging.meanGradient(new double[slope.length], slope);
    double steepness = Vectors.norm(slope);
    return steepness > 0 ? Optional.of(Points.scaled(slope, -1 / steepness)) : Optional.empty();
  }

  Prediction predict(double[][] u, int count) {
    double[] mean = new double[count];
    double[] sd = new double[count];
    kriging.predict(u, count, mean, sd);
    double floor = LEAST_VARIANCE * kriging.hyperparameters().variance();
    for (int point = 0; point < count; point++) {
      sd[point] = inflation * Math.sqrt(sd[point] + floor);
    }
    return new Prediction(mean, sd);
  }

  double[][] covariance(double[][] u, int count) {
    double[][] covariance = kriging.covariance(u, count, u, count);
    for (double[] row : covariance) {
      for (int point = 0; point < count; point++) {
        row[point] *= inflation * inflation;
      }
    }
    return covariance;
  }

  /**
   * By how many of its own deviations, without inflation, it missed a call that it had not seen.
   */
  double surprise(Call call) {
    Prediction expected = predict(Points.block(List.of(call.u)), 1);
    return inflation * Math.abs(warp.apply(call.g()) - expected.mean[0]) / expected.sd[0];
  }
}
