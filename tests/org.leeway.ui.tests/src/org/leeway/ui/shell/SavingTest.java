package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbineFactory;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.internal.editor.ModelEditor;
import org.leeway.ui.internal.files.Document;
import org.leeway.ui.workflow.Drawing;

@UiTest
class SavingTest {
  @TempDir Path folder;
  private Path study;
  private ModelSession session;

  @BeforeEach
  void write() throws IOException {
    study = Studies.write(folder);
  }

  @Test
  void openingAndSavingChangesNoByteAndLeavesNoLitter() throws IOException {
    Map<String, String> before = Studies.files(folder);
    session = Bench.open(folder);
    Keys.press("ctrl+s");
    assertEquals(before, Studies.files(folder));

    Studies.rename(session, Bench.step("FORM"), "First order");
    Keys.press("ctrl+z");
    assertFalse(Bench.isDirty());
    Keys.press("ctrl+s", "ctrl+w");
    assertEquals(0, Ui.get(() -> Bench.page().getEditorReferences().length));
    assertEquals(before, Studies.files(folder));
  }

  @Test
  void oneHistoryCoversLinkedFilesAndOnlyEditedFilesAreWritten() throws IOException {
    String before = Files.readString(study);
    session = Bench.open(study);
    Studies.rename(session, Studies.loads(session), "Actions");
    Studies.rename(session, session.root(), "Girder");
    Keys.press("ctrl+z", "ctrl+z");
    assertEquals("Loads", Studies.loads(session).getName());
    Bench.tool("Redo");
    assertTrue(Bench.isDirty());

    Bench.tool("Save");

    assertFalse(Bench.isDirty());
    assertEquals(before, Files.readString(study));
    assertEquals("Actions", ModelFiles.load(folder.resolve("loads.leeway")).getName());
  }

  @Test
  void closingAndQuittingAskFirst() throws IOException {
    session = Bench.open(study);
    Studies.rename(session, session.root(), "Girder");
    Bench.menu("f", "q");
    Bench.answer(Find.dialog("Save Resource"), "Cancel");
    Keys.press("ctrl+w");
    Bench.answer(Find.dialog("Save Resource"), "Save");
    assertEquals("Girder", ModelFiles.load(study).getName());
  }

  @Test
  void textThatIsStillBeingTypedIsNotLostToTheCloseButton() throws IOException {
    Bench.open(study);
    Mouse.click(Drawing.step("Bending"));
    Keys.replace(Find.field(Bench.view(ViewIds.PROPERTIES), "Limit state g"), "R - S - 1");
    CTabItem tab = Find.tab(Bench.window(), "Beam");
    Rectangle bounds = Ui.get(tab::getBounds);

    Mouse.click(
        Mouse.at(
            Ui.get(tab::getParent), bounds.x + bounds.width - 12, bounds.y + bounds.height / 2));

    Bench.answer(Find.dialog("Save Resource"), "Save");
    assertTrue(Files.readString(study).contains("R - S - 1"));
  }

  @Test
  void aFailedSaveKeepsTheEditorAndTheWindowOpen() throws IOException {
    session = Bench.open(study);
    String before = Files.readString(study);
    Studies.rename(session, session.root(), "Bell \u0007");
    for (String closeOrQuit : List.of("c", "q")) {
      Bench.menu("f", closeOrQuit);
      Bench.answer(Find.dialog("Save Resource"), "Save");
      Shell message = Find.dialog("Not Saved");
      Find.text(message, "U+0007");
      Bench.answer(message, "OK");
      assertSame(session, Bench.session());
      assertTrue(Bench.isDirty());
    }
    assertEquals(before, Files.readString(study));
  }

  @Test
  void saveAsKeepsTheLinksAndLeavesTheOriginal() throws IOException {
    String before = Files.readString(study);
    session = Bench.open(study);
    Studies.rename(session, session.root(), "Girder");
    Path copy = study.resolveSibling("variants/girder.leeway");

    Ui.run(() -> ((ModelEditor) Bench.page().getActiveEditor()).saveAs(copy));

    ModelSession moved = Bench.session();
    assertEquals(copy, moved.file());
    assertEquals(List.of(), Ui.get(moved::problems));
    assertFalse(Bench.isDirty());
    assertTrue(Files.readString(copy).contains("../loads.leeway#loads"));
    assertEquals("Girder", ModelFiles.load(copy).getName());
    assertEquals(before, Files.readString(study));
  }

  @Test
  void saveAsKeepsPathsLeadingToTheirDataFiles() throws IOException {
    Turbine turbine = TurbineFactory.eINSTANCE.createTurbine();
    turbine.setName("Rotor only");
    turbine.setRotor(TurbineFactory.eINSTANCE.createRotor());
    turbine.getRotor().setPerformanceTable("data/table.txt");
    Path file = study.resolveSibling("turbine.leeway");
    ModelFiles.save(ModelFiles.create(ModelFiles.newResourceSet(), file, turbine));
    Path copy = study.resolveSibling("library/turbine.leeway");

    Document.read(file).saveAs(copy);

    assertEquals(
        "../data/table.txt", ((Turbine) ModelFiles.load(copy)).getRotor().getPerformanceTable());
  }
}
