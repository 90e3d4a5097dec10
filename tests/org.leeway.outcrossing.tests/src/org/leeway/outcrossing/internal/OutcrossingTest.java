package org.leeway.outcrossing.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.leeway.parallel.Progress;

class OutcrossingTest {
  private static final Wind WIND = new Wind(15, 2, 340.2, 1);
  private static final double FREQUENCY = 0.3;
  private static final double DAMPING = 0.08;
  private static final Oscillator LINEAR = new Oscillator(FREQUENCY, DAMPING, (v, mean) -> 3 * v);

  /** A spectral moment of the response to 3 v, in the frequency domain and up to 3 f. */
  private static double moment(int order) {
    double sum = 0;
    double step = 1e-5;
    for (double f = step / 2; f < 3 * FREQUENCY; f += step) {
      double kaimal = 4 * 4 * (340.2 / 15) / Math.pow(1 + 6 * f * 340.2 / 15, 5.0 / 3);
      double r = f / FREQUENCY;
      double gain = 9 / (Math.pow(1 - r * r, 2) + Math.pow(2 * DAMPING * r, 2));
      sum += Math.pow(f, order) * kaimal / (1 + Math.pow(2 * Math.PI * f, 2)) * gain * step;
    }
    return sum;
  }

  private static double rice(double level) {
    return Math.sqrt(moment(2) / moment(0)) * Math.exp(-Math.pow(level - 45, 2) / (2 * moment(0)));
  }

  @Test
  void aLinearResponseHasRicesRate() {
    Outcrossing method = Outcrossing.of(WIND, LINEAR, 168);
    for (double beta : new double[] {2, 4, 6}) {
      double level = 45 + beta * Math.sqrt(moment(0));
      Crossing crossing = method.at(level, 1, Progress.NONE).orElseThrow();
      assertEquals(beta, crossing.beta(), 1e-3 * beta);
      assertEquals(1, crossing.rate() / rice(level), 0.02);
      assertEquals(0, crossing.rivals().length);
      assertEquals(1, crossing.responseKept(), 1e-4);
    }
  }

  @Test
  void theCountHasRicesRateToo() {
    CountedCrossings counted = CountedCrossings.of(WIND, LINEAR, 1);
    assertEquals(1, counted.rate() / rice(counted.level()), 0.3);
  }

  @Test
  void tooFewTermsLoseTheResonanceThoughTheyKeepTheWind() {
    Outcrossing method = Outcrossing.of(WIND, LINEAR, 15);
    double level = 45 + 5 * Math.sqrt(moment(0));
    Crossing crossing = method.at(level, 1, Progress.NONE).orElseThrow();
    assertTrue(method.windKept() > 0.98 && crossing.responseKept() < 0.95);
    assertTrue(crossing.rate() < rice(level) / 3);
  }

  @Test
  void aLoadThatIsEvenInTheGustHasARivalDesignPoint() {
    Oscillator even = new Oscillator(FREQUENCY, 0.7, (v, mean) -> Math.pow(v - mean, 2));
    Crossing crossing = Outcrossing.of(WIND, even, 168).at(50, 1, Progress.NONE).orElseThrow();
    assertEquals(crossing.beta(), crossing.rivals()[0], 1e-3);
  }

  @Test
  void aLevelThatIsNeverReachedHasNoRate() {
    Oscillator capped = new Oscillator(FREQUENCY, 0.7, (v, mean) -> Math.tanh(v - mean));
    assertTrue(Outcrossing.of(WIND, capped, 20).at(5, 1, Progress.NONE).isEmpty());
  }
}
