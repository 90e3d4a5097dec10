package org.leeway.edit.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.Wires;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.step.Input;
import org.leeway.step.Output;

/** Adds what the installed types know to the model's own rules for wires. */
public final class WireRules {
  private final Study study;
  private final StepTypes types;

  /** The rules for a study as it is now. */
  public WireRules(Study study, StepTypes types) {
    this.study = study;
    this.types = types;
  }

  /** The step at one end of a wire; null if that end dangles. */
  public static @Nullable Step stepOf(@Nullable Port end) {
    return end != null && end.eContainer() instanceof Step step ? step : null;
  }

  /** Why a new wire, or one that is moved, cannot join two ports; empty if it can. */
  public Optional<String> problem(OutputPort source, InputPort target, @Nullable Wire moved) {
    Optional<Output<?>> output = types.of(source);
    Optional<Input<?>> input = types.of(target);
    if (output.isEmpty() && types.of(source.getStep()).isPresent()) {
      return Optional.of(retired(source.getStep(), source));
    }
    if (input.isEmpty() && types.of(target.getStep()).isPresent()) {
      return Optional.of(retired(target.getStep(), target));
    }
    if (output.isPresent()
        && input.isPresent()
        && !input.get().type().accepts(output.get().type())) {
      return Optional.of(
          (Texts.quote(source.getStep().getName()) + " gives " + output.get().type().label())
              + (", but " + Texts.quote(target.getStep().getName()))
              + (" takes " + input.get().type().label() + " here. Wire ports of the same type."));
    }
    return Wires.of(study).problem(source, target, moved);
  }

  /** The wires into an input that is known to take only one. */
  public List<Wire> replacedAt(InputPort target) {
    return types.of(target).map(Input::isMultiple).orElse(true)
        ? List.of()
        : study.getWires().stream().filter(wire -> wire.getTarget() == target).toList();
  }

  private static String retired(Step step, Port port) {
    return ("The installed type of " + Texts.quote(step.getName()))
        + (" has no port " + Texts.quote(port.getName()) + ". Use another port.");
  }
}
