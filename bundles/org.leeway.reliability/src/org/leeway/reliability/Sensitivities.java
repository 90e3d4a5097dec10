package org.leeway.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leeway.parallel.Progress;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.reliability.internal.Vectors;

/** The by-products of a design point. They cost one more gradient and no further search. */
final class Sensitivities {
  private Sensitivities() {}

  static List<VariableResult> at(
      Attempt.Converged point, StandardSpace space, JointDistribution joint, Progress progress) {
    double[] u = point.u();
    double[] x = space.physical(u);
    double[] spreads = spreads(joint, u, x);
    double[] betaByX = Vectors.divided(space.gradientByX(x, spreads), point.slope());
    double[] importance = point.alpha();
    if (!joint.isIndependent()) {
      double[] scaled = new double[x.length];
      Arrays.setAll(scaled, i -> spreads[i] > 0 ? -betaByX[i] * spreads[i] : 0);
      importance = Vectors.divided(scaled, Vectors.norm(scaled));
    }
    List<VariableResult> results = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      progress.checkCancelled();
      RandomVariable variable = joint.variable(i);
      Map<String, Double> byArgument = byArgument(joint, variable, u, betaByX);
      results.add(
          new VariableResult(variable, u[i], x[i], point.alpha()[i], importance[i], byArgument));
    }
    return List.copyOf(results);
  }

  /** Changing an argument shifts g at the design point, which moves beta by that over |dg/du|. */
  private static Map<String, Double> byArgument(
      JointDistribution joint, RandomVariable variable, double[] u, double[] betaByX) {
    Map<String, Double> derivatives = new LinkedHashMap<>();
    double[] shift = new double[u.length];
    for (String argument : variable.spec().arguments().keySet()) {
      joint.argumentDerivative(variable.name(), argument, u, shift);
      double derivative = 0;
      for (int i = 0; i < shift.length; i++) {
        derivative += shift[i] == 0 || betaByX[i] == 0 ? 0 : shift[i] * betaByX[i];
      }
      if (Double.isFinite(derivative)) {
        derivatives.put(argument, derivative);
      }
    }
    return derivatives;
  }

  /** The standard deviation of each variable when the map from u is linearised at the point. */
  private static double[] spreads(JointDistribution joint, double[] u, double[] x) {
    double[] spreads = new double[u.length];
    if (joint.isIndependent()) {
      Arrays.fill(spreads, 1);
      joint.pullBack(u, x, spreads, spreads);
      return spreads;
    }
    for (int i = 0; i < u.length; i++) {
      double[] row = Vectors.axis(u.length, i);
      joint.pullBack(u, x, row, row);
      spreads[i] = Vectors.norm(row);
    }
    return spreads;
  }
}
