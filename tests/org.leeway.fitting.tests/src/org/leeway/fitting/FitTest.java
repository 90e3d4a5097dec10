package org.leeway.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.parallel.Workers;
import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionSpec;
import org.leeway.units.Unit;

/**
 * Maximum likelihood and its test, against SciPy 1.18 and the laws that samples were drawn from.
 */
class FitTest {
  private static double[] scaled(FitFamily family, double factor) {
    return Arrays.stream(Draws.FORTY)
        .map(x -> family == FitFamily.BETA ? x / 10 : x * factor)
        .toArray();
  }

  /** From each family's fit method, with Nelder-Mead at a tolerance of 1e-11, and kstest. */
  @ParameterizedTest
  @CsvSource({
    "NORMAL, -67.6324220293, 0.08020934, 1.01503179, 7.12131821",
    "LOGNORMAL, -67.3385858525, 0.09593290, 1.75276381, 8.45987003",
    "GUMBEL, -67.5657017287, 0.09284479, 1.68955241, 8.68254508",
    "GEV, -66.9149777531, 0.08323199, 1.44093867, 7.38595655",
    "WEIBULL, -67.3053153553, 0.07055715, 1.16460371, 7.12143824",
    "WEIBULL_3, -66.0133406876, 0.08519603, 1.85996344, 7.69457727",
    "GAMMA, -66.8801574135, 0.08806983, 1.61178969, 7.80263993",
    "EXPONENTIAL, -96.1277798377, 0.37545197, 0.04088653, 18.73463822",
    "RAYLEIGH, -74.5594286408, 0.18876101, 0.42853784, 9.17321826",
    "BETA, 25.3345502668, 0.07290745, 0.13958300, 0.71424331",
    "UNIFORM, -67.5890697465, 0.22724252, 1.96918000, 7.27882000"
  })
  void eachFamilyAgreesWithSciPy(
      FitFamily family, double logLikelihood, double distance, double low, double high) {
    Fit fit = family.fit(Sample.of(scaled(family, 1)));
    Distribution law = fit.law().distribution();
    assertEquals(logLikelihood, fit.logLikelihood(), 1e-8);
    assertEquals(2 * fit.law().arguments().size() - 2 * logLikelihood, fit.aic(), 1e-7);
    assertEquals(distance, fit.sample().distanceTo(law), 1e-6);
    assertEquals(low, law.quantile(0.01), 1e-6 * high);
    assertEquals(high, law.quantile(0.99), 1e-6 * high);
  }

