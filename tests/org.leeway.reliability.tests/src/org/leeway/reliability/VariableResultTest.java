package org.leeway.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.parallel.Progress;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.JointDistribution;
import org.leeway.units.Unit;

/** Expected values are derivatives of the closed form beta = mean(g) / sd(g) for normal g. */
class VariableResultTest {
  private static final String R = "R=normal(mean=30,cov=0.1)";
  private static final String S = "S=normal(mean=15,sd=4)";

  @Test
  void givesTheDesignPointAndTheDerivativeByEachArgumentAsGiven() {
    for (ReliabilityProblem problem :
        Problems.bothWays(Problems.of("R - k*S", R, S, "k=constant(value=1)"))) {
      List<VariableResult> results = Problems.form(problem).variables();
      VariableResult resistance = results.get(0);
      assertEquals(-0.6, resistance.alpha(), 1e-6);
      assertEquals(-0.6, resistance.importance(), 1e-6);
      assertEquals(-1.8, resistance.u(), 1e-6);
      assertEquals(24.6, resistance.designValue(), 1e-5);
      assertEquals(List.of("mean", "cov"), List.copyOf(resistance.sensitivities().keySet()));
      assertEquals(0.2 - 0.36 * 0.1, resistance.sensitivities().get("mean"), 1e-6);
      assertEquals(-0.36 * 30, resistance.sensitivities().get("cov"), 1e-5);
      assertEquals(-0.2, results.get(1).sensitivities().get("mean"), 1e-6);
      assertEquals(-0.48, results.get(1).sensitivities().get("sd"), 1e-6);
      assertEquals(0, results.get(2).alpha());
      assertEquals(-24.6 / 5, results.get(2).sensitivities().get("value"), 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"R - S, 15, 0.98", "R + S, -15, 0.02"})
  void partialFactorsExceedOneForALoadOfEitherSign(
      String limitState, double load, double fractile) {
    JointDistribution.Builder joint =
        Problems.variables()
            .variable("R", DistributionSpec.parse("normal(mean=30,sd=3)"), Unit.ONE, 0.05)
            .variable(
                "S", DistributionSpec.parse("normal(mean=" + load + ",sd=4)"), Unit.ONE, fractile)
            .variable("unused", DistributionSpec.parse("normal(mean=1,sd=1)"), Unit.ONE, 0.5);
    List<VariableResult> results = Problems.form(Problems.of(limitState, joint)).variables();
    assertEquals(
        (30 - 3 * 1.6448536270) / 24.6, results.get(0).partialFactor().orElseThrow(), 1e-8);
    assertEquals(
        24.6 / (15 + 4 * 2.0537489106), results.get(1).partialFactor().orElseThrow(), 1e-8);
    assertEquals(OptionalDouble.empty(), results.get(2).partialFactor());
  }

  @Test
  void theImportanceOfCorrelatedVariablesDoesNotDependOnTheirOrder() {
    for (String[] order : new String[][] {{R, S}, {S, R}}) {
      JointDistribution.Builder joint = Problems.variables(order).correlation("R", "S", 0.5);
      for (ReliabilityProblem problem : Problems.bothWays(Problems.of("R - S", joint))) {
        FormResult result = Problems.form(problem);
        VariableResult load = result.variables().get(problem.distribution().indexOf("S"));
        double beta = 15 / Math.sqrt(13);
        assertEquals(beta, result.beta().orElseThrow(), 1e-6);
        assertEquals(0.8, load.importance(), 1e-6);
        assertEquals(-beta * (4 - 0.5 * 3) / 13, load.sensitivities().get("sd"), 1e-5);
      }
    }
  }

  @Test
  void reachesTheParentsOfAConditionalVariable() {
    FormResult result =
        Problems.form(Problems.of("25 - S", "S=normal(mean=2*H,sd=3)", "H=normal(mean=5,sd=2)"));
    assertEquals(3, result.beta().orElseThrow(), 1e-6);
    assertEquals(-0.2, result.variables().get(0).sensitivities().get("mean"), 1e-6);
    assertEquals(-0.4, result.variables().get(1).sensitivities().get("mean"), 1e-6);
    assertEquals(0.8, result.variables().get(1).alpha(), 1e-6);
  }

  @Test
  void derivativesForSkewedLawsAgreeWithSolvingAgain() {
    ReliabilityProblem problem = Problems.monopile(0.5);
    FormSettings tight = FormSettings.defaults().withTolerance(1e-8);
    for (VariableResult result : Problems.form(problem).variables()) {
      result
          .variable()
          .arguments()
          .forEach(
              (argument, value) -> {
                double[] betas = new double[2];
                for (int side = 0; side < 2; side++) {
                  JointDistribution moved =
                      problem
                          .distribution()
                          .withArgument(result.name(), argument, value + (side - 0.5) * 1e-4);
                  betas[side] =
                      Form.search(
                              ReliabilityProblem.of(moved, problem.limitState()),
                              tight,
                              Progress.NONE)
                          .beta()
                          .orElseThrow();
                }
                assertEquals(
                    (betas[1] - betas[0]) / 1e-4,
                    result.sensitivities().get(argument),
                    2e-3,
                    result.name() + " " + argument);
              });
    }
  }
}
