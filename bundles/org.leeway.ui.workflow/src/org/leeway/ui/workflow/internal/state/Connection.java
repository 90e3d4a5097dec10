package org.leeway.ui.workflow.internal.state;

import java.util.List;
import java.util.Optional;
import org.leeway.edit.Edit;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Wire;

/**
 * A wire that the user has in mind, allowed or not.
 *
 * @param moved the wire that would get these ends; empty for a new one
 */
public record Connection(OutputPort source, InputPort target, Optional<Wire> moved) {
  /** The connection of two ports, in either order; empty unless they are an input and an output. */
  public static Optional<Connection> between(Port one, Port other, Optional<Wire> moved) {
    if (one instanceof OutputPort source && other instanceof InputPort target) {
      return Optional.of(new Connection(source, target, moved));
    }
    return one instanceof InputPort && other instanceof OutputPort
        ? between(other, one, moved)
        : Optional.empty();
  }

  /** Every allowed connection of a port. */
  public static List<Connection> allowed(Workflow workflow, Port port, Optional<Wire> moved) {
    return workflow.diagram().nodes().stream()
        .flatMap(node -> node.ports().stream())
        .flatMap(other -> between(port, other, moved).stream())
        .filter(connection -> connection.problem(workflow).isEmpty())
        .toList();
  }

  /** Why it is not allowed. */
  public Optional<String> problem(Workflow workflow) {
    return moved.isPresent()
        ? workflow.edits().reconnectionProblem(moved.get(), source, target)
        : workflow.edits().connectionProblem(source, target);
  }

  /** The words that say which other wire it would replace, if any. */
  public Optional<String> replacement(Workflow workflow) {
    return workflow.edits().replacedAt(target).stream()
        .filter(wire -> !moved.equals(Optional.of(wire)))
        .map(wire -> "Replaces the wire from " + Standings.end(wire.getSource()) + ".")
        .findFirst();
  }

  /** The end that is not a given one. */
  public Port opposite(Port end) {
    return end == source ? target : source;
  }

  /** Makes it, and gives the reason if it is refused. */
  public Optional<String> make(Workflow workflow) {
    Edit edit =
        moved.isPresent()
            ? workflow.edits().reconnect(moved.get(), source, target)
            : workflow.edits().connect(source, target);
    workflow.make(edit, workflow.layout());
    if (moved.isPresent() && !edit.created().isEmpty()) {
      workflow.session().select(edit.created());
    }
    return edit.refusal();
  }
}
