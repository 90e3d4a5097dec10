package org.leeway.rare;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.reliability.Status;
import org.leeway.reliability.Warning;

class AutoTest {
  private static void assertWithinTenPercent(Case known) {
    RareResult result;
    try (WorkerPool pool = new WorkerPool(2)) {
      result = Auto.solve(known.problem(), Method.until(0.02), pool, Progress.NONE);
    }
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(1, result.pf().orElseThrow() / known.pf(), 0.1);
    assertTrue(result.cov().orElseThrow() <= 0.02);
    assertFalse(result.confirmedBy().isEmpty());
    assertNotEquals(result.method(), result.confirmedBy());
    assertEquals(result.calls(), result.stages().stream().mapToLong(RareResult.Stage::calls).sum());
  }

  @Test
  void everyReferenceProblemIsWithinTenPercent() throws IOException {
    List<Case> cases = Case.reference();
    assertEquals(22, cases.size());
    assertAll(cases.stream().map(known -> () -> assertWithinTenPercent(known)));
  }

  @ParameterizedTest
  @MethodSource("org.leeway.rare.Case#hard")
  void everyHardProblemIsWithinTenPercent(Case known) {
    assertWithinTenPercent(known);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"correlated-lognormal", "lognormal-product-20", "parabola", "gumbel-load"})
  void aSmoothRareProblemTakesUnder20000Calls(String name) throws IOException {
    Case known = Case.hard(name);
    LimitState blackBox = known.problem().limitState()::evaluate;
    for (ReliabilityProblem problem :
        List.of(known.problem(), ReliabilityProblem.of(known.problem().distribution(), blackBox))) {
      for (int seed = 1; seed <= 5; seed++) {
        RareResult result = Method.AUTO.solve(problem, Method.until(0.1).withSeed(seed));
        assertEquals(Status.OK, result.status(), result.message());
        assertTrue(result.calls() < 20_000, result.calls() + " calls");
        assertEquals(1, result.pf().orElseThrow() / known.pf(), 0.3);
      }
    }
  }

  @Test
  void itSaysWhatItFoundAndWhere() throws IOException {
    RareResult result =
        Method.AUTO.solve(Case.hard("hidden-slab-20").problem(), Method.until(0.03));
    RareResult.Region largest = result.regions().get(0);
    assertEquals(-4, largest.x()[0], 0.01);
    assertEquals(0.56, largest.share(), 0.15);
    assertTrue(
        result.stages().stream().anyMatch(stage -> stage.finding().contains("further regions")));
  }

  @Test
  void aRegionOfNotANumberThatNothingLeadsToIsFound() {
    ReliabilityProblem problem = Case.standard(2, "5 - x1 + 0.001*sqrt(x2 + 4.8)");
    assertEquals(Status.INVALID, Method.AUTO.solve(problem, Method.until(0.1)).status());
  }

  @Test
  void notANumberThatCannotMatterIsAWarning() {
    RareResult result =
        Method.AUTO.solve(Case.standard(1, "sqrt(5.5 - x1) - sqrt(2.5)"), Method.until(0.02));
    assertEquals(Status.OK, result.status());
    assertEquals(Warning.Kind.UNDEFINED_NEARBY, result.warnings().get(0).kind());
  }

  @Test
  void anAnswerThatNoCheckReachesIsUnconfirmed() {
    RareResult result =
        Method.AUTO.solve(
            Case.standard(2, "if(min(x1, x2) > 6, -1, 1)"), SamplingSettings.exactly(5000));
    assertEquals(Status.UNCONFIRMED, result.status(), result.message());
    assertEquals("", result.confirmedBy());
    assertEquals(1, result.pf().orElseThrow() / 9.7336e-19, 0.5);
  }
}
