package org.leeway.transients.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.probability.Distribution;
import org.leeway.probability.RandomStream;

/** The values are the recomputed ones of HIPERWIND deliverable D4.2, section 5. */
class GustTest {
  private static final TanhGust GUST = new TanhGust(0.8, 6);

  private static DoubleSummaryStatistics over(DoubleUnaryOperator function) {
    return IntStream.rangeClosed(-40_000, 40_000)
        .mapToDouble(k -> function.applyAsDouble(k * 1e-3))
        .summaryStatistics();
  }

  private static double steepest(DoubleUnaryOperator speed) {
    return over(time ->
            (speed.applyAsDouble(time + 1e-5) - speed.applyAsDouble(time - 1e-5)) / 2e-5)
        .getMax();
  }

  @Test
  void theRiseTimeHasTheModeMedianAndMeanOfItsLogarithmsLaw() {
    Distribution law = GustStatistics.THIRD_HERTZ.riseTime(0.8);
    assertEquals(2.015642, Math.log(law.quantile(0.5)), 1e-6);
    assertEquals(7.50554, law.quantile(0.5), 1e-5);
    assertEquals(7.65717, law.mean(), 1e-5);
    assertEquals(law.density(7.21125 - 1e-3), law.density(7.21125 + 1e-3), 1e-8);
    assertEquals(0.171452, GustStatistics.mannEnergy(2, 33.6), 1e-6);
  }

  @Test
  void theOperatingGustHasItsSpanAndSteepness() {
    OperatingGust unit = new OperatingGust(1, 10.5);
    assertEquals(-0.26806, over(unit::speed).getMin(), 1e-5);
    assertEquals(0.74, over(unit::speed).getMax(), 1e-12);
    assertEquals(6.134286, 10.5 * steepest(unit::speed), 1e-5);
    assertEquals(
        6.6 / (1 + 9.3 / 42),
        OperatingGust.standard(2, 93, 42, Double.POSITIVE_INFINITY).magnitude(),
        1e-12);
    assertEquals(2.7, OperatingGust.standard(2, 93, 42, 2).magnitude(), 1e-12);
  }

  @Test
  void matchedGustsShareWhatTheyAreMatchedIn() {
    assertEquals(0.8, steepest(GUST::speed), 1e-8);
    for (OperatingGust matched :
        List.of(GUST.matchingAcceleration(), GUST.matchingPeak(), GUST.matchingRange())) {
      assertEquals(0.8, steepest(matched::speed), 1e-5);
    }
    double rise = over(GUST::speed).getMax();
    assertEquals(10.5, GUST.matchingAcceleration().duration());
    assertEquals(rise, over(GUST.matchingPeak()::speed).getMax(), 1e-9);
    DoubleSummaryStatistics range = over(GUST.matchingRange()::speed);
    assertEquals(1.00806 * rise, range.getMax() - range.getMin(), 1e-4);
  }

  @Test
  void theDriversOfALinearLoadAreItsGradient() {
    double[][] u = new double[3][5000];
    RandomStream stream = RandomStream.of(1, 0);
    Arrays.stream(u).forEach(row -> stream.fillStandardNormal(row, row.length));
    double[] loads =
        IntStream.range(0, 5000)
            .mapToDouble(k -> k % 50 == 0 ? Double.NaN : 4 * u[0][k] - 3 * u[2][k])
            .toArray();
    LoadDrivers drivers = LoadDrivers.of(u, loads);
    assertArrayEquals(new double[] {0.8, 0, -0.6}, drivers.direction(), 0.05);
    assertTrue(Arrays.stream(drivers.errors()).allMatch(error -> error > 0 && error < 0.1));
  }
}
