package org.leeway.sirius.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.edit.Edit;
import org.leeway.edit.WorkflowEdits;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.sirius.internal.session.Workbench;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;

/** The services of the workflow diagram. Every edit is one of {@link WorkflowEdits}. */
public final class WorkflowServices {
  private final Surroundings surroundings;
  private final ModelEdits changes;

  /** Called by Sirius. */
  public WorkflowServices() {
    this(new Workbench());
  }

  WorkflowServices(Surroundings surroundings) {
    this.surroundings = surroundings;
    changes = new ModelEdits(surroundings);
  }

  /** Adds a step of the installed type that the user picks. */
  public void addStep(Study study) {
    List<StepDescription> types =
        surroundings.catalog().all().stream().map(StepType::description).toList();
    surroundings
        .choose("Add a Step", types, type -> type.label() + " (" + type.category() + ")")
        .ifPresent(type -> edit(study, edits -> edits.addStep(type)));
  }

  /** Adds a note. */
  public void addNote(Study study) {
    edit(study, edits -> edits.addNote("Note"));
  }

  /** Whether two ports can be wired. */
  public boolean canConnect(OutputPort source, InputPort target) {
    return edits(source).filter(all -> all.connectionProblem(source, target).isEmpty()).isPresent();
  }

  /** Wires two ports. */
  public void connect(OutputPort source, InputPort target) {
    edit(source, edits -> edits.connect(source, target));
  }

  /** Moves the start of a wire. */
  public void reconnectSource(Wire wire, OutputPort source) {
    edit(wire, edits -> edits.reconnect(wire, source, wire.getTarget()));
  }

  /** Moves the end of a wire. */
  public void reconnectTarget(Wire wire, InputPort target) {
    edit(wire, edits -> edits.reconnect(wire, wire.getSource(), target));
  }

  /** Renames a step. */
  public void renameStep(Step step, String name) {
    edit(step, edits -> edits.rename(step, name));
  }

  /** Changes a note's text. */
  public void editNote(Note note, String text) {
    edit(note, edits -> edits.setText(note, text));
  }

  /** Deletes a step with its wires, a wire or a note. */
  public void deleteFromWorkflow(Element element) {
    edit(element, edits -> edits.delete(List.of(element)));
  }

  /** Runs every step. */
  public void runAll(Element element) {
    surroundings.runAll(element);
  }

  /** Runs a step and those that it needs. */
  public void runUpTo(Step step) {
    surroundings.runUpTo(step);
  }

  /** The picture of a step's state. */
  public Object stateBadge(Step step) {
    return surroundings.badge(step);
  }

  /** A port's name, where its step has others on that side to tell it from. */
  public String portLabel(Port port) {
    boolean alone = ((List<?>) port.eContainer().eGet(port.eContainingFeature())).size() == 1;
    return alone ? "" : Labels.text(port.getName());
  }

  /** What a step's type does. */
  public String stepHelp(Step step) {
    return surroundings
        .catalog()
        .find(Labels.text(step.getType()))
        .map(StepType::description)
        .map(type -> type.label() + ": " + type.help().split("(?<=\\.)\\s", 2)[0])
        .orElse("The step type " + step.getType() + " is not installed.");
  }

  private void edit(EObject member, Function<WorkflowEdits, Edit> operation) {
    edits(member).map(operation).ifPresent(changes::apply);
  }

  /** Empty for a wire that has gone with its step, earlier in the same deletion. */
  private Optional<WorkflowEdits> edits(EObject member) {
    return EcoreUtil.getRootContainer(member) instanceof Study study
        ? Optional.of(WorkflowEdits.of(ModelEdits.domain(study), study, surroundings.catalog()))
        : Optional.empty();
  }
}
