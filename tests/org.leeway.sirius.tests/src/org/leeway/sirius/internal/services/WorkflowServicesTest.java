package org.leeway.sirius.internal.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.edit.Edit;
import org.leeway.edit.WorkflowEdits;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;

class WorkflowServicesTest {
  @TempDir Path folder;
  private Desk desk;
  private WorkflowServices services;

  @BeforeEach
  void open() throws IOException {
    desk = new Desk(folder);
    services = new WorkflowServices(desk);
  }

  private Step add(String label) {
    desk.pick = label;
    services.addStep(desk.study);
    return desk.lastStep();
  }

  /** Checks that a service gives the file that the operation of our own editor gives. */
  private void assertSameEdit(Function<WorkflowEdits, Edit> ours, Runnable service) {
    String before = desk.text();
    desk.domain
        .getCommandStack()
        .execute(ours.apply(WorkflowEdits.of(desk.domain, desk.study, desk.catalog())).command());
    String expected = desk.text();
    assertFalse(expected.equals(before));
    desk.domain.getCommandStack().undo();

    service.run();

    assertEquals(expected, desk.text());
    assertEquals(List.of(), desk.refusals);
    assertFalse(desk.domain.getCommandStack().canUndo(), "Sirius's transaction records the edit");
  }

  @Test
  void anyInstalledTypeCanBeAddedWithItsPortsAndAFreeName() {
    Step step = add("FORM (Solvers)");

    assertEquals(desk.catalog().all().size(), desk.offered.size());
    assertEquals("org.leeway.form", step.getType());
    assertEquals("FORM 2", step.getName());
    assertEquals("problem", step.getInputs().get(0).getName());
    assertSame(step, desk.get(Step.class, step.getId()));
  }

  @Test
  void cancellingTheChoiceAddsNothing() {
    String before = desk.text();
    services.addStep(desk.study);
    assertEquals(before, desk.text());
  }

  @Test
  void connectingIsOurEditorsOperation() {
    OutputPort source = desk.get(OutputPort.class, "g.out");
    InputPort target = add("FORM (Solvers)").getInputs().get(0);

    assertTrue(services.canConnect(source, target));
    assertSameEdit(edits -> edits.connect(source, target), () -> services.connect(source, target));
  }

  @Test
  void portsOfOtherTypesAreNeitherConnectedNorReconnected() {
    OutputPort variables = desk.get(OutputPort.class, "v.out");
    InputPort problem = desk.get(InputPort.class, "form.in");
    String reason =
        WorkflowEdits.of(desk.domain, desk.study, desk.catalog())
            .connectionProblem(variables, problem)
            .orElseThrow();

    assertFalse(services.canConnect(variables, problem));
    desk.assertRefused(reason, () -> services.connect(variables, problem));
    desk.assertRefused(
        reason, () -> services.reconnectSource(desk.get(Wire.class, "g-form"), variables));
  }

  @Test
  void reconnectingTheTargetIsOurEditorsOperation() {
    Wire wire = desk.get(Wire.class, "g-form");
    InputPort target = add("FORM (Solvers)").getInputs().get(0);

    assertSameEdit(
        edits -> edits.reconnect(wire, wire.getSource(), target),
        () -> services.reconnectTarget(wire, target));
  }

  @Test
  void reconnectingTheSourceIsOurEditorsOperation() {
    Wire wire = desk.get(Wire.class, "g-form");
    OutputPort source = add("Limit state (Problem)").getOutputs().get(0);

    assertSameEdit(
        edits -> edits.reconnect(wire, source, wire.getTarget()),
        () -> services.reconnectSource(wire, source));
  }

  @Test
  void renamingIsOurEditorsOperation() {
    Step step = desk.get(Step.class, "form");

    assertSameEdit(
        edits -> edits.rename(step, "Search"), () -> services.renameStep(step, "Search"));
    desk.assertRefused("Yield", () -> services.renameStep(step, "Yield"));
  }

  @Test
  void aStepGoesWithItsWiresThoughTheyAreSelectedToo() {
    Step step = desk.get(Step.class, "g");
    Wire wire = desk.get(Wire.class, "g-form");

    assertSameEdit(
        edits -> edits.delete(List.of(step)),
        () -> List.<Element>of(step, wire).forEach(services::deleteFromWorkflow));
    assertEquals(List.of(), desk.study.getWires());
  }

  @Test
  void aNoteIsAddedAndEdited() {
    services.addNote(desk.study);
    Note note = desk.study.getNotes().get(0);

    assertSameEdit(edits -> edits.setText(note, "g <= 0"), () -> services.editNote(note, "g <= 0"));
  }

  @Test
  void theRunToolsAskTheSession() {
    Step step = desk.get(Step.class, "g");

    services.runAll(step);
    services.runUpTo(step);

    assertEquals(List.of("all", "up to Yield"), desk.runs);
  }

  @Test
  void onlyPortsThatCouldBeMistakenAreNamed() {
    assertEquals("functions", services.portLabel(desk.get(InputPort.class, "g.functions")));
    assertEquals("", services.portLabel(desk.get(OutputPort.class, "g.out")));
  }

  @Test
  void theHelpNamesAMissingType() {
    Step step = desk.get(Step.class, "form");
    assertTrue(services.stepHelp(step).startsWith("FORM: "));
    step.setType("com.example.gone");
    assertEquals("The step type com.example.gone is not installed.", services.stepHelp(step));
  }

  @Test
  void aReadOnlyStudyIsNotChanged() {
    ((AdapterFactoryEditingDomain) desk.domain)
        .setResourceToReadOnlyMap(new HashMap<>(Map.of(desk.study.eResource(), true)));

    desk.assertRefused("read-only", () -> services.renameStep(desk.get(Step.class, "g"), "New"));
  }
}
