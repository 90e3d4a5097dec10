package org.leeway.coupled.internal.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.coupled.internal.field.WindField.point;

import org.junit.jupiter.api.Test;
import org.leeway.coupled.internal.model.Gust;
import org.leeway.coupled.internal.model.Scenario;
import org.leeway.coupled.internal.model.Sea;
import org.leeway.coupled.internal.model.Wind;
import org.leeway.probability.RandomStream;

class WindFieldTest {
  private static final double RADIUS = 60;
  private static final double PERIOD = 600;
  private static final Wind WIND = new Wind(12, 2, 0.2, 42, Gust.NONE);

  private static double covariance(float[][] rows, int first, int second) {
    double sum = 0;
    for (float[] row : rows) {
      sum += (double) row[first] * row[second];
    }
    return sum / rows.length;
  }

  /** Sums Kaimal's spectrum times the standard's coherence over the harmonics of the period. */
  private static double correlation(double distance) {
    double sum = 0;
    double all = 0;
    for (int k = 1; k < 2048; k++) {
      double f = k / PERIOD;
      double density = Math.pow(1 + 6 * f * 340.2 / 12, -5.0 / 3);
      sum += density * Math.exp(-12 * Math.hypot(f * distance / 12, 0.12 * distance / 340.2));
      all += density;
    }
    return sum / all;
  }

  @Test
  void hasTheStandardsVarianceAndCoherence() {
    int seeds = 24;
    double[] means = new double[4];
    for (int seed = 0; seed < seeds; seed++) {
      float[][] rows = new Turbulence(WIND, PERIOD).along(RADIUS, RandomStream.of(seed, 1));
      assertEquals(4, covariance(rows, 0, 0), 1e-4, "the hub has its variance in every run");
      for (int spoke = 0; spoke < 16; spoke++) {
        double share = 1.0 / (4 * 16 * seeds);
        means[0] += share * covariance(rows, point(6, spoke), point(6, spoke));
        means[1] += share * covariance(rows, 0, point(2, 2 * spoke));
        means[2] += share * covariance(rows, point(6, spoke), point(6, spoke + 16));
        means[3] += share * covariance(rows, point(4, spoke), point(4, spoke + 1));
      }
    }
    assertEquals(1, means[0], 0.06);
    assertEquals(correlation(20), means[1], 0.03);
    assertEquals(correlation(120), means[2], 0.06);
    assertEquals(correlation(80 * Math.sin(Math.PI / 32)), means[3], 0.06);
  }

  @Test
  void theComponentsAcrossTheWindHaveTheirShares() {
    float[][] rows = new Turbulence(WIND, PERIOD).across(2.7, 0.8, RandomStream.of(1, 2));
    double variance = 0;
    for (int i = 0; i < WindField.POINTS; i++) {
      variance += covariance(rows, i, i) / WindField.POINTS;
    }
    assertEquals(1.6 * 1.6, variance, 0.1);
  }

  @Test
  void aBladeSweepsThroughTheShearAndTheGust() {
    Wind steady = new Wind(12, 0, 0.2, 42, Gust.tanh(0, 4, 5));
    WindField field = WindField.of(new Scenario(steady, Sea.STILL, 0, false, 0, 0, 60, 1), 60, 90);
    double[][] rings = new double[1][WindField.RINGS + 1];
    field.seek(0);
    field.alongBlade(0, rings);
    assertEquals(2 + 12 * Math.pow(150.0 / 90, 0.2), rings[0][6], 1e-9);
    field.alongBlade(0.5, rings);
    assertEquals(2 + 12 * Math.pow(60.0 / 90, 0.2), rings[0][3], 1e-9);
  }

  @Test
  void theGustsHaveTheirExtremesAndSlopes() {
    Gust operating = Gust.operating(10, 5, 10.5);
    assertEquals(0.74 * 5, operating.speed(15.25), 1e-12);
    assertEquals(0, operating.speed(9.9));
    assertEquals(0, operating.speed(20.6));
    // HIPERWIND D4.2, Eq. 5.2: a rise of 2 A T / pi has the peak acceleration A.
    Gust tanh = Gust.tanh(30, 2 * 0.8 * 6 / Math.PI, 6);
    assertEquals(0.8, (tanh.speed(30.001) - tanh.speed(29.999)) / 0.002, 1e-6);
  }
}
