package org.leeway.rare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.DifferentiableLimitState;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReliabilityProblem;

/** Parts with the indices 3 and 3.5 on separate variables, in units that lie 1e12 apart. */
class SystemsTest {
  private static final double FIRST = 1.3498980316e-3;
  private static final double SECOND = 2.3262907904e-4;
  private static final JointDistribution JOINT = Case.standard(3, "x1").distribution();
  private static final List<LimitState> PARTS =
      List.of(part("1e8*(3 - x1)"), part("1e-4*(3.5 + x2)"));

  private static LimitState part(String g) {
    return Case.standard(3, g).limitState();
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aSeriesFailsWhenAnyPartDoes(Method method) {
    RareResult result = method.solve(Systems.series(JOINT, PARTS), Method.until(0.03));
    assertEquals(1, result.pf().orElseThrow() / (FIRST + SECOND - FIRST * SECOND), 0.1);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aParallelSystemFailsWhenAllPartsDo(Method method) {
    RareResult result = method.solve(Systems.parallel(JOINT, PARTS), Method.until(0.08));
    assertEquals(1, result.pf().orElseThrow() / (FIRST * SECOND), 0.25);
  }

  @Test
  void theGradientIsThatOfTheGoverningPart() {
    double[] gradient = new double[3];
    double[] point = {1.5, 0, 0};
    assertEquals(
        0.5,
        ((DifferentiableLimitState) Systems.series(JOINT, PARTS).limitState())
            .gradient(point, gradient),
        1e-12);
    assertArrayEquals(new double[] {-1 / 3.0, 0, 0}, gradient, 1e-12);
    assertEquals(
        1,
        ((DifferentiableLimitState) Systems.parallel(JOINT, PARTS).limitState())
            .gradient(point, gradient),
        1e-12);
    assertArrayEquals(new double[] {0, 1 / 3.5, 0}, gradient, 1e-12);
  }

  @Test
  void aPartThatIsNotANumberIsNotHiddenByAnother() {
    List<LimitState> parts = List.of(part("x1"), part("sqrt(1 + x2)"), part("x3"));
    double[] point = {-1, -2, 1};
    for (ReliabilityProblem system :
        List.of(Systems.series(JOINT, parts), Systems.parallel(JOINT, parts))) {
      assertEquals(Double.NaN, system.limitState().value(point));
      assertEquals(
          Double.NaN,
          ((DifferentiableLimitState) system.limitState()).gradient(point, new double[3]));
    }
  }
}
