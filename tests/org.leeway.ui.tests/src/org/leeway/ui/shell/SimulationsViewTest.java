package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.testing.StandInSolver;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ExecutorChoice;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.editing.ViewIds;

@UiTest
class SimulationsViewTest {
  @TempDir Path folder;

  @Test
  void programsWaitForConsentAndThenShowTheirStatesAndLogs() throws IOException {
    StandInSolver solver = StandInSolver.write(folder, 4);
    solver.setFault(20, "echo Mach number exceeds 1; exit 3");
    solver.hold(40);
    ModelSession session = Bench.open(solver.study());
    Keys.press("F9");
    Bench.answer(Find.dialog("Allow Programs"), "Do Not Allow");
    Bench.waitForState("Campaign", StepState.FAILED);
    Ui.waitUntil("the run to end", () -> !session.isRunning());
    assertEquals(List.of(), solver.starts());

    Keys.press("F9");
    Shell question = Find.dialog("Allow Programs");
    Find.text(question, "solver.sh");
    Ui.screenshot("allow-programs");
    Bench.answer(question, "Allow");
    Bench.menu("w", "m");
    Control view = Bench.view(ViewIds.SIMULATIONS);
    Find.text(view, "Campaign: 2 of 4 done, 1 failed, 1 running, about");
    Table table = Find.control(view, Table.class, any -> true);
    Ui.waitUntil("the failed row", () -> table.getItem(1).getText(1).equals("failed"));
    Mouse.click(Mouse.at(Ui.get(() -> table.getItem(1)), 1));
    Find.text(view, "Mach number exceeds 1");
    Ui.screenshot("simulations");

    Bench.tool("Cancel");
    Ui.waitUntil("no process", () -> !session.isRunning() && solver.child().isEmpty());
  }

  @Test
  void theExecutorsOptionsAreCheckedAsTheyAreTyped() {
    Bench.menu("w", "f");
    Shell dialog = Find.dialog("Preferences");
    Tree pages = Find.control(dialog, Tree.class, any -> true);
    Mouse.click(
        Ui.waitFor(
            "the page",
            () ->
                Stream.of(pages.getItems())
                    .filter(item -> item.getText().equals("Simulations"))
                    .findFirst()));
    Combo executor = Find.control(dialog, Combo.class, combo -> combo.indexOf("slurm") >= 0);
    Text options =
        Find.control(dialog, Text.class, text -> text.getParent() == executor.getParent());
    Ui.run(() -> executor.setText("slurm"));
    Ui.run(() -> options.setText("throttle=many"));
    Button apply = Find.button(dialog, "Apply and Close");
    assertFalse(Ui.get(apply::isEnabled));
    Ui.screenshot("executor-preferences");
    Ui.run(() -> options.setText("throttle=20"));
    try {
      Bench.answer(dialog, "Apply and Close");
      assertEquals(new ExecutorChoice("slurm", "throttle=20"), ExecutorChoice.current());
    } finally {
      new ExecutorChoice("local", "").save();
    }
  }
}
