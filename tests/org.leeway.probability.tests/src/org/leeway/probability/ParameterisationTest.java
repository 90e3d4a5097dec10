package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.probability.Laws.assertRefused;
import static org.leeway.probability.Laws.assertRelative;
import static org.leeway.probability.Laws.declare;
import static org.leeway.probability.Laws.joint;
import static org.leeway.probability.Laws.law;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.units.Unit;

class ParameterisationTest {
  static Stream<String> familiesWithMoments() {
    return Stream.of(
        "normal(",
        "lognormal(",
        "gumbel(",
        "gev(shape=0.2, ",
        "gev(shape=-0.4, ",
        "gev(shape=0, ",
        "weibull(",
        "weibull(location=20, ",
        "uniform(",
        "exponential(",
        "gamma(",
        "beta(min=10, max=600, ",
        "rayleigh(");
  }

  @Test
  void aGumbelScaleIsNotInverted() {
    for (String spec :
        List.of("gumbel(location=10, scale=2)", "gumbel(mean=11.15443133, sd=2.56509966)")) {
      Distribution law = law(spec);
      assertEquals(11.15443133, law.mean(), 1e-8);
      assertEquals(2.56509966, law.sd(), 1e-8);
      assertEquals(0.36787944, law.cdf(10), 1e-8);
      assertEquals(17.80387732, law.quantile(0.98), 1e-8);
    }
  }

  @ParameterizedTest
  @MethodSource("familiesWithMoments")
  void aLawHasTheMomentsAskedFor(String start) {
    for (double cov : new double[] {1e-3, 0.02, 0.1, 0.5, 1, 2}) {
      for (String spread : List.of("cov=" + cov, "sd=" + 100 * cov)) {
        Distribution law = law(start + "mean=100, " + spread + ")");
        assertRelative(100, law.mean(), 1e-13);
        assertRelative(100 * cov, law.sd(), 1e-12);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("familiesWithMoments")
  void aLawHasTheCharacteristicValueAskedFor(String start) {
    for (double fractile : new double[] {0.05, 0.5, 0.98}) {
      String level = start + "characteristic=100, fractile=" + fractile;
      Distribution byCov = law(level + ", cov=0.15)");
      assertRelative(100, byCov.quantile(fractile), 1e-12);
      assertRelative(0.15, byCov.sd() / byCov.mean(), 1e-12);
      Distribution bySd = law(level + ", sd=12)");
      assertRelative(100, bySd.quantile(fractile), 1e-12);
      assertRelative(12, bySd.sd(), 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lognormal(median=exp(2), sigma=0.3); lognormal(mu=2, sigma=0.3)",
        "exponential(mean=4); exponential(rate=0.25)",
        "exponential(mean=4, cov=1); gamma(shape=1, rate=0.25)",
        "exponential(mean=5, sd=2); exponential(rate=0.5, location=3)",
        "rayleigh(mean=3*sqrt(pi/2)); rayleigh(scale=3)",
        "weibull(mean=4, cov=1); exponential(mean=4)",
        "gamma(mean=6, sd=3); gamma(shape=4, scale=1.5)",
        "beta(mean=0.5, sd=sqrt(1/12)); uniform(min=0, max=1)",
        "gev(location=1, scale=2, shape=0); gumbel(location=1, scale=2)",
        "normal(mean=-10, cov=0.2); normal(mean=-10, sd=2)",
        "normal(characteristic=10 - 2*1.6448536269514727, fractile=5 %, cov=0.2); normal(mean=10, sd=2)",
        "exponential(mean=2, lower=7); exponential(mean=9, location=7)",
        "constant(mean=3); constant(value=3, lower=3, upper=3)",
        "bernoulli(mean=0.3); bernoulli(p=0.3, lower=0, upper=1)",
        "bernoulli(p=0.3, lower=0.5); constant(value=1)"
      })
  void twoWaysGiveOneLaw(String first, String second) {
    for (double p : new double[] {1e-6, 0.4, 0.99}) {
      assertRelative(law(second).quantile(p), law(first).quantile(p), 1e-12);
    }
  }

  @Test
  void truncationKeepsTheCharacteristicValueButMovesTheMoments() {
    assertRelative(
        10, law("normal(characteristic=10, fractile=0.05, sd=4, lower=8)").quantile(0.05), 1e-12);
    assertRelative(Math.sqrt(2 / Math.PI), law("normal(mean=0, sd=1, lower=0)").mean(), 1e-14);
    Distribution twice = law("normal(mean=0, sd=1, lower=-1, upper=2)").truncated(0, 5);
    assertEquals(law("normal(mean=0, sd=1, lower=0, upper=2)").cdf(1), twice.cdf(1));
  }

  @Test
  void readsTheCharacteristicValueAtAFractile() {
    RandomVariable load =
        declare()
            .variable("S", DistributionSpec.parse("gumbel(location=10, scale=2)"), Unit.ONE, 0.98)
            .build()
            .variable("S");
    assertEquals(17.80387732, load.characteristicValue().orElseThrow(), 1e-8);
    RandomVariable steel =
        joint("R=lognormal(characteristic=355 MPa, fractile=0.05, cov=0.07)").variable(0);
    assertEquals(OptionalDouble.of(355e6), steel.characteristicValue());
    assertEquals(OptionalDouble.of(0.05), steel.characteristicFractile());
    assertTrue(joint("X=normal(mean=1, sd=1)").variable(0).characteristicValue().isEmpty());
    assertRefused(
        () -> declare().variable("R", steel.spec(), Unit.ONE, 0.5).build(), "Give one fractile");
    assertRefused(
        () -> declare().variable("S", load.spec(), Unit.ONE, 98).build(), "between 0 and 1");
  }

  @Test
  void aBernoulliLawKeepsATinyChance() {
    Distribution law = law("bernoulli(p=1e-25)");
    assertEquals(1e-25, law.survival(0));
    assertEquals(0, law.fromStandardNormal(10.42));
    assertEquals(1, law.fromStandardNormal(10.43));
    assertEquals(1, law.fromStandardNormal(law.toStandardNormal(1)));
    assertEquals(0, law.fromStandardNormal(law.toStandardNormal(0)));
    assertEquals(new Support(0, 1), law.support());
    assertRelative(Math.sqrt(0.21), law("bernoulli(p=0.3)").sd(), 1e-15);
  }

  @Test
  void aPlugInFamilyGetsEveryParameterisationAndTruncation() {
    DistributionFamily extra =
        new DistributionFamily() {
          @Override
          public String name() {
            return "box";
          }

          @Override
          public String description() {
            return "A uniform law by another name.";
          }

          @Override
          public List<Parameterisation> parameterisations() {
            return Parameterisation.byMoments(
                v -> Families.builtIn().get("uniform").create(Map.of("mean", v[0], "sd", v[1])));
          }
        };
    Families families = Families.builtIn().with(extra);
    assertSame(extra, families.find("box").orElseThrow());
    assertTrue(Families.builtIn().find("box").isEmpty());
    JointDistribution joint =
        JointDistribution.builder(families)
            .variable("X", DistributionSpec.parse("box(mean=4 m, cov=0.25, lower=4 m)"))
            .build();
    assertRelative(4 + Math.sqrt(3) / 2, joint.variable(0).marginal().orElseThrow().mean(), 1e-14);
    assertRefused(() -> families.with(extra), "Two distributions are named 'box'");
  }
}
