package org.leeway.stress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StressMapTest {
  private static double[][] steady(double... loads) {
    return Arrays.stream(loads).mapToObj(load -> new double[] {load}).toArray(double[][]::new);
  }

  private static double[][] noise(Random random, int rows, int columns, double mean, double sd) {
    double[][] values = new double[rows][columns];
    for (double[] row : values) {
      Arrays.setAll(row, unused -> mean + sd * random.nextGaussian());
    }
    return values;
  }

  private static double dot(double[] coefficients, double[][] loads, int step) {
    return IntStream.range(0, loads.length)
        .mapToDouble(k -> coefficients[k] * loads[k][step])
        .sum();
  }

  /** The paper's Eq. 6, with its plus sign, gives 142.127. */
  @Test
  void theCrossTermIsNegative() {
    StressMap map = StressMap.ofUnitLoads(steady(100), steady(50), steady(30));
    assertEquals(100.995, map.peak(steady(1)).stress(), 1e-3);
    assertEquals(0, map.peak(steady(0)).stress());
    assertTrue(Double.isNaN(map.peak(steady(Double.NaN)).stress()));
  }

  @Test
  void aTubeFollowsBeamTheory() {
    double area = Math.PI / 4 * (36 - 5.88 * 5.88);
    double modulus = Math.PI / 64 * (Math.pow(6, 4) - Math.pow(5.88, 4)) / 3;
    StressMap tube = StressMap.ofTube(6, 0.06, 72);
    // Thrust along x bends about +y, and so compresses the side that faces x, as the weight does.
    StressPeak bent = tube.peak(steady(0, 0, -7e6, 0, 9e7, 0));
    assertEquals(7e6 / area + 9e7 / modulus, bent.stress(), 1e-3);
    assertEquals(0, bent.point());
    assertEquals(18, tube.peak(steady(0, 0, 1, 9, 0, 0)).point());
    StressPeak sheared = tube.peak(steady(1e6, 0, 0, 0, 0, 4e6));
    assertEquals(Math.sqrt(3) * (2e6 / area + 2e6 / modulus), sheared.stress(), 1e-3);
    assertEquals(54, sheared.point());
    assertEquals(0, tube.peak(steady(0, 1e6, 0, 0, 0, 4e6)).point());
  }

  /** With a spread of 1e-8 the points differ by less than single precision can tell. */
  @ParameterizedTest
  @CsvSource({"0, 1, 400", "1, 1e-8, 193", "1, 1e-3, 7"})
  void theScreenNeverLosesThePeak(double mean, double spread, int steps) {
    Random random = new Random(steps);
    for (int trial = 0; trial < 10; trial++) {
      double[][] s11 = noise(random, 30, 9, mean, spread);
      double[][] s22 = noise(random, 30, 9, -mean, spread);
      double[][] s12 = noise(random, 30, 9, mean, spread);
      double[][] loads = noise(random, 9, steps, 1e5, 1e6);
      StressPeak expected = new StressPeak(0, 0, 0);
      for (int point = 0; point < 30; point++) {
        for (int step = 0; step < steps; step++) {
          double a = dot(s11[point], loads, step);
          double b = dot(s22[point], loads, step);
          double stress =
              Math.sqrt(a * a - a * b + b * b + 3 * Math.pow(dot(s12[point], loads, step), 2));
          expected = stress > expected.stress() ? new StressPeak(stress, point, step) : expected;
        }
      }
      StressPeak found = StressMap.ofUnitLoads(s11, s22, s12).peak(loads);
      assertEquals(expected.stress(), found.stress(), 1e-13 * expected.stress());
      assertEquals(
          List.of(expected.point(), expected.step()), List.of(found.point(), found.step()));
    }
  }
}
