package org.leeway.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.parallel.Progress;

class UnitCubeTest {
  private static long strataHit(double[] values, int strata) {
    return Arrays.stream(values).mapToInt(value -> (int) (value * strata)).distinct().count();
  }

  private static double leastDistance(double[][] points) {
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < points[0].length; a++) {
      for (int b = 0; b < a; b++) {
        double sum = 0;
        for (double[] axis : points) {
          sum += (axis[a] - axis[b]) * (axis[a] - axis[b]);
        }
        least = Math.min(least, sum);
      }
    }
    return Math.sqrt(least);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTripledHypercubeKeepsItsPointsAndFillsEveryStratum(boolean maximin) {
    Hypercube empty = Hypercube.empty(3, 7);
    Hypercube small = maximin ? empty.plusMaximin(20, Progress.NONE) : empty.plus(20);
    Hypercube large = maximin ? small.plusMaximin(40, Progress.NONE) : small.plus(40);
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(20, strataHit(small.points()[axis], 20));
      assertEquals(60, strataHit(large.points()[axis], 60));
      assertArrayEquals(small.points()[axis], Arrays.copyOf(large.points()[axis], 20));
    }
  }

  @Test
  void addedPointsShareNoStratumWhateverTheirNumber() {
    Hypercube small = Hypercube.empty(1, 3).plus(50);
    assertEquals(strataHit(small.points()[0], 63) + 13, strataHit(small.plus(13).points()[0], 63));
  }

  @Test
  void maximinBeatsTheBestOfAThousandPlainHypercubes() {
    double best =
        IntStream.range(0, 1000)
            .mapToDouble(seed -> leastDistance(Hypercube.empty(4, seed).plus(40).points()))
            .max()
            .orElseThrow();
    double spread = leastDistance(Hypercube.empty(4, 1).plusMaximin(40, Progress.NONE).points());
    assertTrue(spread > 1.4 * best, spread + " against " + best);
  }

  @Test
  void theFirstTwoSobolAxesPutOnePointInEveryDyadicBox() {
    double[][] points = SobolSequence.of(40, 5).points(0, 256);
    for (int bits = 0; bits <= 8; bits++) {
      Set<Integer> boxes = new HashSet<>();
      for (int i = 0; i < 256; i++) {
        boxes.add(256 * (int) (points[0][i] * (1 << bits)) + (int) (points[1][i] * (256 >> bits)));
      }
      assertEquals(256, boxes.size());
    }
    Arrays.stream(points).forEach(axis -> assertEquals(256, strataHit(axis, 256)));
  }

  @Test
  void anyStretchOfTheSequenceIsTheSameAlone() {
    SobolSequence sequence = SobolSequence.of(3, 1);
    assertArrayEquals(
        Arrays.copyOfRange(sequence.points(0, 100)[2], 37, 100), sequence.points(37, 63)[2]);
  }

  /** Nested scrambling gives the mean of x over n points the variance 1 / (12 n^3) (Owen, 1997). */
  @Test
  void scramblingsAreUnbiasedAndNested() {
    SobolSequence sequence = SobolSequence.of(3, 1);
    double[] errors = new double[2000];
    Arrays.setAll(errors, k -> StatUtils.mean(sequence.replicate(1, k).points(0, 128)[2]) - 0.5);
    double sd = Math.sqrt(1 / (12 * Math.pow(128, 3)));
    assertEquals(0, StatUtils.mean(errors), 4 * sd / Math.sqrt(errors.length));
    assertEquals(sd, Math.sqrt(StatUtils.variance(errors)), 0.06 * sd);
  }
}
