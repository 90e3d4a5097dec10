package org.leeway.chaos;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.design.DesignSpace;
import org.leeway.design.Hypercube;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;

class SparseChaosTest {
  private static final String ANGLE = "uniform(min=-pi,max=pi)";
  private static final String NORMAL = "normal(mean=0,sd=1)";

  private static JointDistribution joint(String... laws) {
    JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
    for (int i = 0; i < laws.length; i++) {
      joint.variable("x" + i, DistributionSpec.parse(laws[i]));
    }
    return joint.build();
  }

  private static Distribution law(String text) {
    return joint(text).variable(0).marginal().orElseThrow();
  }

  private static ChaosFit fit(
      ToDoubleFunction<double[]> model, int rows, long seed, String... laws) {
    double[][] x =
        DesignSpace.inDistribution(joint(laws))
            .toPhysical(Hypercube.empty(laws.length, seed).plus(rows).points());
    double[] y = new double[rows];
    Arrays.setAll(
        y, row -> model.applyAsDouble(Arrays.stream(x).mapToDouble(v -> v[row]).toArray()));
    List<Marginal> marginals =
        Arrays.stream(laws).map(text -> Marginal.of(law(text)).orLogarithm()).toList();
    return SparseChaos.fit(marginals, x, y, 15, Workers.SERIAL, Progress.NONE);
  }

  private static double ishigami(double[] x) {
    return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
  }

  @Test
  void thePolynomialsAreHermitesLegendresAndLaguerres() {
    Polynomials hermite = Measure.of(law("normal(mean=3e8,sd=2e7)")).polynomials(15, false);
    Polynomials legendre = Measure.of(law(ANGLE)).polynomials(15, false);
    Polynomials laguerre = Measure.of(law("exponential(mean=2)")).polynomials(15, false);
    for (int k = 1; k <= 15; k++) {
      assertEquals(Math.sqrt(k), hermite.b()[k - 1], 1e-10);
      assertEquals(k * Math.sqrt(3 / (4.0 * k * k - 1)), legendre.b()[k - 1], 1e-10);
      assertEquals(k, laguerre.b()[k - 1], 1e-8);
      assertEquals(2 * (k - 1), laguerre.a()[k - 1], 1e-8);
    }
  }

  @Test
  void aLawHasNoMorePolynomialsThanMomentsOrValues() {
    assertEquals(1, Measure.of(law("bernoulli(p=0.3)")).polynomials(9, false).degree());
    assertEquals(0.3, Measure.of(law("bernoulli(p=0.3)")).polynomials(9, false).centre(), 1e-15);
    // A GEV has moments below 1 / shape, and degree k needs 2k of them.
    assertEquals(
        2, Measure.of(law("gev(location=0,scale=1,shape=0.18)")).polynomials(9, false).degree());
    assertFalse(Marginal.of(law("gev(location=0,scale=1,shape=0.6)")).hasPolynomials());
  }

  @Test
  void theCandidatesAreThoseWithinTheNorm() {
    int[] highest = {9, 9, 9};
    assertEquals(55, Term.upTo(5, 1, highest, 99).orElseThrow().size());
    assertEquals(3 * 4 + 3, Term.upTo(4, 0.5, highest, 99).orElseThrow().size());
    assertTrue(Term.upTo(5, 1, highest, 54).isEmpty());
  }

  @Test
  void theLeaveOneOutErrorIsThatOfRefitting() {
    NestedFits fits = new NestedFits(new double[] {0, 2, 3, 6});
    fits.add(0, new double[] {-3, -1, 1, 3});
    // The lines through three points miss the fourth by 1/3, -2/7, 1 and -4/3. The variance is
    // 6.25, and the correction is 4 / (4 - 2) (1 + 1/4 + 1/20).
    double misses = (1 / 9.0 + 4 / 49.0 + 1 + 16 / 9.0) / 4;
    assertEquals(2.6 * misses / 6.25, fits.best().error(), 1e-13);
    assertArrayEquals(new double[] {2.75, 0.95}, fits.best().coefficients(), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void ishigamiFromAHundredAndFiftyRows(long seed) {
    Expansion expansion =
        fit(SparseChaosTest::ishigami, 150, seed, ANGLE, ANGLE, ANGLE).expansion();
    assertEquals(3.5, expansion.mean(), 1e-3);
    assertEquals(13.844588, expansion.variance(), 1e-2);
    assertArrayEquals(
        new double[] {0.313905, 0.442411, 0},
        IntStream.range(0, 3).mapToDouble(expansion::firstIndex).toArray(),
        1e-3);
    assertArrayEquals(
        new double[] {0.557589, 0.442411, 0.243684},
        IntStream.range(0, 3).mapToDouble(expansion::totalIndex).toArray(),
        1e-3);
  }

  @Test
  void aSparsePolynomialIsFoundAmongMoreCandidatesThanRows() {
    String[] laws = Stream.generate(() -> NORMAL).limit(20).toArray(String[]::new);
    ChaosFit fit = fit(x -> 1e9 + 3 * x[2] + x[5] * x[17] + 2 * x[9] * x[9], 70, 1, laws);
    assertTrue(fit.candidates() > 200);
    assertEquals(9 + 1 + 8, fit.expansion().variance(), 1e-5);
    assertEquals(1 / 18.0, fit.expansion().totalIndex(17), 1e-6);
    assertEquals(0, fit.expansion().firstIndex(17), 1e-6);
  }

  @Test
  void aProductOfSkewedVariablesHasItsExactMomentsAndGradient() {
    Expansion product =
        fit(x -> x[0] * x[1], 30, 1, "gumbel(mean=10,sd=2)", "weibull(shape=1,scale=3)")
            .expansion();
    assertEquals(3, product.size());
    assertEquals(30, product.mean(), 1e-9);
    assertEquals(104 * 18 - 900, product.variance(), 1e-7);
    double[] gradient = new double[2];
    assertEquals(35, product.gradient(new double[] {7, 5}, gradient), 1e-9);
    assertArrayEquals(new double[] {5, 7}, gradient, 1e-9);
  }

  @Test
  void aLogarithmIsFoundAndSurvivesStoring() {
    Expansion fitted =
        fit(x -> Math.pow(Math.log(x[0]), 3), 30, 1, "lognormal(mean=1,cov=1)", NORMAL).expansion();
    Expansion stored = Expansion.decode(fitted.encode());
    double[] out = new double[2];
    stored.evaluate(new double[][] {{Math.E, 1}, {0, Double.NaN}}, 2, out);
    assertArrayEquals(new double[] {1, Double.NaN}, out, 1e-9);
    double[] gradient = new double[2];
    stored.gradient(new double[] {Math.E, 0}, gradient);
    assertArrayEquals(new double[] {3 / Math.E, 0}, gradient, 1e-9);
  }

  @Test
  void noiseNeverPassesForAFit() {
    for (int seed = 0; seed < 10; seed++) {
      RandomStream noise = RandomStream.of(seed, 999);
      ChaosFit fit =
          fit(x -> noise.nextStandardNormal(), 30, seed, ANGLE, ANGLE, ANGLE, ANGLE, ANGLE);
      assertTrue(fit.crossValidationError() > 0.3, seed + ": " + fit.crossValidationError());
    }
  }
}
