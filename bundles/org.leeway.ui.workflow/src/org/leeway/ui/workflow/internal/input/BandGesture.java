package org.leeway.ui.workflow.internal.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Ink;
import org.leeway.diagram.internal.scene.Shape;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.model.base.Element;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.state.Workflow;

/** Selects what a rubber band touches. */
final class BandGesture implements Gesture {
  private final Workflow workflow;
  private final DiagramView view;
  private final Spot start;
  private final List<Element> kept;

  BandGesture(Workflow workflow, DiagramView view, Spot start, boolean adding) {
    this.workflow = workflow;
    this.view = view;
    this.start = start;
    kept = adding ? workflow.selection() : List.of();
  }

  @Override
  public void drag(Spot to) {
    Shape band = new Shape.Rounded(Box.spanning(start, to), 0);
    view.mark(caught(to));
    view.overlay(surface -> surface.stroke(band, Ink.ACCENT, 1, true));
  }

  @Override
  public void drop(Spot at) {
    workflow.session().select(caught(at));
  }

  @Override
  public void click() {
    workflow.session().select(kept);
  }

  private Set<Element> caught(Spot corner) {
    Set<Element> caught = new LinkedHashSet<>(kept);
    caught.addAll(workflow.diagram().within(Box.spanning(start, corner)));
    return caught;
  }
}
