package org.leeway.steps.kriging.internal;

import java.util.Arrays;
import org.leeway.kriging.Accuracy;
import org.leeway.kriging.LeaveOneOut;
import org.leeway.kriging.Surrogate;
import org.leeway.step.data.Data;

/** Responses beside what a surrogate made of points that it had not seen. */
record Trial(double[] actual, double[] predicted) {
  static Trial at(Observations rows, Surrogate surrogate) {
    double[] predicted = new double[rows.size()];
    surrogate.evaluate(rows.points(), rows.size(), predicted);
    return new Trial(rows.responses(), predicted);
  }

  static Trial of(LeaveOneOut each, Surrogate surrogate) {
    return new Trial(
        surrogate.data().responses(),
        Arrays.stream(each.means()).map(surrogate::response).toArray());
  }

  Accuracy accuracy() {
    return Accuracy.of(actual, predicted);
  }

  /** The keys {@code rmse}, {@code nrmse} and {@code r2}, each after a prefix. */
  Data measures(String prefix) {
    Accuracy accuracy = accuracy();
    return Data.builder()
        .put(prefix + "rmse", accuracy.rmse())
        .put(prefix + "nrmse", accuracy.nrmse())
        .put(prefix + "r2", accuracy.r2())
        .build();
  }

  Data.Builder values() {
    return Data.builder().put("actual", actual).put("predicted", predicted);
  }
}
