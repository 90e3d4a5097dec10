package org.leeway.ui.models.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.ui.models.internal.Desk.assertContains;
import static org.leeway.ui.models.internal.Desk.cell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.ui.models.internal.Desk;

class StudyRowsTest {
  @TempDir Path folder;

  @Test
  void aFaultyParameterHidesOnlyTheValuesThatNeedIt() throws IOException {
    Desk desk = new Desk(folder);
    ParameterRows table = new ParameterRows(desk.study, StepCatalog.of());
    assertEquals("", desk.paste(table, "area\tt*t\nt\t20 mm\na\tb\nb\ta\nc\t1/0", 0, 0));
    assertEquals(
        List.of("4e-4 m^2", "20 mm", "", "", ""),
        IntStream.range(0, 5).mapToObj(row -> cell(table, row, "Computed value").text()).toList());
  }

  @Test
  void aFileIsLinkedOnceAndUnlinkedOnlyWhenNothingUsesIt() throws IOException {
    Path file = folder.resolve("my library/loads.leeway");
    UncertaintyModel loads = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    loads.setName("Loads");
    ModelFiles.save(ModelFiles.create(ModelFiles.newResourceSet(), file, loads));
    Desk desk = new Desk(folder);
    ModelRows table = new ModelRows(desk.study);

    assertEquals("", desk.edit(changes -> table.link(changes, file)));
    assertEquals("my library/loads.leeway", cell(table, 0, "Stored in").text());
    assertContains("linked already", desk.edit(changes -> table.link(changes, file)));
    assertContains(
        "holds a study", desk.edit(changes -> table.link(changes, folder.resolve("study.leeway"))));
    assertContains(
        "none.leeway", desk.edit(changes -> table.link(changes, folder.resolve("none.leeway"))));

    Step step = WorkflowFactory.eINSTANCE.createStep();
    step.setName("Variables");
    step.getSettings().add(StepElements.link("model", table.rows().get(0)));
    desk.study.getSteps().add(step);
    assertContains("Step Variables", desk.edit(changes -> table.remove(changes, table.rows())));
    step.getSettings().clear();
    assertEquals("", desk.edit(changes -> table.remove(changes, table.rows())));
    assertEquals(List.of(), table.rows());
    assertTrue(Files.exists(file));
  }
}
