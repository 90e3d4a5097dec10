package org.leeway.probability.internal.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.probability.StandardNormal;

class ZigguratTest {
  /** The last two are far values that no rectangle reaches. */
  record Case(
      String name,
      Ziggurat ziggurat,
      DoubleUnaryOperator survival,
      double[] lowTail,
      double[] highTail) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> cases() {
    return Stream.of(
        new Case(
            "normal",
            Ziggurat.normal(),
            StandardNormal::survival,
            new double[] {-4.2, -4.6, -5, -5.5},
            new double[] {4.2, 4.6, 5, 5.5}),
        new Case(
            "gumbel",
            Ziggurat.gumbel(),
            x -> -Math.expm1(-Math.exp(-x)),
            new double[] {-2.6, -2.7, -2.85},
            new double[] {10, 12, 14, 17}),
        new Case(
            "exponential",
            Ziggurat.exponential(),
            x -> Math.exp(-Math.max(0, x)),
            new double[] {0},
            new double[] {10, 12, 14, 17}));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theBodyPassesAChiSquareTest(Case law) {
    int bins = 2000;
    double binsPerUnit = 100;
    long[] counts = new long[bins];
    double[] block = new double[1030];
    int blocks = 30_000;
    for (int index = 0; index < blocks; index++) {
      law.ziggurat.fill(new Lanes(3, index), block, block.length, 6 * binsPerUnit, binsPerUnit);
      for (double value : block) {
        counts[(int) Math.min(bins - 1, value)]++;
      }
    }
    double chiSquare = 0;
    int used = 0;
    for (int bin = 0; bin < bins - 1; bin++) {
      double from = bin / binsPerUnit - 6;
      double expected =
          (double) blocks
              * block.length
              * (law.survival.applyAsDouble(from)
                  - law.survival.applyAsDouble(from + 1 / binsPerUnit));
      if (expected > 20) {
        chiSquare += Math.pow(counts[bin] - expected, 2) / expected;
        used++;
      }
    }
    assertEquals(used, chiSquare, 4 * Math.sqrt(2 * used));
  }

  /** The tails come from the remainder alone, so these draws stand for some 1e9 samples. */
  @ParameterizedTest
  @MethodSource("cases")
  void theTailsHaveTheirExactShare(Case law) {
    Lanes lanes = new Lanes(5, 0);
    double[] draws =
        DoubleStream.generate(() -> law.ziggurat.remainder.next(lanes)).limit(3_000_000).toArray();
    double samples =
        (double) draws.length * Ziggurat.SLOTS / (Ziggurat.SLOTS - law.ziggurat.layers);
    for (double limit : law.lowTail) {
      double expected = samples * (1 - law.survival.applyAsDouble(limit));
      assertEquals(
          expected,
          Arrays.stream(draws).filter(x -> x < limit).count(),
          4 * Math.sqrt(expected),
          "below " + limit);
    }
    for (double limit : law.highTail) {
      double expected = samples * law.survival.applyAsDouble(limit);
      assertEquals(
          expected,
          Arrays.stream(draws).filter(x -> x > limit).count(),
          4 * Math.sqrt(expected),
          "above " + limit);
    }
  }

  @Test
  void thePortableExponentialAgreesWithStrictMath() {
    Random random = new Random(1);
    for (int i = 0; i < 300_000; i++) {
      double x = (2 * random.nextDouble() - 1) * Math.pow(10, -6 + 9 * random.nextDouble());
      double exact = StrictMath.exp(x);
      assertEquals(exact, PortableExp.exp(x), Double.isFinite(exact) ? 2 * Math.ulp(exact) : 0);
      assertEquals(
          StrictMath.expm1(x),
          PortableExp.expm1(x),
          x < 700 ? 2e-14 * Math.abs(StrictMath.expm1(x)) : Math.ulp(exact));
    }
    assertTrue(Double.isNaN(PortableExp.exp(Double.NaN)));
  }
}
