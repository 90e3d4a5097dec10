package org.leeway.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopsTest {
  /** The tests start Java as the launchers do. */
  @Test
  void vectorsAreOn() {
    assertTrue(Elementwise.isVectorised());
  }

  @Test
  void decayIsWithinTwoUlps() {
    Random random = new Random(1);
    double[] x = new double[20_000];
    Arrays.setAll(x, i -> random.nextDouble(-700, 700) / (i % 2 == 0 ? 1 : 300));
    double[] out = new double[x.length];
    Elementwise.decay(x, 0, x.length, out);
    for (int i = 0; i < x.length; i++) {
      assertEquals(StrictMath.exp(-x[i]), out[i], 2 * Math.ulp(out[i]));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 701, 1e300, Double.POSITIVE_INFINITY, Double.NaN})
  void decayKeepsItsEnds(double x) {
    double[] values = new double[19];
    Arrays.fill(values, x);
    Elementwise.decay(values, 0, values.length, values);
    for (double value : values) {
      assertEquals(x == 0 ? 1 : x > 0 ? 0 : Double.NaN, value);
    }
  }

  private static void assertSameDigits(Function<Loops, double[]> work) {
    assertArrayEquals(work.apply(ScalarLoops.INSTANCE), work.apply(Loops.BEST));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 20, 35, 36, 100})
  void theFallbackGivesTheSameDigits(int to) {
    double[][] x = CholeskyTest.random(5, 103);
    assertSameDigits(
        loops -> {
          double[] out = x[0].clone();
          double[] work = x[1].clone();
          loops.distances(x, new double[] {1, -2, 0.3, 0, 5}, to % 2 == 1, 3, to, out);
          loops.decay(out, 3, to, work);
          loops.weightedQuadratic(new double[] {1, 0.7, 0.3}, out, work, 3, to, out);
          loops.addMultiple(0.37, x[2], 3, to, out);
          return out;
        });
    assertSameDigits(
        loops -> {
          double[][] c = CholeskyTest.random(11, 103);
          double[][] a = CholeskyTest.random(150, 11);
          double[][] b = CholeskyTest.random(150, 103);
          new TiledProduct(loops)
              .subtract(a, b, new Span(0, 150), c, new Span(1, 11), new Span(3, to), false);
          return Arrays.stream(c).flatMapToDouble(Arrays::stream).toArray();
        });
  }

  @Test
  void bothKindsScreenNormsAlike() {
    Random source = new Random(7);
    float[] matrix = new float[3 * 5];
    float[] block = new float[5 * Loops.NORM_BLOCK];
    for (float[] values : new float[][] {matrix, block}) {
      for (int i = 0; i < values.length; i++) {
        values[i] = source.nextFloat() - 0.5f;
      }
    }
    assertEquals(
        ScalarLoops.INSTANCE.largestSquare(matrix, block), Loops.BEST.largestSquare(matrix, block));
  }
}
