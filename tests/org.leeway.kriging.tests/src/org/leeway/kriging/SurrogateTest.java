package org.leeway.kriging;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

class SurrogateTest {
  private static Surrogate ofLogarithms(TrainingSet data, KrigingSettings settings) {
    return Surrogate.fit(data, Transform.LOG, settings, Workers.SERIAL, Progress.NONE);
  }

  @Test
  void aLogTransformMakesAnExponentialExact() {
    double[][] x = Cases.uniform(2, 12, 1);
    TrainingSet data = TrainingSet.of(x, Cases.values(x, p -> Math.exp(9 * p[0] - 4 * p[1])));
    Surrogate surrogate = ofLogarithms(data, KrigingSettings.defaults().withTrend(Trend.LINEAR));
    double[] gradient = new double[2];
    double value = Math.exp(9 * 0.3 - 4 * 0.6);
    assertEquals(value, surrogate.gradient(new double[] {0.3, 0.6}, gradient), 1e-9);
    assertArrayEquals(new double[] {9 * value, -4 * value}, gradient, 1e-8);
  }

  /** A prior N(0, 1) and ln y = 2 with a variance of 1 give N(1, 1/2). */
  @Test
  void noiseAndDeviationAreThoseOfALognormal() {
    double[][] x = {{0}};
    TrainingSet data =
        TrainingSet.of(x, new double[] {Math.exp(2)}).withNoise(new double[] {Math.exp(4)});
    Hyperparameters prior = Hyperparameters.of(new double[] {1}, 1);
    Surrogate surrogate =
        ofLogarithms(data, KrigingSettings.defaults().withTrend(Trend.ZERO).withFixed(prior));
    double[] out = new double[1];
    surrogate.evaluate(x, 1, out);
    assertEquals(Math.E, out[0], 1e-12);
    surrogate.deviation(x, 1, out);
    assertEquals(Math.sqrt(Math.exp(3) - Math.exp(2.5)), out[0], 1e-12);
  }

  @Test
  void aResponseWithoutALogarithmIsRefused() {
    TrainingSet data = TrainingSet.of(new double[][] {{1, 2, 3}}, new double[] {1, 0, 2});
    assertThrows(KrigingException.class, () -> ofLogarithms(data, KrigingSettings.defaults()));
  }

  /** Eq. 11 to 17 of Okpokparoro and Sriramula, evaluated with NumPy. */
  @Test
  void theMeasuresOfErrorAreThePapers() {
    double[] actual = {10.2, 19.5, 31.4, 39.1, 52.3};
    double[] predicted = {10, 20, 30, 40, 50};
    assertEquals(0.04236999338793465, Accuracy.of(actual, predicted).nrmse(), 1e-14);
    assertEquals(0.9922906472163235, Accuracy.of(actual, predicted).r2(), 1e-14);
    ModelError error = ModelError.of(actual, predicted);
    assertEquals(1.0205454545454546, error.bias(), 1e-14);
    assertEquals(0.034919151077785496, error.logDeviation(), 1e-14);
    assertEquals(0.03492979842385031, error.cov(), 1e-14);
  }

  @Test
  void anUndefinedMeasureIsNoNumber() {
    double[] ones = {1, 1, 1};
    assertEquals(Double.NaN, Accuracy.of(new double[] {0.1, 0.1, 0.1}, ones).r2());
    assertEquals(Double.NaN, Accuracy.of(new double[] {-1, 0, 1}, ones).nrmse());
    assertThrows(
        IllegalArgumentException.class, () -> ModelError.of(new double[] {1, -1, 1}, ones));
  }
}
