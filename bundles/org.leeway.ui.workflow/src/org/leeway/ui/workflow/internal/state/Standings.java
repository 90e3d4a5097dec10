package org.leeway.ui.workflow.internal.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.diagram.internal.scene.Badge;
import org.leeway.engine.StepRecord;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.ui.editing.ModelSession;

/** What the nodes and the tooltips say of the session's states, results and problems. */
public final class Standings {
  private final Workflow workflow;
  private final ModelSession session;

  /** Describes the parts of a workflow. */
  public Standings(Workflow workflow) {
    this.workflow = workflow;
    this.session = workflow.session();
  }

  /** What a step's node shows now. */
  public Badge badge(Step step) {
    Optional<StepResult> result = session.record(step).map(StepRecord::result);
    return switch (session.state(step)) {
      case INVALID ->
          Badge.invalid(
              session.problems(step).stream()
                  .filter(Problem::isError)
                  .sorted(Comparator.comparing(problem -> problem.element() instanceof Wire))
                  .map(Problem::message)
                  .findFirst()
                  .orElse("See the Problems view."));
      case RUNNING -> Badge.running(session.progress(step));
      case STALE -> result.map(Badge::stale).orElse(Badge.READY);
      case DONE, FAILED -> result.map(Badge::of).orElse(Badge.READY);
      default ->
          result.map(Badge::of).filter(b -> b.sign() == Badge.Sign.READY).orElse(Badge.READY);
    };
  }

  /** The objects that have errors. */
  public Set<EObject> faulty() {
    return session.problems().stream()
        .filter(Problem::isError)
        .map(Problem::element)
        .collect(Collectors.toSet());
  }

  /** All that there is to say of a step, port, wire or note. */
  public String describe(EObject object) {
    List<String> lines = new ArrayList<>();
    if (object instanceof Step step) {
      describeStep(step, lines);
    } else if (object instanceof Port port) {
      describePort(port, lines);
    } else if (object instanceof Wire wire) {
      lines.add("Wire from " + end(wire.getSource()) + " to " + end(wire.getTarget()));
      session.problems().stream()
          .filter(p -> p.element() == wire)
          .forEach(p -> lines.add(p.message()));
    } else if (object instanceof Note note) {
      lines.add("Note: " + Objects.toString(note.getText(), ""));
    }
    return lines.stream()
        .filter(line -> !line.isEmpty())
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  /** A port and its step in words, such as {@code "FORM" (problem)}. */
  public static String end(@Nullable Port port) {
    return port != null && port.eContainer() instanceof Step step && step.eContainer() != null
        ? '"' + step.getName() + "\" (" + port.getName() + ")"
        : "a port that is gone";
  }

  private void describeStep(Step step, List<String> lines) {
    Badge badge = badge(step);
    String type =
        workflow.diagram().type(step).map(StepDescription::label).orElse("plug-in missing");
    lines.add(step.getName() + " (" + type + "): " + badge.word().toLowerCase(Locale.ROOT));
    lines.add(badge.text());
    session.problems(step).forEach(problem -> lines.add(problem.message()));
    if (badge.sign() == Badge.Sign.STALE) {
      lines.add("The study has changed since this result. Run it again.");
    } else if (badge.sign() != Badge.Sign.INVALID && badge.sign() != Badge.Sign.RUNNING) {
      Optional<StepResult> result = session.record(step).map(StepRecord::result);
      result.map(StepResult::message).ifPresent(lines::add);
      result.map(StepResult::warnings).ifPresent(lines::addAll);
    }
    lines.add(Objects.toString(step.getDescription(), ""));
  }

  private void describePort(Port port, List<String> lines) {
    String name = Objects.toString(port.getName(), "");
    Optional<StepDescription> type = workflow.diagram().type((Step) port.eContainer());
    if (port instanceof InputPort) {
      Optional<Input<?>> input = type.flatMap(known -> known.input(name));
      String takes =
          input.map(known -> known.type().label()).orElse(String.valueOf(port.getType()));
      lines.add("Input \"" + name + "\": " + takes);
      input.map(Input::help).ifPresent(lines::add);
      input.filter(Input::isMultiple).ifPresent(known -> lines.add("It takes several wires."));
    } else {
      Optional<Output<?>> output = type.flatMap(known -> known.output(name));
      String gives =
          output.map(known -> known.type().label()).orElse(String.valueOf(port.getType()));
      lines.add("Output \"" + name + "\": " + gives);
      output.map(Output::help).ifPresent(lines::add);
    }
  }
}
