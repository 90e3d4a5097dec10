package org.leeway.active;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.active.Problems.DEFAULTS;
import static org.leeway.active.Problems.FOUR_BRANCH;
import static org.leeway.active.Problems.FOUR_BRANCH_PF;
import static org.leeway.active.Problems.PARABOLA;
import static org.leeway.active.Problems.PARABOLA_PF;
import static org.leeway.active.Problems.assertBoundsHold;
import static org.leeway.active.Problems.assertRight;
import static org.leeway.active.Problems.solve;
import static org.leeway.active.Problems.standard;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.formula.Formula;
import org.leeway.parallel.Progress;
import org.leeway.parallel.WorkerPool;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.Status;

class ActiveLearningTest {
  @ParameterizedTest
  @CsvSource({"SUR_BICHON, 0.05", "SUR_BICHON, 0.02", "U, 0.05", "EXPECTED_FEASIBILITY, 0.05"})
  void fourBranchesTakeAtMost120Calls(Criterion criterion, double cov) {
    ActiveResult result = solve(FOUR_BRANCH, DEFAULTS.withCriterion(criterion).withCov(cov));
    assertRight(FOUR_BRANCH_PF, result);
    assertTrue(result.calls() <= 120, result.calls() + " calls");
    assertTrue(result.cov().orElseThrow() <= cov);
  }

  @ParameterizedTest
  @CsvSource({"MONTE_CARLO, 8", "IMPORTANCE, 1"})
  void eitherSamplingGivesTheAnswer(Sampling sampling, int batch) {
    ActiveResult result = solve(PARABOLA, DEFAULTS.withSampling(sampling).withBatch(batch));
    assertRight(PARABOLA_PF, result);
    assertEquals(Optional.of(sampling), result.sampling());
  }

