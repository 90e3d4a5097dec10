package org.leeway.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.fitting.Knowledge.Fact;
import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.StandardNormal;
import org.leeway.units.Unit;

/** The laws of greatest entropy, against closed forms and SciPy's quadrature. */
class MaximumEntropyTest {
  private static Knowledge known(String facts) {
    Knowledge known = Knowledge.NONE;
    for (String fact : facts.split(" ")) {
      String[] parts = fact.toUpperCase(Locale.ROOT).split("=");
      known =
          parts[0].equals("FINITE")
              ? known.with(Knowledge.FiniteLogarithms.valueOf(parts[1]))
              : known.with(Fact.valueOf(parts[0]), Double.parseDouble(parts[1]));
    }
    return known;
  }

  /**
   * The first four are rows of Nispel et al., Table 3. The log-moments are digamma's closed forms.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lower=1.7 upper=2.15; uniform(min=1.7, max=2.15)",
        "lower=0 mean=1.27 sd=0.0381 finite=mean; gamma(mean=1.27, cov=0.03)",
        "lower=0.7 upper=1.2 mean=0.95 sd=0.095 finite=mean; beta(mean=0.95, cov=0.1, min=0.7, max=1.2)",
        "lower=0 mean=12 sd=2 finite=variance; lognormal(mean=12, sd=2)",
        "lower=0 upper=2 mean=1; uniform(min=0, max=2)",
        "lower=1 mean=3; exponential(rate=0.5, location=1)",
        "lower=0 mean=3 sd=3; exponential(mean=3)",
        "mean=-3 sd=2; normal(mean=-3, sd=2)",
        "lower=0 mean=2 geometric_mean=1.526205111595864; gamma(shape=2, scale=1)",
        "lower=0 geometric_mean=5 log_sd=0.3; lognormal(median=5, sigma=0.3)",
        "lower=0 upper=1 geometric_mean=0.6065306597126334 upper_geometric_mean=0.22313016014842982; beta(alpha=2, beta=1)",
        "lower=0 mean=0.7978845608028654 sd=0.6028102749890869; normal(mean=0, sd=1, lower=0)",
        "lower=0 upper=1 mean=0.41802329313067355; exponential(mean=1, upper=1)"
      })
  void aNamedLawIsFoundAndTyped(String facts, String spec) {
    MaximumEntropy found = MaximumEntropy.of(known(facts));
    Draws.assertSameLaw(Draws.law(spec), found.distribution(), 5, 1e-6);
    DistributionSpec text = found.named().orElseThrow().spec(Unit.ONE);
    assertEquals(DistributionSpec.parse(spec).family(), text.family());
    Draws.assertSameLaw(Draws.law(spec), Draws.law(text, Unit.ONE), 3, 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mean=3e8 sd=2e7; normal(mean=3e8, sd=2e7)",
        "lower=0 mean=1027 sd=1; normal(mean=1027, sd=1)",
        "lower=0 mean=3; exponential(mean=3)",
        "lower=0 mean=2 geometric_mean=1.526205111595864; gamma(shape=2, scale=1)",
        "lower=0 mean=0.5 geometric_mean=0.14036487089172130; gamma(shape=0.5, scale=1)",
        "lower=0 geometric_mean=5e-3 log_sd=1.5; lognormal(median=5e-3, sigma=1.5)",
        "lower=0 geometric_mean=5 log_sd=0.01; lognormal(median=5, sigma=0.01)",
        "lower=0 upper=1 geometric_mean=0.22313016014842982 upper_geometric_mean=0.6065306597126334; beta(alpha=1, beta=2)"
      })
  void theNumericalSolutionKeepsItsTails(String facts, String spec) {
    Draws.assertSameLaw(
        Draws.law(spec),
        new EntropyDual(known(facts)).solve(),
        spec.startsWith("beta") ? 6 : 10,
        1e-6);
  }

  @Test
  void aGammaOrLognormalLawCanStartAnywhere() {
    Distribution gamma = Draws.law("gamma(mean=2, sd=0.2)");
    assertEquals(
        7 + gamma.quantile(1e-9),
        MaximumEntropy.of(known("lower=7 mean=9 sd=0.2 finite=mean")).distribution().quantile(1e-9),
        1e-6);
    assertEquals(
        7 - gamma.quantile(1e-9),
        MaximumEntropy.of(known("upper=7 mean=5 sd=0.2 finite=mean"))
            .distribution()
            .inverseSurvival(1e-9),
        1e-6);
    assertEquals(
        7 + Draws.law("lognormal(mean=2, sd=1)").quantile(0.999),
        MaximumEntropy.of(known("lower=7 mean=9 sd=1 finite=variance"))
            .distribution()
            .quantile(0.999),
        1e-5);
  }

  /** The multipliers were found with fsolve and quad. */
  @Test
  void fourMomentsBetweenBoundsAgreeWithSciPy() {
    MaximumEntropy found =
        MaximumEntropy.of(
            known("lower=189 upper=240 mean=208 sd=11.232 skewness=0.4 kurtosis=2.5"));
    assertTrue(found.named().isEmpty());
    assertEquals(0.025794575448272468, found.distribution().density(195), 1e-7);
    assertEquals(0.13619934381435955, found.distribution().cdf(195), 1e-8);
    assertEquals(0.9632855261539607, found.distribution().cdf(230), 1e-8);
  }

