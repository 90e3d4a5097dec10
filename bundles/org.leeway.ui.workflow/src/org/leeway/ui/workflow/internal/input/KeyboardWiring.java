package org.leeway.ui.workflow.internal.input;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Diagram;
import org.leeway.diagram.internal.scene.Ink;
import org.leeway.diagram.internal.scene.NodeFigure;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.workflow.internal.canvas.Bubble;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.state.Connection;
import org.leeway.ui.workflow.internal.state.Standings;
import org.leeway.ui.workflow.internal.state.Workflow;

/** Wires by keys: it offers the allowed wires of a step, or ends for a wire, one after another. */
final class KeyboardWiring {
  private final Workflow workflow;
  private final DiagramView view;
  private List<Connection> offers = List.of();
  private int offered;

  KeyboardWiring(Workflow workflow, DiagramView view) {
    this.workflow = workflow;
    this.view = view;
  }

  boolean isActive() {
    return !offers.isEmpty();
  }

  /** Starts on a step or a wire. Inputs that are still open come first, and then near ones. */
  void start(Element subject) {
    Diagram diagram = workflow.diagram();
    Optional<Wire> moved = subject instanceof Wire wire ? Optional.of(wire) : Optional.empty();
    offers =
        ports(subject).stream()
            .flatMap(port -> Connection.allowed(workflow, port, moved).stream())
            .filter(
                c ->
                    moved
                        .filter(w -> w.getSource() == c.source() && w.getTarget() == c.target())
                        .isEmpty())
            .sorted(
                Comparator.comparing((Connection c) -> diagram.isWired(c.target()))
                    .thenComparingDouble(c -> anchor(c.source()).distance(anchor(c.target()))))
            .toList();
    offered = 0;
    if (isActive()) {
      show();
    } else {
      Box box = diagram.box(subject).orElseThrow();
      view.refuse(
          Optional.of("No other port fits. Add a step that gives or takes the same type."),
          new Spot(box.x(), box.bottom()));
    }
  }

  void press(Event key) {
    boolean back = key.keyCode == SWT.TAB && (key.stateMask & SWT.SHIFT) != 0;
    switch (key.keyCode) {
      case SWT.ARROW_LEFT, SWT.ARROW_UP -> turn(-1);
      case SWT.ARROW_RIGHT, SWT.ARROW_DOWN, SWT.TAB, 'w' -> turn(back ? -1 : 1);
      case SWT.CR, SWT.KEYPAD_CR -> {
        Connection chosen = offers.get(offered);
        cancel();
        view.refuse(chosen.make(workflow), anchor(chosen.target()));
      }
      case SWT.ESC -> cancel();
      default -> show();
    }
  }

  void cancel() {
    if (isActive()) {
      offers = List.of();
      view.clearOverlay();
      view.say(Optional.empty());
    }
  }

  private List<Port> ports(Element subject) {
    Diagram diagram = workflow.diagram();
    if (subject instanceof Wire wire) {
      return Stream.<Port>concat(
              Stream.ofNullable(wire.getSource()), Stream.ofNullable(wire.getTarget()))
          .filter(port -> diagram.anchor(port).isPresent())
          .toList();
    }
    return subject instanceof Step step ? diagram.node(step).orElseThrow().ports() : List.of();
  }

  private void turn(int by) {
    offered = Math.floorMod(offered + by, offers.size());
    show();
  }

  private void show() {
    Connection offer = offers.get(offered);
    Spot from = anchor(offer.source());
    Spot to = anchor(offer.target());
    boolean fromSelection = workflow.selection().contains(offer.source().getStep());
    Box far =
        workflow
            .diagram()
            .box(fromSelection ? offer.target().getStep() : offer.source().getStep())
            .orElseThrow();
    view.reveal(Box.spanning(from, to));
    view.reveal(far);
    Set<Port> fitting =
        offers.stream()
            .flatMap(c -> Stream.<Port>of(c.source(), c.target()))
            .collect(Collectors.toSet());
    WireGesture.show(workflow, view, fitting, from, to, Ink.GOOD);
    String text =
        (Standings.end(offer.source()) + " to " + Standings.end(offer.target()))
            + (", " + (offered + 1) + " of " + offers.size() + ". ")
            + offer.replacement(workflow).map(words -> words + " ").orElse("")
            + "Enter wires them, the arrow keys offer others, Esc cancels.";
    Spot belowWire = new Spot(from.x(), Math.max(from.y(), to.y()) + NodeFigure.HEIGHT / 3.0);
    view.say(Optional.of(new Bubble(text, belowWire, false)));
  }

  private Spot anchor(Port port) {
    return workflow.diagram().anchor(port).orElseThrow();
  }
}
