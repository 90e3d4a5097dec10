package org.leeway.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.leeway.probability.Distribution;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.units.Unit;

/** Samples for the tests. */
final class Draws {
  /** Drawn by SciPy from weibull_min(2.2, 1.5, 3), and rounded. */
  static final double[] FORTY = {
    2.939, 2.003, 3.918, 4.869, 3.777, 3.991, 1.915, 3.998, 6.324, 5.519, 4.891, 2.623, 5.831, 5.56,
    2.877, 4.501, 2.015, 2.662, 3.433, 2.847, 5.022, 5.324, 3.528, 3.441, 2.637, 2.492, 4.817,
    4.381, 2.318, 3.973, 3.716, 5.501, 4.839, 4.391, 4.217, 6.426, 7.333, 3.506, 3.166, 5.206
  };

  private Draws() {}

  static Distribution law(String spec) {
    return law(DistributionSpec.parse(spec), Unit.ONE);
  }

  static Distribution law(DistributionSpec spec, Unit unit) {
    return JointDistribution.builder(Families.builtIn())
        .variable("x", spec, unit)
        .build()
        .variable(0)
        .marginal()
        .orElseThrow();
  }

  static Sample of(String spec, int size, long seed) {
    double[] values = new double[size];
    law(spec).sample(RandomStream.of(seed, 1L << 40), values, size);
    return Sample.of(values);
  }

  static void assertRefused(Runnable work, String part) {
    String message = assertThrows(FitException.class, work::run).getMessage();
    assertTrue(message.contains(part), message);
  }

  /** Compares two laws in both tails, as distances in standard normal space. */
  static void assertSameLaw(
      Distribution expected, Distribution actual, double reach, double tolerance) {
    for (double u = -reach; u <= reach; u += reach / 7) {
      double x = expected.fromStandardNormal(u);
      assertEquals(u, actual.toStandardNormal(x), tolerance);
      assertEquals(u, expected.toStandardNormal(actual.fromStandardNormal(u)), tolerance);
      assertEquals(expected.logDensity(x), actual.logDensity(x), 100 * tolerance);
    }
    assertEquals(expected.mean(), actual.mean(), tolerance * expected.sd());
    assertEquals(expected.sd(), actual.sd(), tolerance * expected.sd());
  }
}
