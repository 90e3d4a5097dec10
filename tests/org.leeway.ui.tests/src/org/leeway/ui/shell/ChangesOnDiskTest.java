package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Step;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.workflow.Drawing;

@UiTest
class ChangesOnDiskTest {
  @TempDir Path folder;
  private Path study;
  private Path loads;
  private ModelSession session;

  @BeforeEach
  void open() throws IOException {
    study = Studies.write(folder);
    loads = study.resolveSibling("loads.leeway");
    session = Bench.open(study);
  }

  private void waitForName(String name) {
    Ui.waitUntil(
        "the study " + name,
        () ->
            ActiveSession.of(Bench.page())
                .filter(open -> name.equals(open.root().getName()))
                .isPresent());
  }

  private void editBothSides() throws IOException {
    Studies.rename(session, session.root(), "Mine");
    Studies.replace(study, "\"Beam\"", "\"Theirs\"");
    Find.text(Bench.editor(), "study.leeway changed on disk while you were editing");
  }

  @Test
  void aChangedFileReloadsAndKeepsTheSelection() throws IOException {
    Step form = Bench.step("FORM");
    Ui.run(() -> session.reveal(form));
    Studies.replace(study, "\"Beam\"", "\"Theirs\"");
    waitForName("Theirs");
    assertFalse(Bench.isDirty());
    assertEquals(List.of(Bench.step("FORM")), Ui.get(session::selection));
  }

  @Test
  void aLinkedFileReloadsAndEditsToOtherFilesStay() throws IOException {
    Studies.rename(session, session.root(), "Mine");
    Studies.replace(loads, "\"Loads\"", "\"Theirs\"");
    String theirs = Files.readString(loads);
    Ui.waitUntil("the linked file", () -> Studies.loads(session).getName().equals("Theirs"));
    assertTrue(Bench.isDirty());
    Bench.tool("Save");
    assertEquals("Mine", ModelFiles.load(study).getName());
    assertEquals(theirs, Files.readString(loads));
  }

  @Test
  void aMovedNodeSurvivesAReloadAndIsSavedInTheLayoutAlone() throws IOException {
    Point from = Drawing.step("Variables");
    Mouse.drag(from, new Point(from.x, from.y + 80));
    Studies.replace(study, "\"Beam\"", "\"Theirs\"");
    String theirs = Files.readString(study);
    waitForName("Theirs");
    assertTrue(Drawing.step("Variables").y > Drawing.step("Bending").y + 40);
    assertTrue(Bench.isDirty());
    Bench.tool("Save");
    assertEquals(theirs, Files.readString(study));
    assertTrue(Files.exists(folder.resolve("study.layout")));
  }

  @Test
  void aConflictCanBeSettledForTheDisk() throws IOException {
    Point from = Drawing.step("Variables");
    Mouse.drag(from, new Point(from.x, from.y + 80));
    editBothSides();
    assertEquals("Mine", session.root().getName());
    Ui.screenshot("conflict");
    Mouse.click(Find.button(Bench.editor(), "Drop My Edits"));
    waitForName("Theirs");
    assertFalse(Bench.isDirty());
  }

  @Test
  void aConflictCanBeSettledForTheEditor() throws IOException {
    editBothSides();
    Mouse.click(Find.button(Bench.editor(), "Keep My Version"));
    assertEquals("Theirs", ModelFiles.load(study).getName());
    Bench.tool("Save");
    assertEquals("Mine", ModelFiles.load(study).getName());
  }

  @Test
  void savingAsksBeforeItOverwritesAChange() throws IOException {
    editBothSides();
    Keys.press("ctrl+s");
    Bench.answer(Find.dialog("Changed on Disk"), "Cancel");
    assertEquals("Theirs", ModelFiles.load(study).getName());
    assertTrue(Bench.isDirty());
    Keys.press("ctrl+s");
    Bench.answer(Find.dialog("Changed on Disk"), "Overwrite");
    assertEquals("Mine", ModelFiles.load(study).getName());
    assertFalse(Find.shownText(Bench.editor()).contains("changed on disk"));
  }

  @Test
  void deletedFilesStayInTheEditorAndSavingBringsThemBack() throws IOException {
    Map<String, String> before = Studies.files(folder);
    Files.delete(study);
    Files.delete(loads);
    Find.text(Bench.editor(), "was deleted or moved");
    assertTrue(Bench.isDirty());
    Keys.press("ctrl+s");
    assertEquals(before, Studies.files(folder));
    assertFalse(Bench.isDirty());
  }

  @Test
  void aBrokenFileShowsWhyAndOpensOnceItIsMended() throws IOException {
    Studies.replace(study, "<wire id=\"a\"", "<<<<<<< HEAD\r\n<wire id=\"a\"");
    Find.text(Bench.editor(), "This file cannot be opened");
    Find.text(Bench.editor(), "study.leeway:23");
    Ui.screenshot("unreadable");
    Studies.replace(study, "<<<<<<< HEAD\r\n", "");
    waitForName("Beam");
  }

  @Test
  void aBrokenFileDoesNotCostTheEditsToAnother() throws IOException {
    Studies.rename(session, Studies.loads(session), "Mine");
    Studies.replace(study, "</workflow:Study>", "");
    Find.text(Bench.editor(), "reloading failed");
    Bench.tool("Save");
    assertEquals("Mine", ModelFiles.load(loads).getName());
    Find.text(Bench.editor(), "This file cannot be opened");
  }

  @Test
  void aBrokenLinkedFileIsAProblemUntilItIsMended() throws IOException {
    Studies.replace(loads, "formatVersion=\"1\"", "formatVersion=\"99\"");
    Bench.waitForState("Variables", StepState.INVALID);
    Studies.replace(loads, "formatVersion=\"99\"", "formatVersion=\"1\"");
    Bench.waitForState("Variables", StepState.READY);
  }
}
