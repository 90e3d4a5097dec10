package org.leeway.ui.workflow.internal.input;

import java.util.List;
import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.model.base.Element;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.state.Workflow;

/** Moves the selected steps and notes. The one that was grabbed keeps to the grid. */
final class MoveGesture implements Gesture {
  private final Workflow workflow;
  private final DiagramView view;
  private final Element grabbed;
  private final Spot start;

  MoveGesture(Workflow workflow, DiagramView view, Element grabbed, Spot start) {
    this.workflow = workflow;
    this.view = view;
    this.grabbed = grabbed;
    this.start = start;
  }

  @Override
  public void drag(Spot to) {
    view.preview(moved(to));
  }

  @Override
  public void drop(Spot at) {
    workflow.place("Move", moved(at));
  }

  @Override
  public void click() {
    workflow.session().select(List.of(grabbed));
  }

  private Layout moved(Spot to) {
    Place from = workflow.layout().of(grabbed).orElseThrow();
    Place place = Grid.snap(from.x() + to.x() - start.x(), from.y() + to.y() - start.y());
    return workflow
        .layout()
        .only(workflow.selection())
        .movedBy(place.x() - from.x(), place.y() - from.y());
  }
}
