package org.leeway.active;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.active.Problems.DEFAULTS;
import static org.leeway.active.Problems.PARABOLA;
import static org.leeway.active.Problems.PARABOLA_PF;
import static org.leeway.active.Problems.assertBoundsHold;
import static org.leeway.active.Problems.assertRight;
import static org.leeway.active.Problems.solve;
import static org.leeway.active.Problems.standard;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.probability.StandardNormal;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.Status;
import org.leeway.reliability.Warning;

class LostCallsTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void crashesByChanceCostOnlyCalls(long seed) {
    ReliabilityProblem flaky =
        ReliabilityProblem.of(
            PARABOLA.distribution(),
            (x, count, out) -> {
              if (new SplittableRandom(Double.doubleToLongBits(x[0][0])).nextDouble() < 0.2) {
                throw new IllegalStateException("The solver diverged.");
              }
              PARABOLA.limitState().evaluate(x, count, out);
            });
    ActiveResult result = solve(flaky, DEFAULTS.withSeed(seed));
    assertRight(PARABOLA_PF, result);
    long lost = result.design().stream().filter(Call::isLost).count();
    String warning =
        result.warnings().stream()
            .filter(each -> each.kind() == Warning.Kind.LOST_CALLS)
            .findFirst()
            .orElseThrow()
            .message();
    assertTrue(warning.startsWith(lost + " of " + result.calls() + " calls"), warning);
  }

  @Test
  void aGapTooRareToMatterLetsTheAnswerStand() {
    ActiveResult result = solve(standard(2, "2 - x1 + 0*sqrt(x2 + 3.9)"), DEFAULTS);
    assertRight(StandardNormal.survival(2), result);
    assertTrue(result.design().stream().anyMatch(Call::isLost));
  }

  @Test
  void aGapThatMayMatterWidensTheBoundsForEitherSign() {
    ActiveResult result = solve(standard(2, "2 - x1 + 0*sqrt(x2 + 2.6)"), DEFAULTS);
    assertEquals(Status.UNCONFIRMED, result.status());
    double failing = StandardNormal.survival(2) * StandardNormal.cdf(2.6);
    assertBoundsHold(failing + 0.7 * StandardNormal.survival(2.6), result);
    assertEquals(1, result.unexplored().orElseThrow() / StandardNormal.survival(2.6), 0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4 - x1 + 0*sqrt(x2 + 2)", "x2 + ln(-1 - x1^2)", "x1 + x2 + 1/(0*x1)"})
  void aGapLikelierThanFailureLeavesNoAnswer(String g) {
    ReliabilityProblem problem = standard(2, g);
    ActiveResult result = solve(problem, DEFAULTS);
    assertEquals(Status.INVALID, result.status());
    assertTrue(result.estimate().isEmpty());
    assertTrue(!Double.isFinite(problem.limitState().value(result.invalidPoint().orElseThrow())));
  }
}
