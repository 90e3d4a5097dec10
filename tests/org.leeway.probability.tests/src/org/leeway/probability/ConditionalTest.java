package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.probability.Laws.assertRefused;
import static org.leeway.probability.Laws.assertRelative;
import static org.leeway.probability.Laws.declare;
import static org.leeway.probability.Laws.joint;
import static org.leeway.probability.Laws.physical;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.leeway.units.Unit;

class ConditionalTest {
  /** Vanem and Bitner-Gregersen (2012), with the period declared before the height. */
  private static JointDistribution seaState() {
    return joint(
        "Tz=lognormal(mu=0.1 + 1.489*Hs^0.1901, sigma=0.04 + 0.1748*exp(-0.2243*Hs))",
        "Hs=weibull(scale=2.776 m, shape=1.471, location=0.8888)");
  }

  @Test
  void givesThePointsOfThePublishedContour() {
    double beta = 4.348787;
    assertArrayEquals(new double[] {13.69724, 15.83013}, physical(seaState(), 0, beta), 1e-5);
    assertArrayEquals(new double[] {12.16011, 3.05257}, physical(seaState(), beta, 0), 1e-5);
    assertArrayEquals(new double[] {4.74110, 0.88966}, physical(seaState(), 0, -beta), 1e-5);
  }

  @Test
  void describesItsVariablesInTheUsersOrder() {
    JointDistribution sea = seaState();
    assertEquals(List.of("Tz", "Hs"), sea.names());
    assertEquals(List.of("Hs"), sea.variable("Tz").parents());
    assertTrue(sea.variable("Tz").marginal().isEmpty());
    assertFalse(sea.isIndependent());
    assertEquals(List.of(), sea.warnings());
    assertEquals(
        Map.of("scale", 2.776, "shape", 1.471, "location", 0.8888), sea.variable("Hs").arguments());
  }

  @Test
  void pullsBackThroughAChainAsTheClosedFormDoes() {
    JointDistribution chain =
        joint(
            "C=normal(mean=A*B, sd=2)",
            "A=normal(mean=3, sd=0.5)",
            "B=lognormal(mu=A/3, sigma=0.1*A)");
    double[] u = {0.7, -1.2, 2.1};
    double a = 3 + 0.5 * u[1];
    double b = Math.exp(a / 3 + 0.1 * a * u[2]);
    double byA = b * (1.0 / 3 + 0.1 * u[2]);
    double[][] jacobian = chain.jacobian(u);
    assertArrayEquals(new double[] {2, 0.5 * (b + a * byA), a * b * 0.1 * a}, jacobian[0], 1e-11);
    assertArrayEquals(new double[] {0, 0.5, 0}, jacobian[1], 0);
    assertArrayEquals(new double[] {0, 0.5 * byA, b * 0.1 * a}, jacobian[2], 1e-11);
  }

  @Test
  void anInvalidArgumentGivesNaNThereAndIsExplained() {
    JointDistribution joint =
        joint(
            "A=normal(mean=1 mm, sd=1 mm)", "B=normal(mean=0, sd=A)", "C=normal(mean=B, sd=1 mm)");
    assertArrayEquals(new double[] {2e-3, 2e-3, 3e-3}, physical(joint, 1, 1, 1), 1e-18);
    assertEquals(Optional.empty(), joint.explain(physical(joint, 1, 1, 1)));

    double[] x = physical(joint, -3, 1, 1);
    assertArrayEquals(new double[] {-2e-3, Double.NaN, Double.NaN}, x, 1e-18);
    ProbabilityException why = joint.explain(x).orElseThrow();
    assertEquals(Optional.of("B"), why.variable());
    assertEquals(Optional.of("sd"), why.argument());
    assertTrue(why.getMessage().contains("A = -2 mm: sd must be above 0"), why.getMessage());

    double[][] block = new double[3][500];
    joint.sample(RandomStream.of(1, 0), block, 500);
    for (int i = 0; i < 500; i++) {
      assertEquals(block[0][i] <= 0, Double.isNaN(block[1][i]));
      assertEquals(block[0][i] <= 0, Double.isNaN(block[2][i]));
    }
  }

  @Test
  void aFixedArgumentThatIsNeverValidIsRefusedAtOnce() {
    assertRefused(
        () -> joint("A=normal(mean=1, sd=1)", "B=normal(mean=A, sd=-1)"),
        "Variable B",
        "sd must be above 0");
  }

  @Test
  void refusesCycles() {
    assertRefused(() -> joint("A=normal(mean=A, sd=1)"), "A -> A");
    assertRefused(
        () -> joint("D=normal(mean=A, sd=1)", "A=normal(mean=B, sd=1)", "B=normal(mean=0, sd=A)"),
        ": A -> B -> A.");
  }

  @Test
  void takesALongChainDeclaredBackwards() {
    JointDistribution.Builder builder = declare();
    for (int i = 2000; i > 0; i--) {
      builder.variable("x" + i, DistributionSpec.parse("normal(sd=1, mean=1 + x" + (i - 1) + ")"));
    }
    builder.variable("x0", DistributionSpec.parse("constant(value=0)"));
    assertEquals(2000, physical(builder.build(), new double[2001])[0]);
  }

  @Test
  void refusesWhatHasNoMeaningForAConditionalVariable() {
    String[] pair = {"A=normal(mean=1, sd=1)", "B=normal(mean=A, sd=1)"};
    assertRefused(() -> declare(pair).correlation("A", "B", 0.5).build(), "B", "conditional");
    assertRefused(() -> joint(pair).withArgument("B", "mean", 1), "formula of other variables");
    assertRefused(
        () ->
            declare(pair)
                .variable("C", DistributionSpec.parse("normal(mean=A, sd=1)"), Unit.ONE, 0.05)
                .build(),
        "Variable C",
        "Remove its fractile");
  }

  @Test
  void tellsDiscreteAndConstantVariablesApart() {
    JointDistribution joint =
        joint(
            "A=uniform(min=0, max=1)",
            "B=bernoulli(p=A)",
            "C=constant(value=2)",
            "D=constant(value=C*A)",
            "E=bernoulli(p=0.5)");
    assertEquals(
        List.of(false, true, false, false, true),
        joint.variables().stream().map(RandomVariable::isDiscrete).toList());
    assertEquals(
        List.of(false, false, true, false, false),
        joint.variables().stream().map(RandomVariable::isConstant).toList());
    assertArrayEquals(
        new double[] {2 / Math.sqrt(2 * Math.PI), 0, 0, 0, 0},
        joint.jacobian(new double[5])[3],
        1e-14);
  }

  @Test
  void theDensityIsTheProductOfTheConditionalOnes() {
    JointDistribution joint = joint("B=exponential(rate=A)", "A=uniform(min=1, max=5)");
    assertRelative(Math.log(2 * Math.exp(-6) / 4), joint.logDensity(new double[] {3, 2}), 1e-14);
    assertEquals(Double.NEGATIVE_INFINITY, joint.logDensity(new double[] {3, -2}));
    assertRelative(0.5, joint.lawAt("B", new double[] {3, 2}).mean(), 1e-15);
  }
}
