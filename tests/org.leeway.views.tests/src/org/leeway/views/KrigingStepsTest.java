package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.StepElements;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** The steps that fit, compare and judge surrogates, and their views. */
class KrigingStepsTest {
  private static final String WAVY = "t * (3 + sin(6*a))";

  private final Experiment study =
      new Experiment("t=uniform(min=20 mm,max=40 mm)", "a=uniform(min=0,max=1)");

  private Step table(String formula, int rows, int seed) {
    return study.evaluate(
        study.design("method", "sobol", "samples", "" + rows, "seed", "" + seed), formula);
  }

  private static List<String> charts(StepResult result) {
    return Experiment.sections(result, Chart.class).stream().map(Chart::title).toList();
  }

  @Test
  void aFitIsJudgedAtTestPointsAndShownInTheColumnsUnits() {
    Step kriging = study.add("kriging", List.of(table(WAVY, 40, 1)));
    study.wire(table(WAVY, 30, 2), "table", kriging, "test");
    StepResult result = study.run(kriging);
    assertEquals(List.of(), result.warnings());
    assertTrue(result.headline().startsWith("y(t, a), R² = "), result.headline());
    assertTrue(result.data().number("test_r2") > 0.999 && result.data().number("loo_r2") > 0.999);
    assertEquals(
        20, Experiment.sections(result, Table.class).get(0).rows().get(0).get(2).value(), 1);
    assertEquals(
        List.of("Actual against predicted", "Leave-one-out errors", "y along t", "y along a"),
        charts(result));
    Chart slice = Experiment.sections(result, Chart.class).get(3);
    assertEquals("y (mm)", slice.y().title());
    var line = slice.series().get(0);
    assertEquals(30 * (3 + Math.sin(6 * line.x(20))), line.y(20), 0.5);
  }

  @Test
  void aSurrogateOfNoiseDoesNotStand() {
    StepResult result = study.run(study.add("kriging", List.of(table("sin(1e7*a^2)", 60, 1))));
    assertEquals(Status.UNCONFIRMED, result.status());
    assertTrue(result.message().contains("predicts next to nothing"), result.message());
  }

  @Test
  void aResponseWithGreatKnownNoiseIsPassedOver() {
    Step table = study.add("evaluate", List.of(study.design("samples", "30")));
    var columns =
        List.of(
            Experiment.cells("name", "y", "formula", "if(a > 0.9, 5*t, t)"),
            Experiment.cells("name", "error", "formula", "if(a > 0.9, 1e4*t, 0*t)"));
    table.getSettings().add(StepElements.table("columns", columns));
    Step kriging = study.add("kriging", List.of(table), "noise", "error");
    List<Data> inputs = study.run(kriging).data().objects("inputs");
    assertEquals(2, inputs.size());
    assertEquals(0.03, inputs.get(1).object("slice").numbers("value")[40], 3e-4);
  }

  @Test
  void missingRowsAreLeftOutWithAWarning() {
    Step kriging = study.add("kriging", List.of(table("t + sqrt(a - 0.25) * 1 [mm]", 32, 1)));
    StepResult result = study.run(kriging);
    assertEquals(24, result.data().count("points"));
    assertEquals(Status.INCOMPLETE, result.status());
    assertTrue(result.warnings().toString().contains("8 of the 32 rows"));
  }

  @Test
  void theSearchFindsTheTrendThatIsExact() {
    Step search = study.add("kriging-search", List.of(table("t * (1 + a)", 16, 1)));
    study.wire(table("t * (1 + a)", 10, 2), "table", search, "validation");
    StepResult result = study.run(search);
    assertEquals("quadratic", result.data().text("trend"));
    assertEquals("validation", result.data().text("judged_by"));
    Table ranking = Experiment.sections(result, Table.class).get(1);
    assertEquals(12, ranking.rows().size());
    assertEquals(0, ranking.rows().get(0).get(3).value(), 1e-10);
  }

