package org.leeway.ui.workflow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.StepState;

@UiTest
class KeyboardTest {
  @TempDir Path folder;

  private static void add(String search) {
    Keys.press("a");
    Keys.type(search);
    Keys.press("Return");
  }

  @Test
  void workflowIsBuiltByKeysAlone() throws IOException {
    Studies.open(folder, "", "");
    Ui.run(Drawing.canvas()::setFocus);
    Keys.press("a");
    Keys.type("no such step");
    Find.text(Bench.editor(), "No installed step matches");
    Keys.press("Return", "Escape");
    add("varia");
    Bench.waitForState("Variables", StepState.READY);
    add("limit");
    Keys.press("w");
    Find.text(Bench.editor(), "\"Variables\" (variables) to \"Limit state\" (variables), 1 of 1");
    Keys.press("Return");
    add("monte");
    Keys.press("w", "Escape");
    Drawing.expectWires("Variables > Limit state");
    Keys.press("w", "Return");
    Drawing.expectWires("Variables > Limit state", "Limit state > Monte Carlo");

    Keys.press("Left");
    Drawing.expectSelection("Limit state");
    Keys.press("c", "c");
    Drawing.expectSelection("Limit state > Monte Carlo");
    Keys.press("Delete");
    Drawing.expectWires("Variables > Limit state");
    Keys.press("ctrl+a", "Delete");
    Drawing.expectSteps();
    Keys.press("ctrl+z");
    Drawing.expectWires("Variables > Limit state");
  }

  @Test
  void namesAndNotesAreTypedInPlace() throws IOException {
    Studies.open(folder, Studies.CHAIN, Studies.LAYOUT);
    Mouse.doubleClick(Drawing.step("Margin"));
    Keys.type("Variables");
    Keys.press("Return");
    Find.text(Bench.editor(), "Another step is named");
    Keys.type(" 2");
    Keys.press("Return");
    Drawing.expectSteps("Variables", "Variables 2");
    Keys.press("F2", "x", "Escape");
    Drawing.expectSelection("Variables 2");

    Keys.press("n");
    Keys.type("R < S");
    Keys.press("shift+Return");
    Keys.type("unsaved");
    Keys.press("ctrl+s");
    Drawing.expectSelection("R < S\nunsaved");
    Ui.waitUntil(
        "the note to be saved",
        () -> Files.readString(folder.resolve("study.leeway")).contains("unsaved"));
  }

  @Test
  void arrangingIsOneStepOfUndo() throws IOException {
    String untidy = "leeway-layout 1\n\ng x=0 y=0\n\nv x=64 y=120\n";
    Studies.open(folder, Studies.CHAIN, untidy);
    Mouse.click(Drawing.step("Margin"));
    Keys.press("l", "ctrl+Down");
    Studies.save();
    assertEquals(
        Studies.LAYOUT.replace("288 y=0", "288 y=8"),
        Files.readString(folder.resolve("study.layout")));
    Keys.press("ctrl+z", "ctrl+z");
    Studies.save();
    assertEquals(untidy, Files.readString(folder.resolve("study.layout")));
  }
}
