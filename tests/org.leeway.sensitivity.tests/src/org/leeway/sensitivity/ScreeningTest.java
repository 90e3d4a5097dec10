package org.leeway.sensitivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.reliability.LimitState;

/** Morris's method and the CoV ratio. */
class ScreeningTest {
  private static final String NORMAL = "normal(mean=0,sd=1)";
  private static final String UNIT = "uniform(min=0,max=1)";

  private static List<ElementaryEffects> morris(
      Response response, int trajectories, int levels, long seed) {
    return Morris.screen(response, trajectories, levels, seed, Workers.SERIAL, Progress.NONE);
  }

  private static List<CovRatio> ratios(String formula, String... variables) {
    return CovRatio.screen(Responses.of(formula, variables), 1000, Workers.SERIAL, Progress.NONE);
  }

  /** The values that Morris gives to a lone variable. */
  private static double[] levelsOf(String law, int levels) {
    Set<Double> seen = new TreeSet<>();
    LimitState spy = (x, count, out) -> Arrays.stream(x[0], 0, count).forEach(seen::add);
    morris(Response.of(Responses.joint(law).build(), spy, List.of("x1")), 200, levels, 1);
    return seen.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Known fault 18. */
  @Test
  void allSixLevelsOccurAndEffectsArePerUnitRange() {
    assertArrayEquals(new double[] {0, 0.2, 0.4, 0.6, 0.8, 1}, levelsOf(UNIT, 6), 1e-15);
    List<ElementaryEffects> effects =
        morris(Responses.of("2*x1 + 0.01*x2", UNIT, "uniform(min=0,max=1000)"), 200, 6, 1);
    assertEquals(2, effects.get(0).muStar().value(), 1e-12);
    assertEquals(10, effects.get(1).muStar().value(), 1e-12);
    for (ElementaryEffects each : effects) {
      assertEquals(0.6, each.step(), 1e-15);
      assertEquals(0, each.sigma(), 1e-12);
    }
  }

  /** Known fault 19. */
  @Test
  void aNormalVariableTakesTheMidpointsOfItsCells() {
    assertArrayEquals(
        new double[] {-1.150349, -0.318639, 0.318639, 1.150349}, levelsOf(NORMAL, 4), 1e-6);
  }

  @Test
  void theIntervalOfMuStarCoversTheTruth() {
    // The effect of x1 is x2 - 1/2, at the levels 0, 1/3, 2/3 and 1.
    Response response = Responses.of("x1*(x2 - 0.5)", UNIT, UNIT);
    long covered =
        IntStream.range(0, 300)
            .mapToObj(seed -> morris(response, 50, 4, seed).get(0).muStar())
            .filter(muStar -> muStar.lower() <= 1 / 3.0 && 1 / 3.0 <= muStar.upper())
            .count();
    assertTrue(covered >= 270 && covered < 300, covered + " of 300");
    ElementaryEffects many = morris(response, 4000, 4, 1).get(0);
    assertEquals(0, many.mu(), 0.02);
    assertEquals(Math.sqrt(5) / 6, many.sigma(), 0.01);
  }

  @Test
  void aParentTakesItsChildAlong() {
    List<ElementaryEffects> effects =
        morris(Responses.of("x2", NORMAL, "normal(mean=3*x1,sd=1)"), 10, 4, 1);
    double perFractile = (1.150349 + 0.318639) / 0.5;
    assertEquals(3 * perFractile, effects.get(0).mu(), 1e-4);
    assertEquals(perFractile, effects.get(1).mu(), 1e-4);
  }

  @Test
  void aRareOutcomeThatNoLevelReachesIsUnknownRatherThanZero() {
    ElementaryEffects rare = morris(Responses.of("x1", "bernoulli(p=0.01)"), 10, 4, 1).get(0);
    assertFalse(rare.hasMoved());
    assertTrue(Double.isNaN(rare.muStar().value()));
  }

  @Test
  void theCovRatioOfAPowerOfALognormalIsTheClosedForm() {
    String law = "lognormal(mean=5,cov=0.1)";
    List<CovRatio> ratios = ratios("x1^2*x2/x3", law, law, law);
    // x^k has the CoV sqrt((1 + cov^2)^(k^2) - 1).
    assertEquals(Math.sqrt(Math.pow(1.01, 4) - 1) / 0.1, ratios.get(0).ratio(), 1e-3);
    assertEquals(1, ratios.get(1).ratio(), 1e-12);
    assertEquals(1, ratios.get(2).ratio(), 1e-12);
    assertEquals(5, ratios.get(1).outputMean() / 5, 1e-3);
  }

  @Test
  void aMeanOfZeroGivesNoRatio() {
    String law = "normal(mean=10,sd=1)";
    assertTrue(Double.isNaN(ratios("x1 + x2", NORMAL, law).get(0).ratio()));
    assertTrue(Double.isNaN(ratios("x1 - x2", law, law).get(0).ratio()));
  }

  @Test
  void neitherScreeningPassesOverANaN() {
    assertThrows(UndefinedResponseException.class, () -> ratios("ln(x1 + 2)", NORMAL));
    assertThrows(
        UndefinedResponseException.class, () -> morris(Responses.of("ln(x1)", UNIT), 20, 4, 1));
  }
}