  @Test
  void theErrorFallsWithTheSampleSizeAndATooSmallOneLeavesAGap() {
    Step sizes =
        study.add(
            "kriging-sample-size",
            List.of(table(WAVY, 64, 1)),
            "sizes",
            "64, 6, 16",
            "trends",
            "quadratic",
            "kernels",
            "matern-5/2");
    study.wire(table(WAVY, 50, 2), "table", sizes, "test");
    StepResult result = study.run(sizes);
    List<Data> rows = result.data().objects("candidates");
    assertArrayEquals(
        new long[] {6, 16, 64}, rows.stream().mapToLong(row -> row.count("points")).toArray());
    assertTrue(rows.get(0).text("fault").contains("at least 8 different points"));
    assertTrue(rows.get(2).number("nrmse") < rows.get(1).number("nrmse") / 10);
    assertEquals(List.of("NRMSE with a quadratic trend"), charts(result));
  }

  private Step modelUncertainty(Step test, String... settings) {
    Step kriging = study.add("kriging", List.of(table("t", 8, 1)), "trend", "linear");
    return study.add("model-uncertainty", List.of(study.variables, kriging, test), settings);
  }

  /** The truth is 1.1 t exp(0.1) in half of the rows and 1.1 t exp(-0.1) in the others. */
  @Test
  void theBiasAndScatterBecomeAVariableOfTheLimitState() {
    Step grid = study.design("method", "grid", "levels", "6");
    Step annex = modelUncertainty(study.evaluate(grid, "1.1*t*exp(if(a > 0.5, 0.1, -0.1))"));
    Step problem = study.add("limit-state", List.of(annex), "formula", "1.5 - X_y");
    Step form = study.add("form", List.of(problem));
    StepResult result = study.run(annex);
    double bias = 1.1 * Math.cosh(0.1);
    double sd = 0.1 * Math.sqrt(36.0 / 35);
    assertEquals(bias, result.data().number("bias"), 1e-9);
    assertEquals(Math.sqrt(Math.expm1(sd * sd)), result.data().number("cov"), 1e-9);
    assertEquals(2, charts(result).size());
    assertEquals(
        (Math.log(1.5 / bias) + sd * sd / 2) / sd, study.run(form).data().number("beta"), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"'20 [mm] - y(a, t)', true", "'20 [mm] - X_y*y(a, t)', false"})
  void aLimitStateThatForgetsTheErrorIsWarned(String formula, boolean warned) {
    Step kriging = study.add("kriging", List.of(table("t", 8, 1)), "trend", "linear");
    Step annex =
        study.add("model-uncertainty", List.of(study.variables, kriging, table("1.1*t", 8, 2)));
    StepResult result =
        study.run(study.add("limit-state", List.of(annex, kriging), "formula", formula));
    assertEquals(Status.OK, result.status(), result.message());
    assertEquals(warned, result.warnings().toString().contains("multiply the function by X_y"));
  }

  @ParameterizedTest
  @CsvSource({
    "t,             1, Use a design with another seed",
    "t * (a - 0.5), 2, both must have the same sign",
    "a,             2, where the unit mm is expected"
  })
  void testPointsThatSayNothingAreRefused(String truth, int seed, String why) {
    StepResult result = study.run(modelUncertainty(table(truth, 8, seed)));
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.message().contains(why), result.message());
  }

  @ParameterizedTest
  @CsvSource({
    "response,  z,         'Choose from: t, a, y'",
    "inputs,    'a, y',    cannot be an input",
    "noise,     a,         has no unit",
    "transform, log,       has no logarithm",
    "trend,     quadratic, needs at least 8 different points"
  })
  void aBadFitIsExplained(String setting, String value, String why) {
    StepResult result = study.run(study.add("kriging", List.of(table("-t", 7, 1)), setting, value));
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.message().contains(why), result.message());
  }

  @Test
  void badSettingsAreRefusedBeforeTheRun() {
    Step table = table("t", 8, 1);
    study.add("kriging-search", List.of(table), "kernels", "gaussian, cubic");
    study.add("kriging-sample-size", List.of(table), "sizes", "10, 2.5");
    modelUncertainty(table, "name", "a");
    for (String fault : List.of("'cubic' is not known", "whole numbers", "already named 'a'")) {
      assertTrue(study.problems().contains(fault), study.problems());
    }
  }
}
