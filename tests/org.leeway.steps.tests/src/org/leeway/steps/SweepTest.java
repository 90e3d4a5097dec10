package org.leeway.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.steps.Workflow.cells;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.StepElements;
import org.leeway.model.workflow.Step;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

class SweepTest {
  private final Workflow workflow = new Workflow();

  /** Pf is exp(-k t / 1 mm) for a year. */
  private Step sweep(String... settings) {
    workflow.parameter("t", "2 mm");
    workflow.parameter("k", "1");
    workflow.parameter("unused", "1");
    workflow.parameter("capacity", "k*t/1 [mm]");
    Step form = workflow.add("form", List.of(workflow.limitState("capacity - X", "1 year")));
    return workflow.add(
        "sweep", List.of(workflow.add("period", List.of(form), "period", "1 year")), settings);
  }

  private static double[] pf(Data sweep, int curve) {
    return sweep.objects("series").get(curve).object("values").numbers("pf");
  }

  @Test
  void eachCaseGivesACurve() {
    Step sweep = sweep("parameter", "t", "values", "1 mm to 0.3 cm step 1 mm", "fixed", "k = 2");
    sweep
        .getSettings()
        .add(
            StepElements.table(
                "cases", List.of(cells("name", "fixed"), cells("name", "own", "values", "k = 3"))));
    Data data = workflow.run(sweep).data();
    assertArrayEquals(new double[] {0.001, 0.002, 0.003}, data.numbers("values"), 1e-18);
    assertArrayEquals(new double[] {Math.exp(-2), Math.exp(-4), Math.exp(-6)}, pf(data, 0), 1e-5);
    assertArrayEquals(new double[] {Math.exp(-3), Math.exp(-6), Math.exp(-9)}, pf(data, 1), 1e-5);
  }

  @Test
  void aPointWithNoAnswerIsAGapAndIsNamed() {
    StepResult result = workflow.run(sweep("parameter", "k", "values", "-1, 1"));
    assertEquals(Status.INCOMPLETE, result.status());
    assertTrue(result.message().contains("k = -1"), result.message());
    assertArrayEquals(new double[] {Double.NaN, Math.exp(-2)}, pf(result.data(), 0), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "unused, 1,    k = 1,      No step before the sweep uses unused",
    "k,      1,    unused = 2, No step before the sweep uses unused",
    "t,      3,    k = 1,      t is in mm",
    "k,      1,    k = 2,      k is being swept"
  })
  void aSweepThatWouldMisleadIsRefused(String parameter, String values, String fixed, String why) {
    sweep("parameter", parameter, "values", values, "fixed", fixed);
    assertTrue(workflow.problems().contains(why), workflow.problems());
  }
}
