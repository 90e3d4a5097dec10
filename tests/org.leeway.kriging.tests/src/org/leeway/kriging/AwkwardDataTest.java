package org.leeway.kriging;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Repeated points, and data that leave something undetermined. */
class AwkwardDataTest {
  private static final KrigingSettings DEFAULTS = KrigingSettings.defaults();
  private static final int SITES = 30;

  /** Each point twice, the second a little aside, with scatter on every response. */
  private static TrainingSet twice(double aside, double scatter) {
    int[] order = IntStream.range(0, 2 * SITES).map(i -> i % SITES).toArray();
    double[][] x = Cases.wavy(SITES).select(order).points();
    for (int i = SITES; i < 2 * SITES; i++) {
      x[i % 2][i] += aside;
    }
    Random random = new Random(2);
    return TrainingSet.of(x, Cases.values(x, p -> Cases.wavy(p) + scatter * random.nextGaussian()));
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void repeatsAndNearRepeatsDoNoHarm(Kernel kernel) {
    KrigingSettings form = DEFAULTS.withKernel(kernel);
    double single = Cases.error(Kriging.fit(Cases.wavy(SITES), form), Cases::wavy);
    for (double aside : new double[] {0, 1e-14, 1e-9, 2e-6, 1e-5, 2e-4, 1e-3}) {
      for (double scatter : new double[] {0, 1e-6, 0.02}) {
        double error = Cases.error(Kriging.fit(twice(aside, scatter), form), Cases::wavy);
        assertTrue(error < 2 * single + 3 * scatter, aside + ", " + scatter + ": " + error);
      }
    }
  }

  @Test
  void exactRepeatsChangeNothing() {
    Kriging single = Kriging.fit(Cases.wavy(SITES), DEFAULTS);
    Kriging doubled = Kriging.fit(twice(0, 0), DEFAULTS);
    assertEquals(SITES, doubled.distinctPoints());
    assertEquals(single.logLikelihood(), doubled.logLikelihood(), 1e-2);
    double[] second = Arrays.copyOfRange(doubled.leaveOneOut().means(), SITES, 2 * SITES);
    assertArrayEquals(single.leaveOneOut().means(), second, 1e-3);
  }

  @Test
  void withoutANuggetRepeatsCountAsTheirMean() {
    TrainingSet data = twice(0, 0.05);
    double[] means = Cases.means(Kriging.fit(data, DEFAULTS.withNugget(Nugget.NONE)), data.x);
    for (int i = 0; i < SITES; i++) {
      assertEquals((data.y[i] + data.y[i + SITES]) / 2, means[i], 1e-6);
    }
  }

  @Test
  void aPointIsLeftOutWithItsRepeats() {
    TrainingSet data = twice(0, 0.05);
    Kriging model = Kriging.fit(data, DEFAULTS.withTrend(Trend.LINEAR));
    int[] others = IntStream.range(0, 2 * SITES).filter(i -> i % SITES != 4).toArray();
    Kriging without =
        Kriging.fit(data.select(others), model.settings().withFixed(model.hyperparameters()));
    LeaveOneOut closed = model.leaveOneOut();
    double variance = Cases.variances(without, data.x)[4] + model.hyperparameters().nugget();
    for (int row : new int[] {4, 4 + SITES}) {
      assertEquals(Cases.means(without, data.x)[4], closed.means()[row], 1e-8);
      assertEquals(variance, closed.variances()[row], 1e-8);
    }
  }

  @Test
  void aResponseThatTheTrendFitsIsReproduced() {
    double[][] x = Cases.uniform(2, 20, 1);
    for (double slope : new double[] {0, 3}) {
      TrainingSet data = TrainingSet.of(x, Cases.values(x, p -> 0.1 + slope * p[0] * p[1]));
      Kriging model = Kriging.fit(data, DEFAULTS.withTrend(Trend.QUADRATIC));
      assertTrue(model.isConverged());
      assertEquals(0, model.hyperparameters().nugget());
      assertEquals(0, Cases.error(model, p -> 0.1 + slope * p[0] * p[1]), 1e-9);
    }
  }

  @Test
  void aConstantInputAndACopiedOneLoseTheirTerms() {
    double[][] x = Cases.uniform(4, 40, 1);
    Arrays.fill(x[2], 0.1);
    x[3] = x[0];
    TrainingSet data = TrainingSet.of(x, Cases.values(x, Cases::wavy));
    Kriging model = Kriging.fit(data, DEFAULTS.withTrend(Trend.LINEAR));
    assertEquals(2, model.droppedTerms());
    double[][] point = {{0.5}, {0.4}, {0.1}, {0.5}};
    assertEquals(Cases.wavy(new double[] {0.5, 0.4}), Cases.means(model, point)[0], 0.01);
  }

  @Test
  void aPointThatTheTrendNeedsHasNoLeaveOneOut() {
    double[][] x = Cases.uniform(2, 15, 1);
    Arrays.fill(x[1], 1, 15, 0);
    TrainingSet data = TrainingSet.of(x, Cases.values(x, Cases::wavy));
    double[] means = Kriging.fit(data, DEFAULTS.withTrend(Trend.LINEAR)).leaveOneOut().means();
    assertEquals(Double.NaN, means[0]);
    assertArrayEquals(Arrays.copyOfRange(data.y, 1, 15), Arrays.copyOfRange(means, 1, 15), 0.2);
  }

  @Test
  void tooFewPointsAreRefused() {
    KrigingException refusal =
        assertThrows(
            KrigingException.class,
            () -> Kriging.fit(Cases.wavy(5), DEFAULTS.withTrend(Trend.QUADRATIC)));
    assertTrue(refusal.getMessage().contains("at least 8 different points"), refusal.getMessage());
    assertThrows(
        IllegalArgumentException.class,
        () -> TrainingSet.of(new double[][] {{1, 2}}, new double[] {1, Double.NaN}));
  }
}
