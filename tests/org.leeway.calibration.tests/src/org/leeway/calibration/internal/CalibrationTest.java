package org.leeway.calibration.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  @Test
  void theExponentialPenaltyIsHarderOnTooLittleSafety() {
    Penalty penalty = Penalty.exponential(4.35);
    assertEquals(0, penalty.of(0));
    assertEquals(3.35 + Math.exp(-4.35), penalty.of(1), 1e-12);
    assertEquals(Math.exp(4.35) - 5.35, penalty.of(-1), 1e-12);
  }

  @Test
  void onlyTheRatiosOfTheWeightsCount() {
    Economy economy = new Economy(100, 10, 2, 40);
    CodeReliability code =
        new CodeReliability(
            List.of(
                new CodeReliability.Case(30, 0, economy),
                new CodeReliability.Case(10, 40, economy)),
            1);
    assertEquals(0.75 * 4 + 0.25 * 38 * 38, code.penalty(Penalty.QUADRATIC, 2), 1e-12);
    // The first case fails with probability 1/2 in one period, and so 3/4 in two.
    assertEquals(88 - 0.75 * 0.75 * 40, code.netBenefit(2, false), 1e-12);
    assertEquals(88 - 0.75 * 0.75 * 140, code.netBenefit(2, true), 1e-12);
  }

  @Test
  void theLeastDesignPassesAlsoAtAJumpOrBeyondNaN() {
    assertEquals(Math.sqrt(2), LimitDesign.least(z -> z * z - 2, 0, 5).orElseThrow(), 1e-15);
    assertEquals(1.5, LimitDesign.least(z -> z < 1.5 ? -1 : 1, 0, 5).orElseThrow());
    assertEquals(3, LimitDesign.least(z -> Math.sqrt(z - 2) - 1, 0, 5).orElseThrow(), 1e-15);
    assertEquals(1, LimitDesign.least(z -> z, 1, 5).orElseThrow());
    assertTrue(LimitDesign.least(z -> z - 6, 1, 5).isEmpty());
  }

  @Test
  void factorsThatActOnlyTogetherCountOnce() {
    assertEquals(1, Identifiability.rank(new double[][] {{1, 2, 3}, {2, 4, 6.00001}}));
    assertEquals(2, Identifiability.rank(new double[][] {{1, 2, 3}, {3, 2, 1}}));
    assertEquals(0, Identifiability.rank(new double[][] {{0}}));
  }
}
