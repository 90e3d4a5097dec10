package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.workflow.Drawing;

/** The first study of docs/tutorial.md, made with nothing but the mouse and the keys. */
@UiTest
class TourTest {
  /** For lognormal R and S, failure is ln R - ln S <= 0, and that difference is normal. */
  private static final double BETA =
      (logMean(300, 0.1) - logMean(150, 0.2)) / Math.sqrt(logVariance(0.1) + logVariance(0.2));

  @TempDir Path folder;

  private static double logVariance(double cov) {
    return Math.log1p(cov * cov);
  }

  private static double logMean(double mean, double cov) {
    return Math.log(mean) - logVariance(cov) / 2;
  }

  @Test
  void fromTheWelcomePageToAReliabilityIndexAndBack() throws IOException {
    makeStudy();
    typeVariablesAndLimitState();
    addSolver("FORM", 0);
    Bench.tool("Run All");
    expectBeta();
    Ui.screenshot("tour");

    undoAndRedo();
    closeAndReopen();
    cancelInMidRun();
  }

  private void makeStudy() {
    Bench.menu("h", "w");
    Mouse.click(Find.link(Bench.window(), "New study"));
    Shell wizard = Find.dialog("New Study");
    Keys.replace(Find.field(wizard, "Name"), "Tie rod");
    Keys.replace(Find.field(wizard, "In folder"), folder.toString());
    Bench.answer(wizard, "Finish");
    Bench.waitForState("Limit state", StepState.INVALID);
  }

  private static void typeVariablesAndLimitState() {
    Bench.turnTo("Uncertainty");
    typeVariable("R", "mean=300 kN, cov=0.1");
    typeVariable("S", "mean=150 kN, cov=0.2");
    Bench.waitForState("Variables", StepState.READY);

    Bench.turnTo("Workflow");
    Mouse.click(Drawing.step("Limit state"));
    Keys.replace(Find.field(Bench.view(ViewIds.PROPERTIES), "Limit state g"), "R - S");
    Keys.press("Return");
    Bench.waitForState("Limit state", StepState.READY);
  }

  private static void typeVariable(String name, String arguments) {
    for (String cell : List.of(name, "lognormal")) {
      Keys.type(cell);
      Keys.press("Tab");
    }
    Keys.type(arguments);
    Keys.press("Return");
  }

  private static void addSolver(String name, int row) {
    Point beside = Drawing.output("Limit state");
    Mouse.drag(Drawing.paletteEntry(name), new Point(beside.x + 150, beside.y + 120 * row));
    Bench.waitForState(name, StepState.INVALID);
    Mouse.drag(Drawing.output("Limit state"), Drawing.input(name));
    Bench.waitForState(name, StepState.READY);
  }

  private static void expectBeta() {
    Bench.waitForState("FORM", StepState.DONE);
    assertEquals(BETA, Studies.beta(Bench.session()), 1e-4);
    Find.text(Bench.view(ViewIds.RESULT), String.format(Locale.ROOT, "%.3f", BETA));
  }

  /** All the way back, across three pages and views, and all the way forward. */
  private static void undoAndRedo() {
    ModelSession session = Bench.session();
    Study study = (Study) Ui.get(session::root);
    CommandStack history = Ui.get(() -> session.domain().getCommandStack());
    Keys.press("ctrl+z");
    Bench.waitForState("FORM", StepState.INVALID);
    for (int presses = 0; presses < 20 && Ui.get(history::canUndo); presses++) {
      Keys.press("ctrl+z");
    }
    assertEquals(2, study.getSteps().size());
    assertEquals(List.of(), Studies.loads(session).getVariables());
    assertFalse(Bench.isDirty());

    for (int presses = 0; presses < 20 && Ui.get(history::canRedo); presses++) {
      Keys.press("ctrl+shift+z");
    }
    expectBeta();
  }

  private void closeAndReopen() throws IOException {
    Rectangle form = Drawing.bounds(Bench.step("FORM"));
    int gap = form.x - Drawing.bounds(Bench.step("Limit state")).x;
    Keys.press("ctrl+w");
    Bench.answer(Find.dialog("Save Resource"), "Save");
    Map<String, String> saved = Studies.files(folder);

    Mouse.click(Find.link(Bench.window(), "tie-rod"));

    expectBeta();
    assertEquals(
        gap, Drawing.bounds(Bench.step("FORM")).x - Drawing.bounds(Bench.step("Limit state")).x, 1);
    assertFalse(Bench.isDirty());
    Keys.press("ctrl+s");
    assertEquals(saved, Studies.files(folder));
  }

  private static void cancelInMidRun() {
    addSolver("Monte Carlo", 1);
    Mouse.click(Drawing.step("Monte Carlo"));
    Keys.replace(Find.field(Bench.view(ViewIds.PROPERTIES), "Exact samples"), "1e12");
    ModelSession session = Bench.session();
    Step sampling = Bench.step("Monte Carlo");
    // The key alone must take in the text that is still being typed.
    Keys.press("F9");
    Ui.waitUntil("progress", () -> session.progress(sampling) > 0);

    Keys.press("ctrl+F9");

    Find.text(Bench.window(), "The last run was cancelled");
    Bench.waitForState("Monte Carlo", StepState.READY);
    expectBeta();
  }
}
