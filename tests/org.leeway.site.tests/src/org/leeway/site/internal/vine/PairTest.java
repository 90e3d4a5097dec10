package org.leeway.site.internal.vine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;

class PairTest {
  private static final List<PairCopula> COPULAS =
      List.of(
          new PairCopula.Gaussian(-0.6),
          new PairCopula.Student(0.5, 3),
          new PairCopula.Clayton(2),
          new PairCopula.Gumbel(2),
          new PairCopula.Frank(6));

  @Test
  void conditionalLawsAreTheSlopesOfTheTextbookCopulas() {
    Map<PairCopula, DoubleBinaryOperator> textbook =
        Map.of(
            new PairCopula.Clayton(2),
                (u, v) -> Math.pow(Math.pow(u, -2) + Math.pow(v, -2) - 1, -0.5),
            new PairCopula.Gumbel(2), (u, v) -> Math.exp(-Math.hypot(Math.log(u), Math.log(v))),
            new PairCopula.Frank(6),
                (u, v) ->
                    -Math.log1p(Math.expm1(-6 * u) * Math.expm1(-6 * v) / Math.expm1(-6)) / 6);
    textbook.forEach(
        (copula, cdf) ->
            assertEquals(
                (cdf.applyAsDouble(0.3, 0.8 + 1e-6) - cdf.applyAsDouble(0.3, 0.8 - 1e-6)) / 2e-6,
                StandardNormal.cdf(
                    copula.given(StandardNormal.quantile(0.3), StandardNormal.quantile(0.8))),
                1e-8));
    // Tables of Student's law.
    assertEquals(3.182446, StudentScores.toT(StandardNormal.quantile(0.975), 3), 1e-6);
    assertEquals(-2.485107, StudentScores.toT(StandardNormal.quantile(0.01), 25), 1e-6);
  }

  @Test
  void densitiesAndInversesAgreeWithTheConditionalLawsInBothTails() {
    double[] scores = {-7, -2, 0, 0.4, 3, 7};
    for (PairCopula copula : COPULAS) {
      for (double b : scores) {
        for (double score : scores) {
          double a = copula.inverse(score, b);
          String where = copula + " at " + score + ", " + b;
          assertEquals(score, copula.given(a, b), 1e-7, where);
          double slope = (copula.given(a + 1e-5, b) - copula.given(a - 1e-5, b)) / 2e-5;
          assertEquals(
              Math.log(slope) + 0.5 * (a * a - score * score),
              copula.logDensity(a, b),
              1e-4,
              where);
        }
      }
    }
  }

  @Test
  void akaikesCriterionFindsEachFamilyAndRotation() {
    Map<String, Pair> truths =
        Map.of(
            "Student.*nu=[34].", new Pair(COPULAS.get(1), 1, 1, 0),
            "Clayton.*90 deg", new Pair(COPULAS.get(2), -1, 1, 0),
            "Clayton.*\\)", new Pair(COPULAS.get(2), 1, 1, 0),
            "Gumbel.*180 deg", new Pair(COPULAS.get(3), -1, -1, 0),
            "Gumbel.*270 deg", new Pair(COPULAS.get(3), 1, -1, 0),
            "Frank\\(theta=-[56].*", new Pair(COPULAS.get(4), -1, 1, 0));
    truths.forEach(
        (expected, truth) -> {
          RandomStream stream = RandomStream.of(2, 0);
          double[] b = new double[1000];
          stream.fillStandardNormal(b, b.length);
          double[] a =
              Arrays.stream(b)
                  .map(given -> truth.first(stream.nextStandardNormal(), given))
                  .toArray();
          String found = Pair.select(a, b).description();
          assertTrue(found.matches(expected), found + " is not " + expected);
        });
  }
}
