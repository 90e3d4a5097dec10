package org.leeway.ui.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.uncertainty.PropertyTarget;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ModelSession;

@UiTest
class StructurePagesTest {
  @TempDir Path folder;

  @Test
  void aTurbineAndASiteAreBuiltInAStudyAndAVariableVariesACan() throws IOException {
    Study empty = WorkflowFactory.eINSTANCE.createStudy();
    empty.setName("Tower");
    Path file = folder.resolve(ModelFiles.STUDY_FILE);
    ModelFiles.save(ModelFiles.create(ModelFiles.newResourceSet(), file, empty));
    ModelSession session = Bench.open(file);
    Study study = (Study) Ui.get(session::root);
    Ui.run(() -> Bench.page().toggleZoom(Bench.page().getActivePartReference()));
    try {
      Control page = Bench.turnTo("Study");
      Tables.click(page, "parameter", 0, 0);
      Tables.typeRow("wall", "3 * 9 [mm]");
      assertEquals("0.027 m", Tables.text(page, "parameter", 0, 2));
      for (String kind : List.of("Turbine", "Site", "Variables")) {
        Mouse.click(Find.tool(page, kind));
      }
      buildTower(session);
      buildSite();
      varyCan();
      Bench.session();
      assertEquals(List.of(), Ui.get(session::problems));
      PropertyTarget target =
          Ui.get(
              () ->
                  ((UncertaintyModel) study.getModels().get(2))
                      .getVariables()
                      .get(0)
                      .getTargets()
                      .get(0));
      assertSame(
          ((Turbine) study.getModels().get(0)).getTower().getCans().get(1), target.getElement());
      assertEquals("thickness", target.getProperty());
    } finally {
      Ui.run(() -> Bench.page().toggleZoom(Bench.page().getActivePartReference()));
    }
  }

  private static void buildTower(ModelSession session) {
    Control page = Bench.turnTo("Turbine");
    assertFalse(Find.shownText(page).contains("Conflicts"));
    choose(page, "Materials");
    Tables.click(page, "material", 0, 0);
    Tables.typeRow("S355", "210", "0.3", "7850", "355");
    Bench.session();
    Problem noBase =
        Ui.waitFor(
            "the problem",
            () ->
                session.problems().stream()
                    .filter(each -> each.place().contains("base elevation"))
                    .findFirst());
    Ui.run(() -> session.reveal(noBase));
    Find.text(page, "Give the base elevation");
    Keys.type("10");
    Keys.press("Tab", "Down", "Down", "Return");
    Keys.replace(Find.field(page, "Damping ratio (%)"), "0.5");
    Find.text(page, "0.5 % or 50 %");
    choose(page, "Rotor");
    Bench.answer(Find.dialog("Not Stored"), "OK");
    choose(page, "Tower");
    Tables.click(page, "can", 0, 0);
    Tables.paste(
        "Length\tDiameter\tTop diameter\tThickness (mm)\r\n30\t6,5\t5,5\t27\r\n47,6\t5,5\t3,87\t22\r\n");
    Ui.waitUntil(
        "the cans",
        () -> session.problems().stream().noneMatch(each -> each.place().contains("tower")));
    Tables.click(page, "can", 1, 0);
    assertEquals("47.6 m", Tables.text(page, "can", 1, 0));
    Ui.screenshot("turbine");
  }

  private static void buildSite() {
    Control page = Bench.turnTo("Site");
    assertFalse(Find.shownText(page).contains("Conflicts"));
    Keys.replace(Find.field(page, "Water depth (m)"), "20");
    choose(page, "Sea states");
    Tables.click(page, "sea state", 0, 0);
    Tables.paste("name\twind speed\twave height\tpeak period\ncalm\t5\t1\t6");
    assertEquals("6 s", Tables.text(page, "sea state", 0, 4));
  }

  private static void varyCan() {
    Control page = Bench.turnTo("Uncertainty");
    Tables.click(page, "variable", 0, 0);
    Tables.typeRow("t", "normal(mean=wall, cov=0.03)");
    Tables.click(page, "variable", 0, 0);
    Find.text(page, "What t makes uncertain");
    Tables.click(page, "property", 0, 0);
    Tables.typeRow("can 2", "thick");
    assertEquals("22 mm", Tables.text(page, "property", 0, 3));
    Ui.screenshot("targets");
  }

  private static void choose(Control page, String section) {
    Table list = Find.control(page, Table.class, each -> true);
    Mouse.click(
        Ui.get(
            () ->
                Arrays.stream(list.getItems())
                    .filter(item -> item.getText().equals(section))
                    .findFirst()
                    .orElseThrow()));
  }
}