  @ParameterizedTest
  @CsvSource({"-1, MONTE_CARLO", "1, MONTE_CARLO", "6, IMPORTANCE", "10, IMPORTANCE"})
  void theSamplingSuitsTheProbability(double beta, Sampling expected) {
    ActiveResult result =
        solve(standard(3, "exp(" + beta + "/5) - exp((x1 + x2 + x3)/sqrt(75))"), DEFAULTS);
    assertRight(StandardNormal.survival(beta), result);
    assertEquals(Optional.of(expected), result.sampling());
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "3", "4"})
  void aBoundaryThatIsNearedFromTheSafeSideIsCrossed(long seed) {
    ActiveResult result = solve(standard(1, "exp(-x1/20) - exp(-6/20)"), DEFAULTS.withSeed(seed));
    assertRight(StandardNormal.survival(6), result);
  }

  @Test
  void monteCarloGivesNoAnswerThatStandsBeyondItsReach() {
    ActiveResult result = solve(standard(1, "6 - x1"), DEFAULTS.withSampling(Sampling.MONTE_CARLO));
    assertNotEquals(Status.OK, result.status());
    assertTrue(result.message().contains("importance sampling"), result.message());
  }

  @Test
  void aProbeFindsABranchThatTheFirstDesignGivesNoSignOf() {
    ActiveResult result = solve(standard(2, "min(5.5 - x1, 10*(6.4 + x2) - 9)"), DEFAULTS);
    assertRight(2 * StandardNormal.survival(5.5), result);
    assertTrue(
        result.design().stream()
            .filter(call -> call.purpose() == Call.Purpose.DESIGN)
            .allMatch(call -> call.g() > 0));
  }

  @Test
  void aSurrogateThatIsSureAndWrongFailsItsChecks() {
    ActiveResult result =
        solve(standard(2, "min(5.5 - x1, 1000*(4.5 + x2))"), DEFAULTS.withMaxCalls(80));
    assertBoundsHold(StandardNormal.survival(5.5) + StandardNormal.survival(4.5), result);
  }

  @Test
  void aLoneFailingProbeIsFollowedInwards() {
    ActiveResult result =
        solve(standard(2, "min(4.5 + x1, 3 - x1 + 200*abs(x2))"), DEFAULTS.withMaxCalls(60));
    assertNotEquals(Status.OK, result.status());
    assertTrue(
        result.design().stream()
            .anyMatch(call -> call.g() <= 0 && call.x()[0] > 3 && call.distance() < 5.5));
  }

  @Test
  void aHalfSpaceThatProbesOnlyGrazeIsFound() {
    ActiveResult result =
        solve(
            standard(3, "min(9.3 - x1, 100*(9.25 + (x2 + x3)/sqrt(2)))"),
            DEFAULTS.withSeed(2).withMaxCalls(100));
    assertBoundsHold(StandardNormal.survival(9.3) + StandardNormal.survival(9.25), result);
  }

  @Test
  void anAnswerWarnsOfIslandsThatNoCallCameNear() {
    ActiveResult result = solve(standard(2, "3 - x1"), DEFAULTS);
    assertTrue(result.warnings().toString().contains("island"), result.warnings().toString());
  }

  @Test
  void aJumpLeavesTheSurrogateUntrusted() {
    ActiveResult result = solve(standard(2, "if(x1 + x2 > 4, -1, 1)"), DEFAULTS.withMaxCalls(60));
    assertEquals(Status.UNCONFIRMED, result.status());
    assertEquals(60, result.calls());
    assertTrue(result.message().contains("jumps"), result.message());
  }

  @Test
  void aBudgetThatEndsBeforeTheTargetGivesWiderBounds() {
    ActiveResult result = solve(FOUR_BRANCH, DEFAULTS.withCov(0.005).withMaxCalls(60));
    assertEquals(Status.TARGET_NOT_REACHED, result.status());
    assertBoundsHold(FOUR_BRANCH_PF, result);
  }

  @Test
  void aBudgetThatCutsTheChecksShortLeavesTheAnswerUnconfirmed() {
    ReliabilityProblem plane = standard(2, "3 - x1 + 0*x2");
    long needed = solve(plane, DEFAULTS).calls();
    ActiveResult result = solve(plane, DEFAULTS.withMaxCalls((int) needed - 1));
    assertEquals(Status.UNCONFIRMED, result.status());
  }

  @ParameterizedTest
  @CsvSource({"1 + x1^2", "7"})
  void whatNeverFailsHasNoProbability(String g) {
    ActiveResult result = solve(standard(1, g), DEFAULTS);
    assertEquals(Status.NOT_CONVERGED, result.status());
    assertTrue(result.estimate().isEmpty());
    assertTrue(result.calls() < 40, result.calls() + " calls");
  }

  @Test
  void whatAlwaysFailsHasProbabilityOne() {
    assertRight(1, solve(standard(1, "x1 - 100"), DEFAULTS));
  }

  @Test
  void unfitProblemsAreRefusedBeforeAnyCall() {
    String sum =
        IntStream.rangeClosed(1, 21).mapToObj(i -> "x" + i).collect(Collectors.joining("+"));
    JointDistribution coin =
        JointDistribution.builder(Families.builtIn())
            .variable("k", DistributionSpec.parse("bernoulli(p=0.1)"))
            .build();
    for (ActiveResult result :
        new ActiveResult[] {
          solve(standard(21, sum), DEFAULTS),
          solve(ReliabilityProblem.of(coin, Formula.parse("0.5 - k")), DEFAULTS),
          solve(PARABOLA, DEFAULTS.withMaxCalls(11))
        }) {
      assertEquals(Status.NOT_APPLICABLE, result.status());
      assertEquals(0, result.calls());
    }
  }

  @Test
  void threadsChangeNoDigitAndOnlyTrueCallsCount() {
    AtomicInteger made = new AtomicInteger();
    ReliabilityProblem counted =
        ReliabilityProblem.of(
            PARABOLA.distribution(),
            (x, count, out) -> {
              made.addAndGet(count);
              PARABOLA.limitState().evaluate(x, count, out);
            });
    ActiveResult serial = solve(PARABOLA, DEFAULTS);
    try (WorkerPool pool = new WorkerPool(3)) {
      ActiveResult parallel = ActiveLearning.solve(counted, DEFAULTS, pool, Progress.NONE);
      assertEquals(serial.pf(), parallel.pf());
      assertEquals(made.get(), parallel.calls());
      assertArrayEquals(values(serial), values(parallel));
    }
  }

  private static double[] values(ActiveResult result) {
    return result.design().stream().mapToDouble(Call::g).toArray();
  }
}
