package org.leeway.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

class AssessmentTest {
  private final Workflow workflow = new Workflow();

  private Step combine(Step first, String firstWeight, Step second, String secondWeight) {
    Step total = workflow.add("combination", List.of(first, second));
    // The rows are in the other order than the wires, which must not matter.
    total
        .getSettings()
        .add(
            StepElements.table(
                "weights",
                List.of(
                    cells("step", second.getName(), "weight", secondWeight),
                    cells("step", first.getName(), "weight", firstWeight))));
    return total;
  }

  @Test
  void anAnnualProbabilityConvertsToTheLife() {
    Step annual = workflow.exactly("1.922e-4", "1 year");
    StepResult life = workflow.run(workflow.add("period", List.of(annual), "period", "25 years"));
    assertEquals(1 - Math.pow(1 - 1.922e-4, 25), life.data().number("pf"), 1e-10);
    assertEquals(25 * 365.25 * 86_400, life.data().number("reference_period"));
  }

  @Test
  void loadCasesAreWeightedByName() {
    Step total =
        combine(
            workflow.exactly("1e-3", "1 year"), "25 %", workflow.exactly("1e-5", "1 year"), "0.75");
    StepResult result = workflow.run(total);
    assertEquals(2.575e-4, result.data().number("pf"), 1e-10);
    assertEquals(2.5 / 2.575, result.data().objects("cases").get(0).number("share"), 1e-7);
  }

  @Test
  void weightsAboveOneAreRefusedBeforeComputing() {
    combine(workflow.exactly("1e-3", "1 year"), "0.5", workflow.exactly("1e-5", "1 year"), "0.6");
    assertTrue(workflow.problems().contains("add up to 1.1"), workflow.problems());
  }

  @Test
  void loadCasesOfUnlikePeriodsGiveNoTotal() {
    StepResult result =
        workflow.run(
            combine(
                workflow.exactly("1e-3", "50 years"),
                "0.5",
                workflow.exactly("1e-5", "1 year"),
                "0.5"));
    assertEquals(Status.FAILED, result.status());
    assertTrue(result.message().contains("50 years"), result.message());
    assertFalse(result.data().has("pf"));
  }

  @ParameterizedTest
  @CsvSource({
    "4e-4, 1 year,   IEC 61400, period,       1 year, met",
    "6e-4, 1 year,   IEC 61400, period,       1 year, not-met",
    "2e-2, 50 years, IEC 61400, period,       1 year, met",
    "1e-8, 10 min,   IEC 61400, period,       1 year, not-met",
    "2e-5, 1 year,   JCSS,      safety-cost,  normal, not-met",
    "2e-5, 1 year,   JCSS,      consequences, minor,  met",
    "1e-3, 1 year,   own,       beta,         3,      met",
    "1e-3, 1 year,   own,       pf,           9e-4,   not-met"
  })
  void theVerdictIsReachedInTheTargetsPeriod(
      String pf, String period, String target, String setting, String text, String expected) {
    Step verdict =
        workflow.add(
            "verdict", List.of(workflow.exactly(pf, period)), "target", target, setting, text);
    assertEquals(expected, workflow.run(verdict).data().text("verdict"));
  }

  @Test
  void aTargetThatWouldBeIgnoredIsRefused() {
    workflow.add("verdict", List.of(workflow.exactly("1e-4", "1 year")), "pf", "1e-5");
    assertTrue(workflow.problems().contains("would be ignored"), workflow.problems());
  }

  @Test
  void aVerdictRepeatsTheSolversDoubts() {
    Step twoSided =
        workflow.add("form", List.of(workflow.limitState("(7 - X)*(X - 0.001)", "1 year")));
    List<String> doubts = workflow.run(twoSided).warnings();
    assertFalse(doubts.isEmpty());
    assertEquals(doubts, workflow.run(workflow.add("verdict", List.of(twoSided))).warnings());
  }

  @Test
  void aSearchThatFailsGivesNoVerdict() {
    Step never = workflow.add("form", List.of(workflow.limitState("1 + X", "1 year")));
    assertEquals(Status.SKIPPED, workflow.run(workflow.add("verdict", List.of(never))).status());
  }
}
