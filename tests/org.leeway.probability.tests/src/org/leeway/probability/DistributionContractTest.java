package org.leeway.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.probability.Laws.assertRelative;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.probability.ReferenceLaw.Row;

/** What every continuous law must do, in both tails out to 1e-25. */
class DistributionContractTest {
  private static final String LAWS = "org.leeway.probability.ReferenceLaw#all";
  private static final double TOLERANCE = 1e-12;

  /** A difference of two tail probabilities may lose two of their digits. */
  private static final double TRUNCATED_TOLERANCE = 2e-11;

  private static double tolerance(ReferenceLaw reference) {
    return reference.spec().matches(".*(lower|upper).*") ? TRUNCATED_TOLERANCE : TOLERANCE;
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void inversesKeepTheirDigits(ReferenceLaw reference) {
    Distribution law = reference.law();
    for (Row row : reference.rows()) {
      // What a relative error in p moves x by; close to an end at 0 that is relative to x itself.
      double moved = row.p() * row.slope() / StandardNormal.density(row.u());
      double allowed = tolerance(reference) * moved + 8 * Math.ulp(row.x());
      String where = reference + " at u = " + row.u();
      assertEquals(
          row.x(),
          row.lower() ? law.quantile(row.p()) : law.inverseSurvival(row.p()),
          allowed,
          where);
      assertEquals(row.x(), law.fromStandardNormal(row.u()), allowed, where);
      if (row.p() >= 1e-3) {
        assertEquals(
            row.x(),
            row.lower() ? law.inverseSurvival(1 - row.p()) : law.quantile(1 - row.p()),
            allowed,
            where);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void probabilitiesKeepTheirDigits(ReferenceLaw reference) {
    Distribution law = reference.law();
    for (Row row : reference.rows()) {
      double[] at = row.atX();
      if (at.length > 0) {
        // The end of a GEV law is itself rounded, which is worth two units in the last place of x.
        double blur =
            reference.spec().startsWith("gev") ? 2 * Math.ulp(row.x()) * at[2] / row.p() : 0;
        double tolerance = tolerance(reference) + blur;
        String where = reference + " at x = " + row.x();
        assertEquals(at[0], law.cdf(row.x()), tolerance * at[0], where);
        assertEquals(at[1], law.survival(row.x()), tolerance * at[1], where);
        assertEquals(at[2], law.density(row.x()), tolerance * at[2], where);
        assertEquals(at[3], law.toStandardNormal(row.x()), tolerance, where);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void slopesAreExact(ReferenceLaw reference) {
    Distribution law = reference.law();
    for (Row row : reference.rows()) {
      assertEquals(
          row.slope(),
          law.slope(row.u(), row.x()),
          1e-10 * row.slope(),
          reference + " at u = " + row.u());
    }
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void momentsAreExact(ReferenceLaw reference) {
    double scale =
        Math.abs(reference.mean()) + (Double.isFinite(reference.sd()) ? reference.sd() : 0);
    assertEquals(
        reference.mean(),
        reference.law().mean(),
        Double.isFinite(scale) ? 1e-12 * scale : 0,
        reference.spec());
    assertRelative(reference.sd(), reference.law().sd(), 1e-11);
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void theSupportHoldsEverything(ReferenceLaw reference) {
    Distribution law = reference.law();
    Support support = law.support();
    assertEquals(support.lower(), law.quantile(0), 0);
    assertEquals(support.upper(), law.quantile(1), 0);
    assertEquals(support.lower(), law.inverseSurvival(1), 0);
    assertEquals(support.upper(), law.inverseSurvival(0), 0);
    for (double x :
        new double[] {
          support.lower() - 1,
          Double.NEGATIVE_INFINITY,
          support.upper() + 1,
          Double.POSITIVE_INFINITY
        }) {
      double below = x <= support.lower() ? 0 : 1;
      assertEquals(below, law.cdf(x), 0);
      assertEquals(1 - below, law.survival(x), 0);
      assertEquals(0, law.density(x), 0);
    }
    double previous = support.lower();
    for (double u = -40; u <= 40; u += 0.25) {
      double x = law.fromStandardNormal(u);
      assertTrue(x >= previous - 4 * Math.ulp(x) || x == previous, reference + " at u = " + u);
      assertTrue(support.contains(x), reference + " at u = " + u);
      previous = x;
    }
  }

  @ParameterizedTest
  @MethodSource(LAWS)
  void nonsenseGivesNaN(ReferenceLaw reference) {
    Distribution law = reference.law();
    double nan = Double.NaN;
    double[] results = {
      law.cdf(nan),
      law.survival(nan),
      law.density(nan),
      law.toStandardNormal(nan),
      law.fromStandardNormal(nan),
      law.quantile(nan),
      law.quantile(-0.1),
      law.quantile(1.1),
      law.inverseSurvival(nan),
      law.inverseSurvival(-0.1),
      law.inverseSurvival(1.1)
    };
    assertTrue(Arrays.stream(results).allMatch(Double::isNaN), Arrays.toString(results));
  }

  /** Bins from the reference quantiles, so that the sampler is not judged by its own law. */
  @ParameterizedTest
  @MethodSource(LAWS)
  void samplesFollowTheLaw(ReferenceLaw reference) {
    Distribution law = reference.law();
    double[] samples = new double[100_000];
    law.sample(RandomStream.of(7, 0), samples, samples.length);
    assertTrue(Arrays.stream(samples).allMatch(law.support()::contains));
    for (Row row : reference.rows()) {
      long beyond =
          Arrays.stream(samples).filter(x -> row.lower() ? x < row.x() : x > row.x()).count();
      double expected = row.p() * samples.length;
      assertEquals(
          expected,
          beyond,
          4.5 * Math.sqrt(expected * (1 - row.p())),
          reference + " at u = " + row.u());
    }
  }
}
