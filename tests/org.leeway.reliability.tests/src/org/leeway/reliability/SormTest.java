package org.leeway.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected probabilities and curvatures are from OpenTURNS 1.26.1, with tolerances of 1e-9. */
class SormTest {
  private static void assertFormulas(
      ReliabilityProblem given, double breitung, double hohenbichler, double tvedt) {
    for (ReliabilityProblem problem : Problems.bothWays(given)) {
      SormResult result = Problems.sorm(problem);
      assertEquals(Status.OK, result.status());
      assertEquals(breitung, result.breitung().orElseThrow(), 2e-5 * breitung);
      assertEquals(hohenbichler, result.hohenbichler().orElseThrow(), 2e-5 * breitung);
      assertEquals(tvedt, result.tvedt().orElseThrow(), 2e-5 * breitung);
      assertEquals(result.hohenbichler(), result.pf());
      assertEquals(
          Estimate.of(hohenbichler).beta().orElseThrow(), result.beta().orElseThrow(), 1e-4);
    }
  }

  @Test
  void reproducesTheMonopileOfAmlashi() {
    assertFormulas(Problems.monopile(0.5), 7.974003e-4, 8.180161e-4, 8.095561e-4);
    assertFormulas(Problems.monopile(0.2), 9.111322e-4, 9.267081e-4, 9.210350e-4);
    SormResult result = Problems.sorm(Problems.monopile(0.5));
    assertEquals(6.304e-4, result.form().pf().orElseThrow(), 5e-8);
    assertEquals(-0.098090, result.curvatures()[0], 1e-5);
    assertEquals(0.034463, result.curvatures()[10], 1e-5);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void correctsForAParabola() {
    assertFormulas(Problems.standard("2.5 - b + 0.2*a^2"), 4.390896e-3, 4.255694e-3, 4.195123e-3);
  }

  @Test
  void takesTheSafeDomainWhenTheMedianFails() {
    assertFormulas(
        Problems.of("R - S", "R=weibull(shape=4,scale=10)", "S=weibull(shape=4,scale=16)"),
        0.8663127,
        0.8675886,
        0.8676488);
  }

  @Test
  void equalsFormForOneVariableAndKeepsAnIndexBeyondUnderflow() {
    assertFormulas(Problems.standard("3 - a"), 1.349898e-3, 1.349898e-3, 1.349898e-3);
    assertEquals(50, Problems.sorm(Problems.standard("50 - a + 0*b")).beta().orElseThrow(), 1e-6);
  }

  @Test
  void givesOnlyTheFormulasThatAreDefined() {
    // A curvature of -0.32 leaves 1 + 3 k above 0, but not 1 + 3.28 k or 1 + 4 k.
    SormResult result = Problems.sorm(Problems.standard("3 - b - 0.16*a^2"));
    assertEquals(1.349898e-3 / Math.sqrt(0.04), result.breitung().orElseThrow(), 1e-8);
    assertEquals(OptionalDouble.empty(), result.tvedt());
    assertEquals(OptionalDouble.empty(), result.pf());
    assertEquals(Status.NOT_APPLICABLE, result.status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5 - b - 0.95*a^2 | NOT_APPLICABLE",
        "9 - a^2 - b^2 | NOT_APPLICABLE",
        "3 - b + max(0, a) | NOT_APPLICABLE",
        "1 + a^2 | NOT_CONVERGED",
        "log(-1 - a^2) | INVALID"
      })
  void givesNoNumberWhereThereIsNone(String limitState, Status status) {
    SormResult result = Problems.sorm(Problems.standard(limitState));
    assertEquals(status, result.status());
    assertFalse(result.message().isEmpty());
    for (OptionalDouble number :
        List.of(result.breitung(), result.tvedt(), result.pf(), result.beta())) {
      assertEquals(OptionalDouble.empty(), number);
    }
  }
}
