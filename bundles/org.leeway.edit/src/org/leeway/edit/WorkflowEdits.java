package org.leeway.edit;

import static org.leeway.model.base.BasePackage.Literals.NAMED_ELEMENT__NAME;
import static org.leeway.model.workflow.WorkflowPackage.Literals.NOTE__TEXT;
import static org.leeway.model.workflow.WorkflowPackage.Literals.SETTING__VALUE;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STUDY__NOTES;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STUDY__STEPS;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STUDY__WIRES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.edit.internal.DefaultLinks;
import org.leeway.edit.internal.Pasting;
import org.leeway.edit.internal.PortUpdate;
import org.leeway.edit.internal.StepNames;
import org.leeway.edit.internal.StepTypes;
import org.leeway.edit.internal.Texts;
import org.leeway.edit.internal.WireRules;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StepElements;
import org.leeway.model.Ids;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.step.StepDescription;

/**
 * The operations on one study's workflow. Diagram editors call these and hold no rule of their own.
 * No method changes the study: each gives an {@link Edit} to execute on the domain's command stack.
 * The domain needs no item providers.
 */
public final class WorkflowEdits {
  private final EditingDomain domain;
  private final Study study;
  private final StepTypes types;

  private WorkflowEdits(EditingDomain domain, Study study, StepCatalog catalog) {
    this.domain = domain;
    this.study = study;
    this.types = new StepTypes(catalog);
  }

  /** The operations on a study, with the step types of a catalog. */
  public static WorkflowEdits of(EditingDomain domain, Study study, StepCatalog catalog) {
    return new WorkflowEdits(domain, study, catalog);
  }

  /**
   * Adds a step, named after its type. Each required link points at the study's only fitting
   * element, if it has exactly one.
   */
  public Edit addStep(StepDescription type) {
    Step step = StepElements.step(type, new StepNames(study).take(type.label()));
    DefaultLinks.fill(step, type, study);
    return adding("Add Step", List.of(step), new ArrayList<>());
  }

  /** Adds a note. */
  public Edit addNote(String text) {
    Note note = WorkflowFactory.eINSTANCE.createNote();
    note.setText(Texts.lines(text));
    return adding("Add Note", List.of(note), new ArrayList<>());
  }

  /** Changes a note's text, leaving out control codes, which no file can hold. */
  public Edit setText(Note note, String text) {
    String clean = Texts.lines(text);
    List<Command> parts = new ArrayList<>();
    if (!clean.equals(Texts.orEmpty(note.getText()))) {
      parts.add(new SetCommand(domain, note, NOTE__TEXT, clean));
    }
    return Edit.of("Edit Note", parts, List.of());
  }

  /** Why two ports cannot be wired, with the cure; empty if they can. */
  public Optional<String> connectionProblem(OutputPort source, InputPort target) {
    return new WireRules(study, types).problem(source, target, null);
  }

  /** Why a wire cannot be moved to these two ports, with the cure; empty if it can. */
  public Optional<String> reconnectionProblem(Wire wire, OutputPort source, InputPort target) {
    return new WireRules(study, types).problem(source, target, wire);
  }

  /** The wires that a new wire into an input replaces: none if the input takes several. */
  public List<Wire> replacedAt(InputPort target) {
    return new WireRules(study, types).replacedAt(target);
  }

  /** Wires two ports, in place of the wires that {@link #replacedAt} names. */
  public Edit connect(OutputPort source, InputPort target) {
    return wiring("Connect", source, target, null);
  }

  /** Moves the ends of a wire. Since a wire's id is made of its ends, a new wire replaces it. */
  public Edit reconnect(Wire wire, OutputPort source, InputPort target) {
    return wire.getSource() == source && wire.getTarget() == target
        ? Edit.of("Reconnect", List.of(), List.of())
        : wiring("Reconnect", source, target, wire);
  }

