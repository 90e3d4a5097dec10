package org.leeway.ui.workflow.internal.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.leeway.diagram.internal.scene.Diagram;
import org.leeway.diagram.internal.scene.Ink;
import org.leeway.diagram.internal.scene.Router;
import org.leeway.diagram.internal.scene.Shape;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.model.workflow.OutputPort;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.workflow.internal.canvas.Bubble;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.state.Connection;
import org.leeway.ui.workflow.internal.state.Workflow;

/** Draws a wire from a port, or moves one end of a wire. It may be dropped anywhere on a node. */
final class WireGesture implements Gesture {
  private final Workflow workflow;
  private final DiagramView view;
  private final Port fixed;
  private final Optional<Wire> moved;
  private final List<Port> fitting;

  WireGesture(Workflow workflow, DiagramView view, Port fixed, Optional<Wire> moved) {
    this.workflow = workflow;
    this.view = view;
    this.fixed = fixed;
    this.moved = moved;
    fitting =
        Connection.allowed(workflow, fixed, moved).stream().map(c -> c.opposite(fixed)).toList();
  }

  /** Rings the ports that fit, and draws a wire that is not made yet. */
  static void show(
      Workflow workflow, DiagramView view, Collection<Port> fitting, Spot from, Spot to, Ink ink) {
    List<Spot> rings =
        fitting.stream().flatMap(p -> workflow.diagram().anchor(p).stream()).toList();
    view.overlay(
        surface -> {
          rings.forEach(at -> surface.stroke(Shape.circle(at, 11), Ink.GOOD, 2.5, false));
          surface.stroke(Router.direct(from, to), ink, 2, ink != Ink.GOOD);
        });
  }

  @Override
  public void drag(Spot to) {
    Optional<Port> end = portAt(to);
    Optional<String> refusal = refusal(to);
    Spot anchor = workflow.diagram().anchor(fixed).orElseThrow();
    Spot tip = end.filter(fitting::contains).flatMap(workflow.diagram()::anchor).orElse(to);
    Ink ink = refusal.isPresent() ? Ink.ERROR : end.isPresent() ? Ink.GOOD : Ink.ACCENT;
    boolean forwards = fixed instanceof OutputPort;
    show(workflow, view, fitting, forwards ? anchor : tip, forwards ? tip : anchor, ink);
    if (refusal.isPresent()) {
      view.refuse(refusal, to);
    } else {
      view.say(
          connectionAt(to)
              .flatMap(c -> c.replacement(workflow))
              .map(text -> new Bubble(text, to, false)));
    }
  }

  @Override
  public void drop(Spot at) {
    view.refuse(refusal(at).or(() -> connectionAt(at).flatMap(c -> c.make(workflow))), at);
  }

  @Override
  public void click() {
    if (moved.isEmpty()) {
      workflow.session().select(List.of(fixed.eContainer()));
    }
  }

  private Optional<String> refusal(Spot at) {
    Optional<Connection> connection = connectionAt(at);
    if (connection.isPresent()) {
      return connection.get().problem(workflow);
    }
    String wanted = fixed instanceof OutputPort ? "input" : "output";
    if (portAt(at).isPresent()) {
      return Optional.of("A wire joins an output to an input. Drag it to an " + wanted + ".");
    }
    return otherStepAt(at).map(step -> '"' + step.getName() + "\" has no " + wanted + ".");
  }

  private Optional<Connection> connectionAt(Spot at) {
    return portAt(at).flatMap(port -> Connection.between(fixed, port, moved));
  }

  /** The port under the pointer, or else the best one of the node under it. */
  private Optional<Port> portAt(Spot at) {
    Diagram diagram = workflow.diagram();
    Optional<Port> near = diagram.portAt(at, Mouse.portReach(view)).filter(port -> port != fixed);
    if (near.isPresent()) {
      return near;
    }
    return otherStepAt(at).flatMap(diagram::node).stream()
        .flatMap(node -> node.ports().stream())
        .filter(port -> Connection.between(fixed, port, moved).isPresent())
        .min(
            Comparator.comparing((Port port) -> !fitting.contains(port))
                .thenComparing(diagram::isWired));
  }

  private Optional<Step> otherStepAt(Spot at) {
    return workflow.diagram().stepAt(at).filter(step -> step != fixed.eContainer());
  }
}
