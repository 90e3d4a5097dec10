package org.leeway.longterm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.probability.RandomStream;

class ExtrapolationTest {
  /** An hour has 120 peaks of 5 plus an exponential variate, and a bin takes half of the time. */
  private static final double VALUE = 5 + Math.log(120 * 0.5 * 8766 / -Math.log(0.98));

  /** Runs of six blocks, each of which is also raised by the run's own slow part. */
  private static Extrapolation of(int runs, double slow, long seed) {
    RandomStream stream = RandomStream.of(seed, 0);
    List<double[]> blocks = new ArrayList<>();
    List<double[]> peaks = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      double shift = slow * Plane.gumbel(stream);
      double[] series =
          Numbers.tabulate(
              241, i -> i % 2 == 0 ? -20 : 5 + shift + stream.nextStandardExponential());
      blocks.add(Peaks.blockMaxima(Numbers.tabulate(241, i -> 15 * i), series, 6));
      peaks.add(Peaks.largest(series, 20));
    }
    return Extrapolation.of(List.of(new Extrapolation.Bin("all", 0.5, blocks, peaks)), 3600, 50);
  }

  @Test
  void everyMethodFindsTheReturnValueOfIndependentPeaks() {
    Extrapolation extrapolation = of(100, 0, 1);
    for (Extrapolation.Method method : Extrapolation.Method.values()) {
      Band band = extrapolation.returnValue(method);
      assertEquals(VALUE, band.value(), band.upper() - band.lower(), method.name());
      assertTrue(band.upper() - band.lower() < 0.35 * VALUE, method.name());
    }
    assertEquals(1, extrapolation.lengthBias().value(), 0.15);
  }

  @Test
  void theIntervalCoversAboutNineTimesInTen() {
    long covered =
        IntStream.range(0, 200)
            .filter(
                seed ->
                    of(12, 0, seed).returnValue(Extrapolation.Method.BLOCK_MAXIMA).contains(VALUE))
            .count();
    assertEquals(178, covered, 14);
  }

  @Test
  void blocksThatShareASlowPartOverstateTheRate() {
    // With a slow part of scale 30, six blocks are nearly one: counting six adds 30 ln 6.
    double whole = 30 * Math.log(0.5 * 8766 / -Math.log(0.98));
    Band bias = of(100, 30, 1).lengthBias();
    assertEquals((whole + 10) / (whole + 30 * Math.log(6) + 8), bias.value(), 0.02);
    assertTrue(bias.upper() < 1);
  }

  @Test
  void anExcursionGivesOnePeak() {
    assertArrayEquals(new double[] {5, 4, 0}, Peaks.largest(new double[] {3, 1, 4, -6, -7, 5}, 3));
    assertArrayEquals(
        new double[] {3, 2},
        Peaks.blockMaxima(new double[] {10, 11, 12, 13, 14}, new double[] {1, 3, 0, 1, 2}, 2));
    assertThrows(LongTermException.class, () -> of(4, 0, 1));
  }
}
