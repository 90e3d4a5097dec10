package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.workflow.Step;
import org.leeway.step.StepResult;

/**
 * Shell values come from a separate script in Python, the column from the EC3 verification example
 * of github.com/xcfem/xc (its area is rounded), and the chains from the paper and a maker's table.
 */
class DesignCheckTest {
  private final Experiment study = new Experiment("fy=normal(mean=400 MPa,sd=20 MPa)");

  private Step check(String call) {
    return study.add("design-check", List.of(), "check", call.substring(0, call.indexOf('(')));
  }

  private double value(String call) {
    Step evaluate = study.evaluate(study.design("samples", "2"), call);
    study.wire(check(call), "function", evaluate, "functions");
    return OutputFilesTest.column(study.run(evaluate), "y")[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shell_buckling_stress(6, 0.027, 10, 3.55e8, 2.1e11, 25, 6)|2.602716e+08",
        "shell_buckling_stress(6, 0.027, 30, 3.55e8, 2.1e11, 25, 1)|2.44633e+08",
        "shell_buckling_stress(6, 0.01, 0.2, 3.55e8, 2.1e11, 16, 1)|1.111543e+08",
        "shell_buckling_stress(6, 0.008, 5, 3.55e8, 2.1e11, 16, 6)|5.989412e+07",
        "shell_buckling_stress(1, 0.07, 1, 2.35e8, 2.1e11, 40, 6)|2.35e+08",
        "shell_buckling_shear(6, 0.027, 20, 3.55e8, 2.1e11, 0.65)|1.066787e+08",
        "shell_buckling_shear(6, 0.027, 2, 3.55e8, 2.1e11, 0.65)|1.767342e+08",
        "shell_buckling_shear(1, 0.02, 40, 3.55e8, 2.1e11, 0.5)|1.556235e+08",
        "plastic_moment(6, 0.06, 355e6)|7.515662e+08",
        "local_buckling_moment(6, 0.06, 355e6, 210e9)|6.448438e+08",
        "yield_s355(355e6, 0.016)|355e6",
        "yield_s355(355e6, 0.07 - 0.03)|345e6",
        "yield_s355(710e6, 0.067)|650e6",
        "yield_s275(275e6, 0.11)|225e6",
        "yield_s235(235e6, 0.09)|215e6",
        "chain_breaking_load(0.09, 0.0223)|6647184",
        "chain_breaking_load(0.05, 0.0274)|2740e3",
        "slack_margin(900e3, 500e3, 1.5)|300e3",
        "tip_clearance(13, 7, 2.5, 1.25)|3"
      })
  void aCheckHasItsValue(String call, double expected) {
    assertEquals(expected, value(call), 1e-6 * expected);
  }

  @Test
  void aColumnFollowsItsBucklingCurve() {
    double expected = 0.8777839 * 7370 * 355;
    assertEquals(
        expected,
        value("column_buckling_load(0.2445, 0.01, 4, 355e6, 210e9, 0.21)"),
        1e-3 * expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plastic_moment(0.06, 6, 355e6)", "yield_s355(355e6, 0.3)"})
  void thereIsNoValueOutsideTheDomain(String call) {
    assertTrue(Double.isNaN(value(call)));
  }

  private StepResult form(String call, String load) {
    Step state = study.add("limit-state", List.of(study.variables), "formula", call + " - " + load);
    study.wire(check(call), "function", state, "functions");
    return study.run(study.add("form", List.of(state)));
  }

  @Test
  void formFindsTheStrengthThatGivesTheLoad() {
    // The load is the first value above, so the design point is fy = 355 MPa.
    StepResult result =
        form(
            "shell_buckling_stress(6 [m], 27 [mm], 10 [m], fy, 210 [GPa], 25, 6)",
            "2.602716e+08 [Pa]");
    assertEquals(2.25, result.data().number("beta"), 1e-4);
    assertTrue(result.data().count("gradient_calls") > 0);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void argumentsInTheWrongOrderAreNoticed() {
    Step state =
        study.add(
            "limit-state", List.of(study.variables), "formula", "yield_s355(27 [mm], fy) - fy");
    study.wire(check("yield_s355()"), "function", state, "functions");
    assertTrue(study.problems().contains("Argument 1 of 'yield_s355'"), study.problems());
  }
}
