package org.leeway.edit.internal;

import static org.leeway.model.workflow.WorkflowPackage.Literals.PORT__TYPE;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STEP__INPUTS;
import static org.leeway.model.workflow.WorkflowPackage.Literals.STEP__OUTPUTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.leeway.engine.StepElements;
import org.leeway.model.Ids;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.step.StepDescription;

/** Brings the ports that a step stores up to date with those of its installed type. */
public final class PortUpdate {
  private final EditingDomain domain;
  private final Study study;
  private final Step step;
  private final List<Command> commands = new ArrayList<>();

  private PortUpdate(EditingDomain domain, Study study, Step step) {
    this.domain = domain;
    this.study = study;
    this.step = step;
  }

  /** The commands that update a step; none if it is up to date or its type is missing. */
  public static List<Command> commands(
      EditingDomain domain, Study study, Step step, StepTypes types) {
    PortUpdate update = new PortUpdate(domain, study, step);
    Optional<StepDescription> type = types.of(step);
    if (type.isPresent()) {
      Step current = StepElements.step(type.get(), "");
      // The ids of new ports are made of their step's.
      current.setId(step.getId());
      update.side(STEP__INPUTS, step.getInputs(), List.copyOf(current.getInputs()));
      update.side(STEP__OUTPUTS, step.getOutputs(), List.copyOf(current.getOutputs()));
    }
    return update.commands;
  }

  private void side(EReference side, List<? extends Port> stored, List<? extends Port> described) {
    for (Port port : described) {
      Optional<Port> kept = namesake(port, stored);
      if (kept.isEmpty()) {
        Ids.assignNew(List.of(port), study);
        commands.add(new AddCommand(domain, step, side, port));
      } else if (!port.getType().equals(kept.get().getType())) {
        commands.add(new SetCommand(domain, kept.get(), PORT__TYPE, port.getType()));
      }
    }
    for (Port port : stored) {
      if (namesake(port, described).isEmpty() && !isWired(port)) {
        commands.add(new RemoveCommand(domain, step, side, port));
      }
    }
  }

  private boolean isWired(Port port) {
    return study.getWires().stream()
        .anyMatch(wire -> wire.getSource() == port || wire.getTarget() == port);
  }

  private static Optional<Port> namesake(Port port, List<? extends Port> ports) {
    String name = Texts.orEmpty(port.getName());
    return ports.stream()
        .filter(other -> name.equals(other.getName()))
        .map(Port.class::cast)
        .findFirst();
  }
}
