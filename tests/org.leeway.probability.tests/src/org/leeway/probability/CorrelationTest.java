package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.leeway.probability.Laws.assertRefused;
import static org.leeway.probability.Laws.declare;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationTest {
  private static final String NORMAL = "normal(mean=3, sd=2)";

  private static JointDistribution pair(String first, String second, double rho) {
    return declare("A=" + first, "B=" + second).correlation("A", "B", rho).build();
  }

  private static double gaussian(String first, String second, double rho) {
    return pair(first, second, rho).gaussianCorrelation("B", "A");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.5, 1e-9, 0.3, 0.8})
  void agreesWithTheClosedForms(double rho) {
    String wide = "lognormal(mean=5, cov=0.9)";
    String uniform = "uniform(min=0, max=3)";
    assertEquals(rho, gaussian(NORMAL, NORMAL, rho), 1e-14);
    assertEquals(rho * 0.9 / Math.sqrt(Math.log(1.81)), gaussian(NORMAL, wide, rho), 1e-13);
    assertEquals(
        Math.log1p(rho * 0.9 * 0.3) / Math.sqrt(Math.log(1.81) * Math.log(1.09)),
        gaussian(wide, "lognormal(mean=1, cov=0.3)", rho),
        1e-13);
    assertEquals(2 * Math.sin(Math.PI * rho / 6), gaussian(uniform, uniform, rho), 1e-13);
    assertEquals(rho * Math.sqrt(Math.PI / 3), gaussian(uniform, NORMAL, rho), 1e-13);
  }

  /** A plain double sum over u, which shares nothing with the series that fits the copula. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "gumbel(mean=1, sd=2); weibull(shape=0.8, scale=1); 0.7",
        "gamma(shape=0.5, scale=1); beta(alpha=0.5, beta=0.5); -0.6",
        "normal(mean=0, sd=1, lower=8); gev(location=0, scale=1, shape=0.2); 0.9"
      })
  void thePhysicalVariablesHaveThePearsonCorrelationAskedFor(
      String first, String second, double rho) {
    JointDistribution joint = pair(first, second, rho);
    Distribution a = Laws.law(first);
    Distribution b = Laws.law(second);
    double[] centre = {a.mean(), b.mean()};
    double covariance = 0;
    for (double u = -10; u <= 10; u += 0.25) {
      for (double v = -10; v <= 10; v += 0.25) {
        double[] x = Laws.physical(joint, u, v);
        covariance +=
            (x[0] - centre[0])
                * (x[1] - centre[1])
                * StandardNormal.density(u)
                * StandardNormal.density(v)
                / 16;
      }
    }
    assertEquals(rho, covariance / (a.sd() * b.sd()), 1e-9);
  }

  @Test
  void theDensityOfTwoNormalsIsTheBivariateOne() {
    double expected = -Math.log(2 * Math.PI * 4 * 0.8) - (1 + 2 * 0.6 * 2 + 4) / (2 * 0.64);
    assertEquals(expected, pair(NORMAL, NORMAL, 0.6).logDensity(new double[] {5, -1}), 1e-12);
  }

  @Test
  void anUnattainableValueGetsTheRangeThatIsPossible() {
    // The least correlation of two exponential variables is 1 - pi^2 / 6.
    assertRefused(
        () -> pair("exponential(mean=1)", "exponential(mean=2)", -0.7),
        "A and B",
        "between -0.6449 and 1.0000");
  }

  @Test
  void aContradictionNamesTheVariablesInItAndNoOthers() {
    ProbabilityException fault =
        assertRefused(
            () ->
                declare(
                        "A=" + NORMAL,
                        "Left=" + NORMAL,
                        "B=" + NORMAL,
                        "Right=" + NORMAL,
                        "C=" + NORMAL)
                    .correlation("Left", "Right", 0.5)
                    .correlation("A", "B", 0.9)
                    .correlation("C", "B", 0.9)
                    .build(),
            "among A, B and C",
            "not positive definite");
    assertFalse(fault.getMessage().contains("Left"));
  }

  @Test
  void refusesWhatHasNoPearsonCorrelation() {
    assertRefused(() -> pair(NORMAL, NORMAL, 1), "below 1", "constant(value=");
    assertRefused(() -> pair(NORMAL, NORMAL, Double.NaN), "but is NaN");
    assertRefused(() -> pair(NORMAL, "bernoulli(p=0.5)", 0.1), "Variable B", "discrete");
    assertRefused(() -> pair("constant(value=1)", NORMAL, 0.1), "Variable A", "constant");
    assertRefused(
        () -> pair(NORMAL, "gev(location=0, scale=1, shape=0.6)", 0.1),
        "no finite standard deviation");
    assertRefused(() -> declare("A=" + NORMAL).correlation("A", "A", 0.5).build(), "itself");
    assertRefused(
        () -> declare("Hs=" + NORMAL).correlation("Hs", "hs", 0.5).build(), "Did you mean 'Hs'?");
    assertRefused(
        () ->
            declare("A=" + NORMAL, "B=" + NORMAL)
                .correlation("A", "B", 0)
                .correlation("B", "A", 0.5)
                .build(),
        "given twice");
  }
}
