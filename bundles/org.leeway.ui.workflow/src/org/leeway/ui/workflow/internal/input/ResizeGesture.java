package org.leeway.ui.workflow.internal.input;

import org.leeway.diagram.internal.layout.Layout;
import org.leeway.diagram.internal.layout.Place;
import org.leeway.diagram.internal.scene.NoteFigure;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.model.workflow.Note;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.state.Workflow;

/** Changes the width of a note. */
record ResizeGesture(Workflow workflow, DiagramView view, Note note) implements Gesture {
  @Override
  public void drag(Spot to) {
    view.preview(resized(to));
  }

  @Override
  public void drop(Spot at) {
    workflow.place("Resize Note", resized(at));
  }

  private Layout resized(Spot edge) {
    Place place = workflow.layout().of(note).orElseThrow();
    int width = Math.max(NoteFigure.NARROWEST, Grid.snap(edge.x() - place.x()));
    return Layout.EMPTY.with(note, place.withWidth(width));
  }
}
