package org.leeway.reliability;

import static org.leeway.reliability.internal.Vectors.addTo;
import static org.leeway.reliability.internal.Vectors.dot;

import java.util.ArrayList;
import java.util.List;
import org.leeway.reliability.internal.Vectors;

/**
 * A limited-memory BFGS estimate of the inverse Hessian of the Lagrangian. It starts as the
 * identity, with which the search takes the classic Hasofer-Lind-Rackwitz-Fiessler step.
 */
final class InverseHessian {
  private static final int MEMORY = 12;
  private static final double MIN_CURVATURE_SHARE = 0.2;

  private record Pair(double[] step, double[] change, double curvature) {}

  private final List<Pair> pairs = new ArrayList<>();

  boolean isIdentity() {
    return pairs.isEmpty();
  }

  void reset() {
    pairs.clear();
  }

  /**
   * Learns from a step and the change of the Lagrangian's gradient over it. Powell's damping mixes
   * in the change that was predicted, which keeps the estimate positive definite.
   */
  void update(double[] step, double[] change, double[] predictedChange) {
    double predicted = dot(step, predictedChange);
    double seen = dot(step, change);
    double[] damped = change;
    if (seen < MIN_CURVATURE_SHARE * predicted) {
      double share = (1 - MIN_CURVATURE_SHARE) * predicted / (predicted - seen);
      damped = Vectors.plus(Vectors.times(share, change), 1 - share, predictedChange);
    }
    double curvature = dot(step, damped);
    if (curvature > 0 && Double.isFinite(curvature)) {
      if (pairs.size() == MEMORY) {
        pairs.remove(0);
      }
      pairs.add(new Pair(step, damped, curvature));
    }
  }

  double[] times(double[] vector) {
    double[] result = vector.clone();
    double[] weights = new double[pairs.size()];
    for (int k = pairs.size() - 1; k >= 0; k--) {
      Pair pair = pairs.get(k);
      weights[k] = dot(pair.step(), result) / pair.curvature();
      addTo(result, -weights[k], pair.change());
    }
    for (int k = 0; k < pairs.size(); k++) {
      Pair pair = pairs.get(k);
      addTo(result, weights[k] - dot(pair.change(), result) / pair.curvature(), pair.step());
    }
    return result;
  }
}
