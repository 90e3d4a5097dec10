package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.probability.Laws.assertRefused;
import static org.leeway.probability.Laws.assertRelative;
import static org.leeway.probability.Laws.declare;
import static org.leeway.probability.Laws.joint;
import static org.leeway.probability.Laws.physical;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TransformTest {
  private final JointDistribution mixed =
      declare(
              "F=gamma(shape=1 + E, scale=A, lower=0.1)",
              "A=lognormal(mean=2, cov=0.3)",
              "E=weibull(mean=A + C, cov=0.1 + 0.05*A)",
              "B=gumbel(mean=1, sd=2)",
              "G=normal(mean=0, sd=1, lower=3)",
              "C=beta(alpha=2, beta=3, min=1, max=4)")
          .correlation("C", "A", 0.5)
          .correlation("B", "C", -0.3)
          .build();
  private final Random random = new Random(4);

  private double[] randomPoint() {
    return random.doubles(mixed.dimension(), -3, 3).toArray();
  }

  @Test
  void theTwoMapsUndoEachOther() {
    for (int trial = 0; trial < 200; trial++) {
      double[] u = randomPoint();
      double[] back = new double[u.length];
      mixed.toStandard(physical(mixed, u), back);
      assertArrayEquals(u, back, 1e-10);
    }
  }

  @Test
  void aBlockAgreesWithItsPointsAlsoInPlace() {
    int count = 40;
    double[][] u = new double[mixed.dimension()][];
    Arrays.setAll(u, i -> random.doubles(count, -3, 3).toArray());
    double[][] x = new double[u.length][count];
    mixed.toPhysical(u, x, count);
    for (int i = 0; i < count; i++) {
      int place = i;
      double[] point = Arrays.stream(u).mapToDouble(column -> column[place]).toArray();
      mixed.toPhysical(point, point);
      assertArrayEquals(
          point, Arrays.stream(x).mapToDouble(column -> column[place]).toArray(), 1e-11);
    }
    mixed.toPhysical(u, u, count);
    assertArrayEquals(x, u);
  }

  @Test
  void theJacobianAgreesWithDifferencesOfTheMap() {
    for (int trial = 0; trial < 20; trial++) {
      double[] u = randomPoint();
      double[][] jacobian = mixed.jacobian(u);
      for (int j = 0; j < u.length; j++) {
        double[] above = u.clone();
        double[] below = u.clone();
        above[j] += 1e-5;
        below[j] -= 1e-5;
        for (int i = 0; i < u.length; i++) {
          double expected = (physical(mixed, above)[i] - physical(mixed, below)[i]) / 2e-5;
          assertEquals(expected, jacobian[i][j], 1e-7 * (1 + Math.abs(expected)));
        }
      }
    }
  }

  @Test
  void theDensityIsTheNormalOneOverTheJacobiansDeterminant() {
    double[] u = randomPoint();
    double[][] jacobian = mixed.jacobian(u);
    double expected = 0;
    for (int i = 0; i < u.length; i++) {
      // In the order of dependence, the Jacobian is triangular.
      expected += StandardNormal.logDensity(u[i]) - Math.log(jacobian[i][i]);
    }
    assertEquals(expected, mixed.logDensity(physical(mixed, u)), 1e-10);
  }

  private static double[] derivative(
      JointDistribution joint, String variable, String argument, double... u) {
    double[] out = new double[u.length];
    joint.argumentDerivative(variable, argument, u, out);
    return out;
  }

  @Test
  void differentiatesByTheArgumentsAsTheUserGaveThem() {
    JointDistribution bySd = joint("X=normal(mean=0, sd=2e7)");
    assertRelative(1, derivative(bySd, "X", "mean", 3)[0], 1e-12);
    assertRelative(3, derivative(bySd, "X", "sd", 3)[0], 1e-12);
    assertRelative(
        1.3, derivative(joint("X=normal(mean=355 MPa, cov=0.1)"), "X", "mean", 3)[0], 1e-12);
    assertRelative(1, derivative(joint("X=constant(value=0)"), "X", "value", 3)[0], 1e-12);

    double sigma = Math.sqrt(Math.log(1.04));
    double x = 5 * Math.exp(-3 * sigma - sigma * sigma / 2);
    assertRelative(
        x * (-3 - sigma) * 0.2 / (1.04 * sigma),
        derivative(joint("X=lognormal(mean=5, cov=0.2)"), "X", "cov", -3)[0],
        1e-10);

    double hazard = -Math.log(StandardNormal.survival(2));
    assertRelative(
        -7 * Math.sqrt(hazard) * Math.log(hazard) / 4,
        derivative(joint("X=weibull(shape=2, scale=7)"), "X", "shape", 2)[0],
        1e-10);

    // The first step would pass a fractile of 1.
    JointDistribution rare = joint("X=normal(characteristic=9, fractile=0.9999, sd=1)");
    assertRelative(
        -1 / StandardNormal.density(StandardNormal.quantile(0.9999)),
        derivative(rare, "X", "fractile", 1)[0],
        1e-9);
  }

  @Test
  void anArgumentReachesDescendantsAndCorrelatedVariables() {
    JointDistribution chain = joint("A=normal(mean=3, sd=1)", "B=normal(mean=A^2, sd=2)");
    assertArrayEquals(new double[] {1, 8}, derivative(chain, "A", "mean", 1, 0.5), 1e-11);
    assertArrayEquals(new double[] {0, 1}, derivative(chain, "B", "mean", 1, 0.5), 1e-11);
    assertArrayEquals(new double[] {0, 0.5}, derivative(chain, "B", "sd", 1, 0.5), 1e-11);

    // B = r u, where r = rho sqrt(exp(sigma^2) - 1) / sigma keeps the Pearson correlation.
    JointDistribution pair =
        declare("A=lognormal(mu=0, sigma=1)", "B=normal(mean=0, sd=1)")
            .correlation("A", "B", 0.5)
            .build();
    double cov = Math.sqrt(Math.E - 1);
    assertRelative(2 * 0.5 * (Math.E / cov - cov), derivative(pair, "A", "sigma", 2, 0)[1], 1e-9);
  }

  @Test
  void withArgumentLeavesTheOriginal() {
    JointDistribution original = joint("X=normal(mean=10, cov=0.1)");
    JointDistribution changed = original.withArgument("X", "mean", 20);
    assertEquals(22, physical(changed, 1)[0]);
    assertEquals(20, changed.variable(0).arguments().get("mean"));
    assertEquals(11, physical(original, 1)[0]);
    assertRefused(() -> original.withArgument("X", "sd", 1), "which are mean, cov");
    assertRefused(() -> original.withArgument("X", "cov", Double.NaN), "Variable X", "cov must be");
  }
}
