package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.workflow.Step;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Table;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** The sensitivity and polynomial chaos steps, and their views. */
class SensitivityTest {
  private final Experiment study =
      new Experiment(
          "R=normal(mean=300 MPa,sd=30 MPa)",
          "S=normal(mean=200 MPa,sd=40 MPa)",
          "a=normal(mean=1,sd=1)",
          "b=normal(mean=a,sd=1)");

  private Step on(String type, String formula, String... settings) {
    Step step = study.add(type, List.of(study.variables), settings);
    step.getSettings().addAll(Experiment.cells("formula", formula));
    return step;
  }

  private static Step chaos(Experiment study, String formula, String... design) {
    Step table = study.evaluate(study.design(design), formula);
    return study.add("chaos", List.of(table, study.variables), "response", "y");
  }

  private static double[] numbers(StepResult result, String rows, String key) {
    return result.data().objects(rows).stream().mapToDouble(row -> row.number(key)).toArray();
  }

  @Test
  void aLimitStateIsRankedWithIntervalsAndScatterPlots() {
    StepResult result = study.run(study.add("sobol", List.of(on("limit-state", "R - S"))));
    assertEquals(Status.OK, result.status());
    assertArrayEquals(new double[] {0.36, 0.64}, numbers(result, "indices", "first"), 0.005);
    List<Chart> charts = Experiment.sections(result, Chart.class);
    assertEquals(List.of("S", "R"), charts.get(0).x().categories());
    assertTrue(charts.get(0).series().get(1).hasBand());
    assertEquals("Limit state g against S", charts.get(1).title());
    assertEquals("Limit state g (MPa)", charts.get(1).y().title());
  }

  @Test
  void screeningsAreShownInTheResponsesUnit() {
    Table morris =
        Experiment.sections(study.run(on("morris", "R - S", "levels", "2")), Table.class).get(0);
    // The quartiles lie 2 x 0.67449 sd apart, and half the fractiles.
    assertEquals("μ (MPa)", morris.headings().get(4));
    assertEquals(-40 * 4 * 0.67449, morris.rows().get(0).get(4).value(), 1e-3);
    StepResult ratios = study.run(on("cov-ratio", "R - S"));
    assertArrayEquals(new double[] {3, 2}, numbers(ratios, "ratios", "ratio"), 1e-9);
    assertEquals(1, Experiment.sections(ratios, Chart.class).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "morris", "cov-ratio"})
  void aNaNGivesThePointAndNoData(String type) {
    StepResult result = study.run(on(type, "sqrt(R - 290 [MPa])*S"));
    assertEquals(Status.NOT_A_NUMBER, result.status());
    assertTrue(result.message().matches(".*R = 2\\d+\\.?\\d* MPa.*"), result.message());
    assertEquals(Data.EMPTY, result.data());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "morris", "cov-ratio"})
  void dependenceIsNamed(String type) {
    assertTrue(study.run(on(type, "R*(9 + a + b)")).warnings().toString().contains("a, b"));
  }

  @ParameterizedTest
  @CsvSource({
    "sobol,  a + b,  seed,   1, all depend on each other",
    "sobol,  R - Z,  seed,   1, 'Z'",
    "sobol,  2 + 2,  seed,   1, no random variable",
    "morris, R - S,  levels, 5, even number"
  })
  void badInputIsRefusedBeforeTheRun(
      String type, String formula, String setting, String value, String why) {
    on(type, formula, setting, value);
    assertTrue(study.problems().contains(why), study.problems());
  }

  @Test
  void theIndicesCanBeSwept() {
    study.parameter("k", "1");
    Step sobol = on("sobol", "R - k*S");
    StepResult sweep =
        study.run(study.add("sweep", List.of(sobol), "parameter", "k", "values", "0.75, 1"));
    Data values = sweep.data().objects("series").get(0).object("values");
    assertArrayEquals(new double[] {0.5, 0.64}, values.numbers("total_S"), 0.005);
  }

  @Test
  void aFormulaAndALimitStateAreNotBothTaken() {
    study.add("morris", List.of(on("limit-state", "R - S")), "formula", "R");
    study.add("sobol", List.of());
    assertTrue(study.problems().contains("brings its own"), study.problems());
    assertTrue(study.problems().contains("Wire in variables"), study.problems());
  }

  @Test
  void tooFewSamplesDoNotStand() {
    assertEquals(Status.IMPRECISE, study.run(on("sobol", "R*S*a", "max-samples", "1024")).status());
  }

  @Test
  void aChaosOfDependentVariablesLeavesItsIndicesToTheSobolStep() {
    Step chaos = chaos(study, "R + 10 [MPa]*(a + b)", "samples", "30");
    StepResult fit = study.run(chaos);
    assertEquals(List.of(), fit.data().objects("indices"));
    assertEquals(320e6, fit.data().number("mean"), 1e4);
    assertEquals(Math.sqrt(900 + 500) * 1e6, fit.data().number("sd"), 5e4);
    StepResult sobol =
        study.run(study.add("sobol", List.of(study.variables, chaos), "formula", "y(R, S, a, b)"));
    assertArrayEquals(
        new double[] {9 / 14.0, 0, 5 / 14.0}, numbers(sobol, "indices", "total"), 0.005);
    assertEquals("MPa", sobol.data().text("unit"));
  }

  @ParameterizedTest
  @CsvSource({
    "x + z^2,                  samples, 40,   OK,        ",
    "x + 0.25*sin(200*z),      samples, 80,   OK,        The fit is poor",
    "x + 1.5*sin(200*z),       samples, 80,   IMPRECISE, The fit is poor",
    "x^3 + 0.6*sin(200*z),     space,   box,  OK,        The fit is poor",
    "x + z^4,                  method,  grid, OK,        z has 3 values only",
    "x + z,                    method,  grid, OK,        rest on extrapolation",
    "x + z + 0*sqrt(z + 1),    samples, 40,   INCOMPLETE, are left out"
  })
  void aDoubtfulChaosSaysWhy(
      String formula, String setting, String value, Status status, String why) {
    Experiment plain = new Experiment("x=normal(mean=0,sd=1)", "z=normal(mean=0,sd=1)");
    StepResult result = plain.run(chaos(plain, formula, setting, value));
    assertEquals(status, result.status(), result.message());
    String doubts = result.message() + String.join(" ", result.warnings());
    assertTrue(why == null ? doubts.isEmpty() : doubts.contains(why), doubts);
  }

  @Test
  void repeatedPointsCountOnce() {
    Experiment coins =
        new Experiment("x=bernoulli(p=0.5)", "z=bernoulli(p=0.5)", "w=bernoulli(p=0.5)");
    StepResult result = coins.run(chaos(coins, "x + 2*z", "method", "sobol"));
    assertEquals(8, result.data().count("rows"));
    assertArrayEquals(new double[] {0.2, 0.8, 0}, numbers(result, "indices", "first"), 1e-12);
  }
}
