package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StudyFolders;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Step;
import org.leeway.step.Status;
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

@UiTest
class RunningTest {
  @TempDir Path folder;
  private Path study;
  private ModelSession session;

  @BeforeEach
  void open() throws IOException {
    study = Studies.write(folder);
    session = Bench.open(study);
  }

  private void runAll() {
    int before = Ui.get(session::runs).size();
    Keys.press("F9");
    Ui.waitUntil("the run to end", () -> session.runs().size() > before);
  }

  @Test
  void resultsComeBackOnOpeningAsDoneOrStale() throws IOException {
    runAll();
    assertEquals(Studies.BETA, Studies.beta(session), 1e-6);
    assertEquals(List.of(Bench.step("FORM")), Ui.get(session::selection));
    assertTrue(Files.exists(folder.resolve("results/report.html")));
    Keys.press("ctrl+w");
    Studies.replace(study, "\"1000\"", "\"2000\"");

    session = Bench.open(study);

    Bench.waitForState("FORM", StepState.DONE);
    Bench.waitForState("Monte Carlo", StepState.STALE);
    assertEquals(Studies.BETA, Studies.beta(session), 1e-6);
  }

  @Test
  void aPartialRunTakesUnsavedEditsAndKeepsTheOtherResults() {
    runAll();
    Studies.setFirstSetting(session, "Bending", "R - S - 2.5");
    Bench.waitForState("FORM", StepState.STALE);

    Keys.press("shift+F9");

    Bench.waitForState("FORM", StepState.DONE);
    assertEquals(1, Studies.beta(Bench.session()), 1e-6);
    Bench.waitForState("Monte Carlo", StepState.STALE);
    assertEquals(2, Ui.get(session::runs).size());
    Keys.press("ctrl+z");
    Bench.waitForState("Monte Carlo", StepState.DONE);
  }

  @Test
  void aRunCanBeCancelledAndTheWindowAnswersMeanwhile() throws IOException {
    Studies.setFirstSetting(session, "Monte Carlo", "1e12");
    Bench.tool("Run All");
    Step sampling = Bench.step("Monte Carlo");
    Ui.waitUntil("progress", () -> session.progress(sampling) > 0);
    Bench.waitForState("FORM", StepState.DONE);
    Find.text(Bench.window(), "Running\u2026 Monte Carlo");
    Keys.press("ctrl+s");
    assertFalse(Bench.isDirty());

    Bench.tool("Cancel");

    Bench.session();
    Bench.waitForState("Monte Carlo", StepState.READY);
    assertEquals(Studies.BETA, Studies.beta(session), 1e-6);
    assertEquals(Status.CANCELLED, RunResult.read(folder.resolve("results/results.json")).status());
  }

  @Test
  void aRefusedRunSaysWhyAndLeadsToTheFirstError() {
    Studies.setFirstSetting(session, "Bending", "R - Q");
    Keys.press("F9");
    Find.text(Bench.editor(), "Nothing was run, since the study has 1 error");
    assertEquals(List.of(Bench.step("Bending")), Ui.get(session::selection));
    assertFalse(Files.exists(folder.resolve("results")));
    Ui.screenshot("refused");
    Ui.waitUntil(
        "the unknown name to be selected",
        () ->
            Ui.display().getFocusControl() instanceof StyledText field
                && field.getSelectionText().equals("Q"));
    Keys.press("ctrl+z");
    Ui.waitUntil(
        "the notice to go", () -> !Find.shownText(Bench.editor()).contains("Nothing was run"));
  }

  @Test
  void aProblemInALinkedFileMarksItsStepAndLeadsToItsPage() throws IOException {
    Studies.replace(study.resolveSibling("loads.leeway"), "\"1.5\"", "\"-1.5\"");
    Bench.waitForState("Variables", StepState.INVALID);
    CTabItem tab = Find.tab(Bench.window(), "Problems");
    assertEquals("Problems (1)", Ui.get(tab::getText));
    Mouse.click(tab);
    Control view = Bench.view(ViewIds.PROBLEMS);
    Find.text(view, "loads.leeway:");
    Table table = Find.control(view, Table.class, any -> true);

    Mouse.doubleClick(Mouse.at(Ui.get(() -> table.getItem(0)), 1));

    CTabItem page = Find.tab(Bench.editor(), "Uncertainty");
    Ui.waitUntil("its page", () -> page.getParent().getSelection() == page);
    Ui.screenshot("problem");
  }

  @Test
  void aStepWithNoAnswerFailsAndIsShown() {
    Studies.setFirstSetting(session, "Bending", "sqrt(S - R)");
    runAll();
    Bench.waitForState("FORM", StepState.FAILED);
    Find.text(Bench.window(), "2 steps failed");
  }

  @Test
  void resultsThatCannotBeSavedAreStillShown() throws IOException {
    Files.writeString(folder.resolve("results"), "in the way");
    runAll();
    Find.text(Bench.editor(), "were not saved");
    assertEquals(Studies.BETA, Studies.beta(session), 1e-6);
  }

  @Test
  void aRunOfTheCommandLineShowsUp() throws IOException {
    Plan.of(ModelFiles.loadStudy(study), session.catalog())
        .run(RunOptions.defaults())
        .write(StudyFolders.results(study));
    Bench.waitForState("FORM", StepState.DONE);
  }

  @Test
  void theToolbarFollowsTheSessionWhileTheFocusStaysPut() {
    Mouse.click(Drawing.at(4, 4));
    expectTools("Run All");
    Studies.setFirstSetting(session, "Monte Carlo", "1e12");
    expectTools("Save", "Undo", "Run All");
    Keys.press("ctrl+s", "F9");
    expectTools("Undo", "Cancel");
    Keys.press("ctrl+F9");
    Bench.session();
    Ui.run(() -> session.select(List.of()));
    expectTools("Undo", "Run All", "Report");
    Mouse.click(Drawing.step("Bending"));
    expectTools("Undo", "Run All", "Up to Here", "Report");

    Mouse.click(Find.field(Bench.view(ViewIds.PROPERTIES), "Description"));
    Keys.type("x");
    expectTools("Save", "Undo", "Run All", "Up to Here", "Report");
    Bench.tool("Save");
    expectTools("Undo", "Run All", "Up to Here", "Report");
    assertTrue(Ui.get(() -> Files.readString(study)).contains("description=\"x\""));
  }

  private static void expectTools(String... enabled) {
    List<String> tools = List.of("Save", "Undo", "Run All", "Up to Here", "Cancel", "Report");
    Ui.waitUntil(
        "just " + List.of(enabled) + " to be enabled",
        () ->
            tools.stream()
                .filter(tool -> Find.tool(Bench.window(), tool).isEnabled())
                .toList()
                .equals(List.of(enabled)));
  }
}