  /**
   * exp(-x^4) has the variance G(3/4) / G(1/4) and the integral 2 G(5/4), with G the gamma
   * function.
   */
  @Test
  void aLowKurtosisGivesTheQuarticLaw() {
    Distribution law =
        MaximumEntropy.of(known("mean=0 sd=0.5813683170191186 kurtosis=2.188439615226477"))
            .distribution();
    assertEquals(-Math.log(1.8128049541109541) - 16, law.logDensity(2), 1e-5);
  }

  @Test
  void randomMomentsOfBetaLawsAreMet() {
    Random random = new Random(3);
    for (int trial = 0; trial < 12; trial++) {
      double a = Math.exp(4 * random.nextDouble() - 1);
      double b = Math.exp(4 * random.nextDouble() - 1);
      double sd = Math.sqrt(a * b / (a + b + 1)) / (a + b);
      double skewness = 2 * (b - a) * Math.sqrt((a + b + 1) / (a * b)) / (a + b + 2);
      double kurtosis =
          3
              + 6
                  * ((a - b) * (a - b) * (a + b + 1) - a * b * (a + b + 2))
                  / (a * b * (a + b + 2) * (a + b + 3));
      Distribution law =
          MaximumEntropy.of(
                  known(
                      "lower=0 upper=1 mean="
                          + a / (a + b)
                          + " sd="
                          + sd
                          + " skewness="
                          + skewness
                          + " kurtosis="
                          + kurtosis))
              .distribution();
      double third = 0;
      for (double u = -8; u < 8; u += 0.002) {
        third +=
            0.002
                * StandardNormal.density(u)
                * Math.pow((law.fromStandardNormal(u) - a / (a + b)) / sd, 3);
      }
      assertEquals(sd, law.sd(), 1e-6 * sd);
      assertEquals(skewness, third, 1e-3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lower=0, Too little",
    "mean=1, Too little",
    "lower=0 geometric_mean=1, Too little",
    "lower=0 mean=1 sd=1.2, longer tails",
    "mean=0 sd=1 skewness=0.1, longer tails",
    "mean=0 sd=1 skewness=0 kurtosis=3.5, longer tails",
    "lower=0 upper=1 mean=0.5 sd=0.4 skewness=3, agree with each other",
    "lower=0 upper=1 mean=0.5 sd=0.5, so large an sd",
    "lower=0 mean=-1, between the bounds",
    "lower=0 mean=1 geometric_mean=2, geometric mean",
    "mean=0 sd=1 kurtosis=0, It is 3",
    "sd=1, needs the mean",
    "mean=1 sd=1 finite=mean, give a bound"
  })
  void whereThereIsNoMaximumNoLawIsGiven(String facts, String reason) {
    Draws.assertRefused(() -> MaximumEntropy.of(known(facts)), reason);
  }
}