  /** Deletes the steps, notes and wires among some objects, and the wires of those steps. */
  public Edit delete(Collection<? extends EObject> objects) {
    Set<EObject> gone = new HashSet<>(objects);
    for (Wire wire : study.getWires()) {
      if (gone.contains(WireRules.stepOf(wire.getSource()))
          || gone.contains(WireRules.stepOf(wire.getTarget()))) {
        gone.add(wire);
      }
    }
    List<Command> parts = new ArrayList<>();
    remove(STUDY__WIRES, study.getWires(), gone, parts);
    remove(STUDY__STEPS, study.getSteps(), gone, parts);
    remove(STUDY__NOTES, study.getNotes(), gone, parts);
    return Edit.of("Delete", parts, List.of());
  }

  /** Renames a step. The settings of other steps that name it as their source follow. */
  public Edit rename(Step step, String name) {
    String wanted = name.strip();
    List<Command> parts = new ArrayList<>();
    if (!wanted.equals(step.getName())) {
      Optional<String> problem = StepNames.problem(study, step, wanted);
      if (problem.isPresent()) {
        return Edit.refused(problem.get());
      }
      parts.add(new SetCommand(domain, step, NAMED_ELEMENT__NAME, wanted));
      for (Setting mention : StepNames.mentions(study, step, types)) {
        parts.add(new SetCommand(domain, mention, SETTING__VALUE, wanted));
      }
    }
    return Edit.of("Rename", parts, List.of());
  }

  /**
   * Adds copies of a clip's elements, with new ids and free names. Paths of files and links into
   * library files keep their targets. A link into the study that the clip came from is, in any
   * other study, set as for a new step.
   *
   * @return an edit whose {@link Edit#created()} starts with the copies of {@link Clip#ids()}, in
   *     that order
   */
  public Edit paste(Clip clip) {
    return adding("Paste", new Pasting(study, types).elements(clip.data()), new ArrayList<>());
  }

  /** The steps whose ports {@link #updatePorts} would change. */
  public List<Step> outdatedSteps() {
    return study.getSteps().stream()
        .filter(step -> !PortUpdate.commands(domain, study, step, types).isEmpty())
        .toList();
  }

  /**
   * Gives steps the ports of their installed types. A port that the type no longer has stays for as
   * long as it is wired, so that no wire vanishes.
   */
  public Edit updatePorts(Collection<Step> steps) {
    List<Command> parts = new ArrayList<>();
    steps.forEach(step -> parts.addAll(PortUpdate.commands(domain, study, step, types)));
    return Edit.of("Update Ports", parts, List.of());
  }

  private Edit wiring(String label, OutputPort source, InputPort target, @Nullable Wire old) {
    WireRules rules = new WireRules(study, types);
    Optional<String> problem = rules.problem(source, target, old);
    if (problem.isPresent()) {
      return Edit.refused(problem.get());
    }
    Set<EObject> gone = new HashSet<>(rules.replacedAt(target));
    if (old != null) {
      gone.add(old);
    }
    List<Command> parts = new ArrayList<>();
    remove(STUDY__WIRES, study.getWires(), gone, parts);
    return adding(label, List.of(StepElements.wire(source, target)), parts);
  }

  private Edit adding(String label, List<? extends Element> elements, List<Command> parts) {
    Ids.assignNew(elements, study);
    for (EReference list : List.of(STUDY__STEPS, STUDY__NOTES, STUDY__WIRES)) {
      List<?> added = elements.stream().filter(list.getEType()::isInstance).toList();
      if (!added.isEmpty()) {
        parts.add(new AddCommand(domain, study, list, added));
      }
    }
    return Edit.of(label, parts, elements);
  }

  private void remove(
      EReference list, List<? extends EObject> members, Set<EObject> gone, List<Command> parts) {
    List<?> removed = members.stream().filter(gone::contains).toList();
    if (!removed.isEmpty()) {
      parts.add(new RemoveCommand(domain, study, list, removed));
    }
  }
}
