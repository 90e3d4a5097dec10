package org.leeway.sensitivity;

import org.leeway.formula.Formula;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReliabilityProblem;

/** Responses from text. */
final class Responses {
  private Responses() {}

  static JointDistribution.Builder joint(String... variables) {
    JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
    for (int i = 0; i < variables.length; i++) {
      joint.variable("x" + (i + 1), DistributionSpec.parse(variables[i]));
    }
    return joint;
  }

  /** A formula of variables x1, x2, ... with these laws. */
  static Response of(String formula, String... variables) {
    return of(formula, joint(variables));
  }

  static Response of(String formula, JointDistribution.Builder joint) {
    ReliabilityProblem problem = ReliabilityProblem.of(joint.build(), Formula.parse(formula));
    return Response.of(problem.distribution(), problem.limitState(), problem.usedVariables());
  }
}
