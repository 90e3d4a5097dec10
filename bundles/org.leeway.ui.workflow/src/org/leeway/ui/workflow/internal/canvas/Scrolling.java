package org.leeway.ui.workflow.internal.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.leeway.diagram.internal.scene.Box;
import org.leeway.diagram.internal.scene.Diagram;
import org.leeway.diagram.internal.scene.Painter;
import org.leeway.diagram.internal.scene.Spot;

/** Keeps a canvas's scroll bars and its viewport in step, and pans and zooms with the wheel. */
final class Scrolling {
  private static final int PIXELS_PER_LINE = 20;
  private static final double ZOOM_PER_LINE = 1.05;

  private final Canvas canvas;
  private final DiagramView view;

  /** The part of the diagram that the bars span. */
  private Box range = new Box(0, 0, 0, 0);

  private boolean barIsMoving;

  Scrolling(Canvas canvas, DiagramView view) {
    this.canvas = canvas;
    this.view = view;
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> followBars());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> followBars());
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.MouseHorizontalWheel, this::wheel);
  }

  void update(Diagram diagram) {
    // A range that changed under the thumb would make the view jump.
    if (!barIsMoving) {
      Box seen = view.visible();
      range = diagram.bounds().map(box -> box.grown(Painter.OVERHANG).union(seen)).orElse(seen);
      set(canvas.getHorizontalBar(), seen.x() - range.x(), seen.width(), range.width());
      set(canvas.getVerticalBar(), seen.y() - range.y(), seen.height(), range.height());
    }
  }

  private static void set(ScrollBar bar, double start, double shown, double whole) {
    int thumb = Math.max(1, (int) Math.ceil(shown));
    bar.setValues((int) start, 0, Math.max(thumb, (int) whole), thumb, PIXELS_PER_LINE, thumb);
  }

  private void followBars() {
    double x = range.x() + canvas.getHorizontalBar().getSelection();
    double y = range.y() + canvas.getVerticalBar().getSelection();
    barIsMoving = true;
    view.look(new Viewport(new Spot(x, y), view.viewport().zoom()));
    barIsMoving = false;
  }

  private void wheel(Event event) {
    event.doit = false;
    Viewport now = view.viewport();
    int pixels = -event.count * PIXELS_PER_LINE;
    if ((event.stateMask & SWT.MOD1) != 0) {
      double zoom = now.zoom() * Math.pow(ZOOM_PER_LINE, event.count);
      view.look(now.zoomed(zoom, now.toDiagram(event.x, event.y)));
    } else if (event.type == SWT.MouseHorizontalWheel || (event.stateMask & SWT.SHIFT) != 0) {
      view.look(now.panned(pixels, 0));
    } else {
      view.look(now.panned(0, pixels));
    }
  }
}
