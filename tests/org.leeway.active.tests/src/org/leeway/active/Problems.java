package org.leeway.active;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.leeway.formula.Formula;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.Status;

/** Limit states of standard normal variables, and what a right answer looks like. */
final class Problems {
  static final ActiveSettings DEFAULTS = ActiveSettings.defaults();

  static final ReliabilityProblem FOUR_BRANCH =
      standard(2, "min(3 + 0.1*(x1 - x2)^2 - abs(x1 + x2)/sqrt(2), 7/sqrt(2) - abs(x1 - x2))");

  /** By polar quadrature. */
  static final double FOUR_BRANCH_PF = 2.222795e-3;

  static final ReliabilityProblem PARABOLA =
      standard(2, "2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2");

  /** By polar quadrature. */
  static final double PARABOLA_PF = 4.207306e-3;

  private Problems() {}

  static ReliabilityProblem standard(int count, String g) {
    JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
    for (int i = 1; i <= count; i++) {
      joint.variable("x" + i, DistributionSpec.parse("normal(mean=0,sd=1)"));
    }
    return ReliabilityProblem.of(joint.build(), Formula.parse(g));
  }

  static ActiveResult solve(ReliabilityProblem problem, ActiveSettings settings) {
    return ActiveLearning.solve(problem, settings, Workers.SERIAL, Progress.NONE);
  }

  static void assertRight(double pf, ActiveResult result) {
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(1, result.pf().orElseThrow() / pf, 0.05);
    assertBoundsHold(pf, result);
  }

  static void assertBoundsHold(double pf, ActiveResult result) {
    Estimate estimate = result.estimate().orElseThrow();
    assertTrue(
        estimate.lower() <= pf && pf <= estimate.upper(),
        pf + " is not from " + estimate.lower() + " to " + estimate.upper());
  }
}
