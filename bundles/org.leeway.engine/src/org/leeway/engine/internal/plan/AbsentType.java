package org.leeway.engine.internal.plan;

import java.util.HashSet;
import java.util.Set;
import org.leeway.model.workflow.Step;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;

/** Stands in for a type whose plug-in broke down: it has the step's stored ports, and fails. */
record AbsentType(StepDescription description, String reason) implements StepType {
  static AbsentType of(Step step, String reason) {
    String id = Texts.orEmpty(step.getType());
    StepDescription.Builder description = StepDescription.builder(id, id);
    Set<String> inputs = new HashSet<>();
    Set<String> outputs = new HashSet<>();
    step.getInputs().stream()
        .map(port -> Texts.orEmpty(port.getName()))
        .filter(inputs::add)
        .forEach(
            name -> description.inputs(Input.of(name, PortType.ANY, "").optional().multiple()));
    step.getOutputs().stream()
        .filter(port -> outputs.add(Texts.orEmpty(port.getName())))
        .forEach(
            port -> {
              String type = Texts.orEmpty(port.getType());
              description.outputs(
                  Output.of(
                      Texts.orEmpty(port.getName()), PortType.of(type, type, Object.class), ""));
            });
    return new AbsentType(description.build(), reason);
  }

  @Override
  public StepResult run(StepContext context) {
    return StepResult.none(Status.FAILED, reason);
  }
}
