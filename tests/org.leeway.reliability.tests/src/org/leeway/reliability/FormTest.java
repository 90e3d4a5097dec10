package org.leeway.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.Scope;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.Warning.Kind;

/** Expected indices are distances to simple curves, worked out by hand. */
class FormTest {
  private static void assertNoAnswer(Status status, String words, FormResult result) {
    assertEquals(status, result.status(), result.message());
    assertTrue(result.message().contains(words), result.message());
    assertEquals(OptionalDouble.empty(), result.beta());
    assertEquals(OptionalDouble.empty(), result.pf());
    assertEquals(Optional.empty(), result.designPoint());
    assertEquals(status == Status.INVALID, result.invalidPoint().isPresent());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1 + a^2", "exp(-a)", "(a - 3)^2", "2 + sin(a)", "-1 - a^2", "1/(1 + a^2)"})
  void aLimitStateThatNeverChangesSignHasNoAnswer(String limitState) {
    for (ReliabilityProblem problem : Problems.bothWays(Problems.standard(limitState))) {
      assertNoAnswer(Status.NOT_CONVERGED, "", Problems.form(problem));
      assertNoAnswer(
          Status.NOT_CONVERGED, "", Form.search(problem, FormSettings.defaults(), Progress.NONE));
    }
  }

  @Test
  void roundingAtTheEndOfASupportIsNoFailure() {
    assertNoAnswer(
        Status.NOT_CONVERGED, "", Problems.form(Problems.of("x - 1", "x=uniform(min=1,max=2)")));
  }

  @Test
  void overflowInAFarTailIsNotBlamedOnTheFormula() {
    ReliabilityProblem problem = Problems.of("1 + x^2 - x^2/2", "x=gumbel(mean=0,sd=1)");
    assertNoAnswer(Status.NOT_CONVERGED, "", Problems.form(problem));
    problem = Problems.of("50 - a + (x - x)", "a=normal(mean=0,sd=1)", "x=gumbel(mean=1,sd=1)");
    assertEquals(50, Problems.form(problem).beta().orElseThrow(), 1e-9);
  }

  @Test
  void aFailingMedianGivesANegativeIndex() {
    FormResult result =
        Problems.form(Problems.of("R - S", "R=normal(mean=5,sd=3)", "S=normal(mean=10,sd=4)"));
    assertEquals(-1, result.beta().orElseThrow(), 1e-12);
    assertEquals(0.8413447461, result.pf().orElseThrow(), 1e-10);
    assertArrayEquals(new double[] {-0.6, 0.8}, result.designPoint().orElseThrow().alpha(), 1e-12);
    assertEquals(List.of(Kind.MOSTLY_FAILING), Problems.kinds(result));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a - b                      | 0
          100 - a                    | 100
          1e200*(3 - a)              | 3
          1e-200*(3 - a)             | 3
          exp(10*(3 - a)) - 1        | 3
          atan(20*(3 - a))           | 3
          3 - a*b                    | 2.449489742783178
          3 - sqrt(a^2 + 4*b^2)      | 1.5
          min(1, 4 - a)              | 4
          3 - b - a^2/2              | 2.23606797749979
          -3 + b + a^2/2             | -2.23606797749979
          3 - b + 5*(a - 1)^2 - 5 + 10*a | 3
          log(4 - a)                 | 3
          sqrt(4 - a) - 0.5          | 3.75
          3 - max(a + b, -a - b)     | 2.1213203435596424
          """)
  void convergesWithAndWithoutGradients(String limitState, double beta) {
    for (ReliabilityProblem problem : Problems.bothWays(Problems.standard(limitState))) {
      FormResult result = Problems.form(problem);
      assertEquals(beta, result.beta().orElse(Double.NaN), 1e-6, result.message());
      Iteration last = result.history().get(result.history().size() - 1);
      assertEquals(beta, last.beta(), 1e-4);
      assertTrue(last.offLimitState() <= 1e-5 && last.offNormal() <= 1e-4, last.toString());
    }
  }

  @Test
  void isExactForProductsOfLognormalsAtAnyScale() {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      double beta = random.nextDouble(-4, 9);
      double[] logMeans = random.doubles(3, -25, 25).toArray();
      double[] logSds = random.doubles(3, 0.01, 0.8).toArray();
      double spread =
          Math.sqrt(logSds[0] * logSds[0] + 4 * logSds[1] * logSds[1] + logSds[2] * logSds[2]);
      double factor = Math.exp(beta * spread - logMeans[0] - 2 * logMeans[1] + logMeans[2]);
      String[] variables = new String[3];
      for (int i = 0; i < 3; i++) {
        double mean = Math.exp(logMeans[i] + logSds[i] * logSds[i] / 2);
        double cov = Math.sqrt(Math.expm1(logSds[i] * logSds[i]));
        variables[i] = "x" + i + "=lognormal(mean=" + mean + ",cov=" + cov + ")";
      }
      for (ReliabilityProblem problem :
          Problems.bothWays(Problems.of(factor + "*x0*x1^2 - x2", variables))) {
        FormResult result = Form.search(problem, FormSettings.defaults(), Progress.NONE);
        assertEquals(beta, result.beta().orElse(Double.NaN), 1e-5, result.message());
      }
    }
  }

  @Test
  void furtherStartsFindTheNearerDesignPointsAndReportTheOthers() {
    ReliabilityProblem problem = Problems.standard("min(8 - a^2 - b, 6 - a/5 - b)");
    FormResult result = Problems.form(problem);
    assertEquals(Math.sqrt(7.75), result.beta().orElseThrow(), 1e-6);
    assertArrayEquals(
        new double[] {Math.sqrt(7.75), 6 / Math.sqrt(1.04)},
        result.otherDesignPoints().stream().mapToDouble(DesignPoint::beta).toArray(),
        1e-6);
    assertTrue(Problems.kinds(result).contains(Kind.SEVERAL_DESIGN_POINTS));
    FormResult single =
        Form.solve(problem, FormSettings.defaults().withFurtherStarts(0), Progress.NONE);
    assertEquals(List.of(Kind.SINGLE_START), Problems.kinds(single));
  }

  @Test
  void findsAModeThatItsScaleHidesAtTheMedian() {
    FormResult result = Problems.form(Problems.standard("min(4 - a, 1e6*(2 + b))"));
    assertEquals(2, result.beta().orElseThrow(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max(2 - a, 2 - b)",
        "min(max(2 - a, 2 - b), 5 + a)",
        "min(if(a > 2, -1, 9), 4 - b)",
        "if(a > 2, -1, 1)"
      })
  void aCornerOrJumpNearestToTheOriginHasNoAnswer(String limitState) {
    assertNoAnswer(
        Status.NOT_CONVERGED, "corner or a jump", Problems.form(Problems.standard(limitState)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 - b + max(0, a)                 | KINK
          3 - b + a^2                       | STRONG_CURVATURE
          3 - b - 0.15*a^2                  | STRONG_CURVATURE
          2 - b + 256*a^4                   | NOT_QUADRATIC
          (a - 3)*(a - 3.2)                 | NOT_QUADRATIC
          9 - a^2 - b^2                     | SEVERAL_DESIGN_POINTS
          min(3 + a, max(2.2 - a, 2.2 - b)) | SEVERAL_DESIGN_POINTS
          sqrt(4 - a) - 0.5                 | UNDEFINED_NEARBY
          """)
  void warnsWhereTheFirstOrderProbabilityMisleads(String limitState, Kind kind) {
    FormResult result = Problems.form(Problems.standard(limitState));
    assertTrue(Problems.kinds(result).contains(kind), result.warnings() + result.message());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(a - 1)", "sqrt(a + 2) + 1", "4 - b + 0*sqrt(a + 1)"})
  void namesThePointWhereTheLimitStateIsNaN(String limitState) {
    ReliabilityProblem problem = Problems.standard(limitState);
    FormResult result = Problems.form(problem);
    assertNoAnswer(Status.INVALID, "(NaN) at a = ", result);
    assertEquals(Double.NaN, problem.limitState().value(result.invalidPoint().orElseThrow()));
  }

  @Test
  void refusesDiscreteVariablesOnlyIfTheyMatter() {
    String[] variables = {"a=normal(mean=0,sd=1)", "trip=bernoulli(p=0.1)"};
    assertNoAnswer(
        Status.NOT_APPLICABLE, "'trip'", Problems.form(Problems.of("3 - a - trip", variables)));
    assertEquals(3, Problems.form(Problems.of("3 - a", variables)).beta().orElseThrow(), 1e-12);
    assertNoAnswer(Status.NOT_APPLICABLE, "always 3", Problems.form(Problems.of("3", variables)));
  }

  @Test
  void saysWhenTheIterationsRunOut() {
    FormSettings hurried = FormSettings.defaults().withMaxIterations(2);
    assertNoAnswer(
        Status.NOT_CONVERGED,
        "2 iterations",
        Form.search(Problems.monopile(0.5), hurried, Progress.NONE));
  }

  @Test
  void bearsNoiseWithAWiderStepAndCountsItsCalls() {
    AtomicLong calls = new AtomicLong();
    LimitState noisy =
        (x, count, out) -> {
          calls.addAndGet(count);
          Arrays.setAll(
              out, i -> 5 - 0.6 * x[0][i] - 0.8 * x[1][i] + 1e-5 * Math.sin(1e7 * x[0][i]));
        };
    FormSettings coarse = FormSettings.defaults().withDifferenceStep(0.01).withTolerance(1e-3);
    FormResult result =
        Form.solve(
            ReliabilityProblem.of(Problems.standard("a").distribution(), noisy),
            coarse,
            Progress.NONE);
    assertEquals(5, result.beta().orElseThrow(), 1e-3);
    assertEquals(calls.get(), result.calls());
  }

  @Test
  void canBeCancelled() {
    Progress progress = Problems.watching(new ArrayList<>(), 0.1);
    assertThrows(
        CancelledException.class,
        () -> Form.solve(Problems.monopile(0.5), FormSettings.defaults(), progress));
  }

  @Test
  void refusesBadSettingsAndAFormulaOfOtherInputs() {
    assertThrows(
        IllegalArgumentException.class, () -> FormSettings.defaults().withTolerance(Double.NaN));
    CompiledFormula swapped =
        CompiledFormula.compile(
            Formula.parse("a - b"), Scope.builder().input("b").input("a").build());
    JointDistribution joint = Problems.standard("a").distribution();
    assertThrows(IllegalArgumentException.class, () -> ReliabilityProblem.of(joint, swapped));
  }
}
