package org.leeway.kriging;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.parallel.Workers;

class EstimationTest {
  private static final KrigingSettings DEFAULTS = KrigingSettings.defaults();

  private static double[] forty(IntToDoubleFunction value) {
    return IntStream.rangeClosed(1, 40).mapToDouble(value).toArray();
  }

  /** Forty points of an additive sequence, with a scatter that any tool can repeat. */
  private static TrainingSet scattered() {
    double[][] x = {forty(i -> i * 0.7548776662466927 % 1), forty(i -> i * 0.5698402909980532 % 1)};
    return TrainingSet.of(
        x, forty(i -> Cases.wavy(Cases.point(x, i - 1)) - 10 + 0.1 * Math.sin(i * i)));
  }

  /** From scikit-learn 1.9.1 with 16 starts: with a white kernel, and with known noise. */
  @ParameterizedTest
  @CsvSource({
    "EXPONENTIAL, -2.45472, 1.92147, 5.39590, -5.23811",
    "MATERN_3_2,  11.91857, 0.56124, 1.38896,  8.66554",
    "MATERN_5_2,  14.03760, 0.44847, 1.02414, 11.24949",
    "GAUSSIAN,    16.75513, 0.32499, 0.65747, 14.24907"
  })
  void findsTheMaximum(Kernel kernel, double maximum, double first, double second, double known) {
    KrigingSettings form = DEFAULTS.withTrend(Trend.ZERO).withKernel(kernel);
    Kriging model = Kriging.fit(scattered(), form.withNugget(Nugget.ESTIMATED));
    assertTrue(model.isConverged());
    assertEquals(maximum, model.logLikelihood(), 0.01);
    assertArrayEquals(new double[] {first, second}, model.hyperparameters().lengths(), first / 20);
    TrainingSet noisy = scattered().withNoise(forty(i -> 0.005 * (i % 3 + 1)));
    assertEquals(known, Kriging.fit(noisy, form.withNugget(Nugget.NONE)).logLikelihood(), 0.01);
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void theLikelihoodsGradientMatchesCentralDifferences(Kernel kernel) {
    for (TrainingSet data : List.of(scattered(), scattered().withNoise(forty(i -> i * 1e-3)))) {
      Sample sample = Sample.of(data, new Scaling(data, Trend.LINEAR));
      Likelihood likelihood = new Likelihood(sample, Trend.LINEAR, kernel);
      double[] at = {-1.2, -0.4, -5, 0.3};
      likelihood.value(at);
      double[] gradient = likelihood.gradient();
      for (int k = 0; k < at.length; k++) {
        double[] up = at.clone();
        double[] down = at.clone();
        up[k] += 1e-5;
        down[k] -= 1e-5;
        assertEquals((likelihood.value(up) - likelihood.value(down)) / 2e-5, gradient[k], 1e-5);
      }
    }
  }

  @Test
  void theAutomaticNuggetFindsScatterAndOnlyScatter() {
    TrainingSet exact = Cases.wavy(150);
    Kriging interpolating = Kriging.fit(exact, DEFAULTS);
    assertEquals(0, interpolating.hyperparameters().nugget());
    assertArrayEquals(exact.y, Cases.means(interpolating, exact.x), 1e-4);
    Random random = new Random(1);
    double[] noisy = Arrays.stream(exact.y).map(y -> y + 0.1 * random.nextGaussian()).toArray();
    Kriging smoothing = Kriging.fit(TrainingSet.of(exact.x, noisy), DEFAULTS);
    assertEquals(0.1, Math.sqrt(smoothing.hyperparameters().nugget()), 0.02);
    assertTrue(Cases.error(smoothing, Cases::wavy) < 0.06);
  }

  @Test
  void unitsDoNotMatter() {
    TrainingSet data = scattered();
    double[][] x = {
      Arrays.stream(data.x[0]).map(v -> 2e11 + 1e9 * v).toArray(),
      Arrays.stream(data.x[1]).map(v -> 1e-7 * v).toArray()
    };
    double[] y = Arrays.stream(data.y).map(v -> 3e8 + 1e6 * v).toArray();
    KrigingSettings form = DEFAULTS.withTrend(Trend.QUADRATIC);
    double[] scaled = Cases.means(Kriging.fit(TrainingSet.of(x, y), form), x);
    assertArrayEquals(
        Cases.means(Kriging.fit(data, form), data.x),
        Arrays.stream(scaled).map(v -> (v - 3e8) / 1e6).toArray(),
        1e-4);
  }

  @Test
  void theDigitsAreTheSameOnAnyThreadsAndAfterARefit() {
    TrainingSet data = Cases.wavy(320);
    double[][] x = Cases.uniform(2, 20, 5);
    Kriging serial = Kriging.fit(data, DEFAULTS);
    assertTrue(Cases.error(serial, Cases::wavy) < 1e-3);
    try (WorkerPool pool = new WorkerPool(3)) {
      Kriging parallel = Kriging.fit(data, DEFAULTS, pool, Progress.NONE);
      assertArrayEquals(Cases.means(serial, x), Cases.means(parallel, x));
    }
    Kriging again = Kriging.fit(data, DEFAULTS.withFixed(serial.hyperparameters()));
    assertArrayEquals(Cases.means(serial, x), Cases.means(again, x));
  }

  @Test
  void aWarmStartFromFewerPointsReachesTheMaximum() {
    KrigingSettings form = DEFAULTS.withTrend(Trend.ZERO);
    Kriging earlier = Kriging.fit(scattered().select(IntStream.range(0, 35).toArray()), form);
    KrigingSettings warm = form.withWarmStart(earlier.hyperparameters()).withStarts(1);
    assertEquals(14.0376, Kriging.fit(scattered(), warm).logLikelihood(), 0.01);
  }

  @Test
  void itReportsProgressAndCanBeCancelled() {
    List<Double> reports = new ArrayList<>();
    Progress impatient =
        new Progress() {
          @Override
          public void report(double fraction) {
            reports.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return reports.size() == 2;
          }
        };
    assertThrows(
        CancelledException.class,
        () -> Kriging.fit(scattered(), DEFAULTS, Workers.SERIAL, impatient));
    assertTrue(0 < reports.get(0) && reports.get(0) < reports.get(1) && reports.get(1) < 1);
  }
}
