package org.leeway.diagram.internal.scene;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Port;

/** Finds for the names of ports the places beside them that wires and other names leave free. */
public final class PortLabels {
  /** A port's name, and the rectangle that it fills. */
  public record Label(String text, Box box) {}

  private static final double GAP = 9;
  private static final double HEIGHT = 10;

  /** From a port to the top of its name: level with it, above it, below it. */
  private static final List<Double> RISES = List.of(-HEIGHT / 2, -HEIGHT - 4, 4.0);

  private final Diagram diagram;
  private final Map<WireFigure, Box> wires = new IdentityHashMap<>();
  private final Map<Port, Label> labels = new LinkedHashMap<>();

  private PortLabels(Diagram diagram) {
    this.diagram = diagram;
    diagram.wires().forEach(wire -> wires.put(wire, wire.box()));
  }

  /** The labels of all the ports that have one. */
  public static Map<Port, Label> of(Diagram diagram) {
    PortLabels all = new PortLabels(diagram);
    // Wired ports have fewer places to choose from, so they go first.
    for (boolean wired : List.of(true, false)) {
      for (NodeFigure node : diagram.nodes()) {
        node.ports().stream()
            .filter(port -> diagram.isWired(port) == wired && isLabelled(diagram, node, port))
            .forEach(port -> all.place(port, node.anchor(port)));
      }
    }
    return all.labels;
  }

  /** Names are shown where they tell ports apart, or say what an open input is waiting for. */
  static boolean isLabelled(Diagram diagram, NodeFigure node, Port port) {
    return node.sideOf(port).size() > 1 || (port instanceof InputPort && !diagram.isWired(port));
  }

  private void place(Port port, Spot at) {
    String text = Lettering.SMALL.cut(Objects.toString(port.getName(), ""), Painter.OVERHANG - GAP);
    double width = Lettering.SMALL.width(text);
    double left = port instanceof InputPort ? at.x() - GAP - width : at.x() + GAP;
    Box best = new Box(left, at.y(), width, HEIGHT);
    int least = Integer.MAX_VALUE;
    for (int index = diagram.isWired(port) ? 1 : 0; index < RISES.size() && least > 0; index++) {
      Box box = new Box(left, at.y() + RISES.get(index), width, HEIGHT);
      int clashes = clashes(box);
      if (clashes < least) {
        least = clashes;
        best = box;
      }
    }
    labels.put(port, new Label(text, best));
  }

  /** A name over a name cannot be read at all, so it counts for more than a wire. */
  private int clashes(Box box) {
    boolean onLabel = labels.values().stream().anyMatch(label -> label.box.touches(box));
    boolean onWire =
        wires.entrySet().stream()
            .anyMatch(wire -> wire.getValue().touches(box) && wire.getKey().crosses(box));
    return (onLabel ? 2 : 0) + (onWire ? 1 : 0);
  }
}
