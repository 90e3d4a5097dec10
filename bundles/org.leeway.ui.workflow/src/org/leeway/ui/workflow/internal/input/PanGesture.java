package org.leeway.ui.workflow.internal.input;

import org.leeway.diagram.internal.scene.Spot;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.canvas.Viewport;

/** Keeps the point that was grabbed under the pointer. */
record PanGesture(DiagramView view, Spot grabbed) implements Gesture {
  @Override
  public void drag(Spot to) {
    Viewport now = view.viewport();
    view.look(
        new Viewport(now.origin().plus(grabbed.x() - to.x(), grabbed.y() - to.y()), now.zoom()));
  }

  @Override
  public void drop(Spot at) {
    drag(at);
  }
}
