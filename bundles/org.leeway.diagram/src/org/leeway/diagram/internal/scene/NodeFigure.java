package org.leeway.diagram.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.model.workflow.InputPort;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Step;

/** A step in a diagram, with its inputs on the left edge and its outputs on the right. */
public record NodeFigure(Step step, Box box) {
  /** The width of every node. */
  public static final int WIDTH = 216;

  /** The height of a node with few ports. */
  public static final int HEIGHT = 88;

  private static final int PORT_PITCH = 24;

  /** A step at a place. */
  public static NodeFigure of(Step step, Place place) {
    int ports = Math.max(step.getInputs().size(), step.getOutputs().size());
    return new NodeFigure(
        step, new Box(place.x(), place.y(), WIDTH, Math.max(HEIGHT, PORT_PITCH * ports + 16)));
  }

  /** The inputs, then the outputs. */
  public List<Port> ports() {
    return Stream.<Port>concat(step.getInputs().stream(), step.getOutputs().stream()).toList();
  }

  /** The middle of one of the step's ports. */
  public Spot anchor(Port port) {
    List<? extends Port> side = sideOf(port);
    double offset = (side.indexOf(port) - (side.size() - 1) / 2.0) * PORT_PITCH;
    return new Spot(port instanceof InputPort ? box.x() : box.right(), box.centre().y() + offset);
  }

  /** Where the step's name is written. */
  public Box nameBox() {
    return new Box(box.x() + 6, box.y() + 4, box.width() - 12, 24);
  }

  List<? extends Port> sideOf(Port port) {
    return port instanceof InputPort ? step.getInputs() : step.getOutputs();
  }
}