  @ParameterizedTest
  @EnumSource(names = "BETA", mode = EnumSource.Mode.EXCLUDE)
  void theTypedTextGivesTheSameLawInAnyUnit(FitFamily family) {
    double expected = family.fit(Sample.of(Draws.FORTY)).law().distribution().quantile(0.99);
    for (String symbol : List.of("MPa", "kN-m", "kN·m", "mm", "%", "deg/s^2", "1/s")) {
      Unit unit = Unit.parse(symbol);
      NamedLaw law = family.fit(Sample.of(scaled(family, unit.toSi(1)))).law();
      Distribution typed = Draws.law(DistributionSpec.parse(law.spec(unit).toString()), unit);
      assertEquals(expected, unit.fromSi(typed.quantile(0.99)), 1e-4 * expected, symbol);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NORMAL", "GUMBEL", "GEV", "WEIBULL_3"})
  void aSmallScatterAboutALargeMeanKeepsItsDigits(FitFamily family) {
    NamedLaw far =
        family.fit(Sample.of(Arrays.stream(Draws.FORTY).map(x -> 1e6 + x).toArray())).law();
    assertEquals(
        family.fit(Sample.of(Draws.FORTY)).law().distribution().quantile(0.99),
        Draws.law(far.spec(Unit.ONE), Unit.ONE).quantile(0.99) - 1e6,
        1e-3);
  }

  @ParameterizedTest
  @EnumSource
  void aWholeWeightIsARepeatedValue(FitFamily family) {
    double[] values = scaled(family, 1);
    double[] weights = IntStream.range(0, 40).mapToDouble(i -> 0.01 * (i % 4)).toArray();
    double[] repeated =
        IntStream.range(0, 40)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit(i % 4))
            .toArray();
    Fit weighted = family.fit(Sample.weighted(values, weights));
    Map<String, Double> expected = family.fit(Sample.of(repeated)).law().arguments();
    expected.forEach(
        (name, value) -> assertEquals(value, weighted.law().arguments().get(name), 1e-5, name));
    assertEquals(60.0 * 60 / 140, weighted.sample().effectiveSize(), 1e-12);
    assertEquals(Double.NaN, GoodnessOfFit.pValue(weighted, 99, 1, Workers.SERIAL, Progress.NONE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "GEV; gev(location=10, scale=2, shape=0.6)",
        "GEV; gev(location=10, scale=2, shape=0)",
        "GEV; gev(location=-10, scale=2, shape=-0.7)",
        "WEIBULL_3; weibull(scale=2.776, shape=1.471, location=0.8888)",
        "WEIBULL; weibull(scale=1e9, shape=0.4)",
        "GAMMA; gamma(shape=0.1, scale=3)",
        "GAMMA; gamma(mean=1027, cov=0.001)",
        "BETA; beta(alpha=0.4, beta=300)"
      })
  void aLargeSampleGivesBackItsLaw(FitFamily family, String spec) {
    Sample sample = Draws.of(spec, 5000, 1);
    Fit fit = family.fit(sample);
    // Wilks: twice the gain over the true law is chi-squared, with at most three degrees of
    // freedom.
    double gain = fit.logLikelihood() - 5000 * sample.average(Draws.law(spec)::logDensity);
    assertTrue(gain >= 0 && gain < 8, "gain " + gain);
  }

  /** ViroCon issue 37: a negative location gave negative wave heights. */
  @Test
  void theWeibullLocationStaysAtOrAboveZero() {
    Sample sample = Draws.of("weibull(scale=10, shape=9, location=-4, lower=0)", 500, 1);
    Fit fit = FitFamily.WEIBULL_3.fit(sample);
    assertEquals(0, fit.law().arguments().get("location"));
    assertEquals(FitFamily.WEIBULL.fit(sample).logLikelihood(), fit.logLikelihood(), 1e-9);
  }

  @Test
  void whatHasNoFitSaysWhy() {
    Draws.assertRefused(
        () -> FitFamily.WEIBULL_3.fit(Draws.of("weibull(scale=1, shape=0.6, location=2)", 200, 1)),
        "no maximum");
    Draws.assertRefused(
        () -> FitFamily.GEV.fit(Draws.of("gev(location=0, scale=1, shape=-1.5)", 200, 1)),
        "no maximum");
    Draws.assertRefused(() -> FitFamily.LOGNORMAL.fit(Sample.of(0, 1, 2, 3)), "above 0");
    Draws.assertRefused(() -> FitFamily.NORMAL.fit(Sample.of(0.1, 0.1, 0.1, 0.1)), "the same");
    Draws.assertRefused(() -> FitFamily.GEV.fit(Sample.of(1, 2, 3, Double.NaN)), "at least 5");
    Draws.assertRefused(() -> Sample.weighted(new double[] {1, 2}, new double[] {1, -1}), "row 2");
  }

  @Test
  void awkwardSamplesAreFittedOrRefusedInWords() {
    Random random = new Random(5);
    int fitted = 0;
    for (int trial = 0; trial < 150; trial++) {
      double size = Math.pow(10, random.nextInt(40) - 20);
      double shift = random.nextBoolean() ? 0 : Math.pow(10, random.nextInt(14));
      double spread = 4 * random.nextDouble();
      double[] values =
          DoubleStream.generate(
                  () -> size * (shift + Math.ceil(4 * Math.exp(spread * random.nextGaussian()))))
              .limit(5 + random.nextInt(20))
              .toArray();
      for (FitFamily family : FitFamily.values()) {
        try {
          assertTrue(Double.isFinite(family.fit(Sample.of(values)).aic()));
          fitted++;
        } catch (FitException refusal) {
          assertFalse(refusal.getMessage().isBlank());
        }
      }
    }
    assertTrue(fitted > 1000, fitted + " were fitted");
  }

  /** From goodness_of_fit with 9,999 samples. The tables would give 0.85 and 0.82. */
  @ParameterizedTest
  @CsvSource({"GUMBEL, 0.5015", "LOGNORMAL, 0.4634"})
  void thePValueAgreesWithSciPyOnAnyThreads(FitFamily family, double expected) {
    Fit fit = family.fit(Sample.of(Draws.FORTY));
    double p = GoodnessOfFit.pValue(fit, 4999, 1, Workers.SERIAL, Progress.NONE);
    assertEquals(expected, p, 0.03);
    try (WorkerPool pool = new WorkerPool(3)) {
      assertEquals(p, GoodnessOfFit.pValue(fit, 4999, 1, pool, Progress.NONE));
    }
  }

  /** The larger size is beyond that of the replicates. */
  @ParameterizedTest
  @ValueSource(ints = {20, 3000})
  void aTrueFamilyIsRejectedAsOftenAsTheLevelSays(int size) {
    long rejected =
        IntStream.range(0, 300)
            .mapToDouble(
                seed ->
                    GoodnessOfFit.pValue(
                        FitFamily.GUMBEL.fit(Draws.of("gumbel(mean=5, sd=1)", size, seed)),
                        19,
                        seed,
                        Workers.SERIAL,
                        Progress.NONE))
            .filter(p -> p <= 0.2)
            .count();
    assertEquals(60, rejected, 3 * Math.sqrt(300 * 0.2 * 0.8));
  }

  @Test
  void aWrongFamilyIsRejected() {
    Fit fit = FitFamily.NORMAL.fit(Draws.of("gumbel(mean=5, sd=1)", 1000, 1));
    assertEquals(0.01, GoodnessOfFit.pValue(fit, 99, 1, Workers.SERIAL, Progress.NONE));
  }
}
