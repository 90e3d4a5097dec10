package org.leeway.ui.results.internal.chart;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;

/** Tooltips and zoom, by mouse and keys. */
public final class ChartGestures {
  static final double STEP = 1.5;

  /** A shorter drag is a click that slipped. */
  private static final int SHORTEST_DRAG = 8;

  private final Canvas canvas;
  private final ChartPainter painter;
  private @Nullable Point anchor;
  private Point pointer = new Point(0, 0);

  private ChartGestures(Canvas canvas, ChartPainter painter) {
    this.canvas = canvas;
    this.painter = painter;
  }

  public static void install(Canvas canvas, ChartPainter painter) {
    ChartGestures gestures = new ChartGestures(canvas, painter);
    canvas.addListener(SWT.MouseDown, gestures::pressed);
    canvas.addListener(SWT.MouseEnter, gestures::moved);
    canvas.addListener(SWT.MouseMove, gestures::moved);
    canvas.addListener(SWT.MouseUp, gestures::released);
    canvas.addListener(SWT.MouseDoubleClick, event -> painter.resetZoom());
    canvas.addListener(SWT.MouseWheel, gestures::turned);
    canvas.addListener(SWT.KeyDown, gestures::typed);
    // A canvas that listens to keys would otherwise keep Tab to itself.
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addPaintListener(event -> gestures.paintBox(event.gc));
  }

  private void pressed(Event event) {
    pointer = new Point(event.x, event.y);
    anchor = event.button == 1 ? pointer : null;
  }

  private void moved(Event event) {
    pointer = new Point(event.x, event.y);
    if (anchor != null) {
      canvas.redraw();
      return;
    }
    String tip =
        painter
            .picture()
            .flatMap(picture -> picture.tooltipAt(inChart(event.x), inChart(event.y)))
            .orElse("");
    canvas.setToolTipText(tip.isEmpty() ? null : tip.replace("&", "&&"));
  }

  private void released(Event event) {
    pointer = new Point(event.x, event.y);
    Rectangle box = box();
    anchor = null;
    if (!box.isEmpty()) {
      painter.zoom(
          picture ->
              picture.zoomedTo(
                  inChart(box.x),
                  inChart(box.y),
                  inChart(box.x + box.width),
                  inChart(box.y + box.height)));
    }
    canvas.redraw();
  }

  /** A drag along one axis only takes in the whole of the other. */
  private Rectangle box() {
    Point start = anchor;
    int width = start == null ? 0 : Math.abs(pointer.x - start.x);
    int height = start == null ? 0 : Math.abs(pointer.y - start.y);
    if (start == null || width < SHORTEST_DRAG && height < SHORTEST_DRAG) {
      return new Rectangle(0, 0, 0, 0);
    }
    Rectangle box = canvas.getClientArea();
    if (width >= SHORTEST_DRAG) {
      box.x = Math.min(start.x, pointer.x);
      box.width = width;
    }
    if (height >= SHORTEST_DRAG) {
      box.y = Math.min(start.y, pointer.y);
      box.height = height;
    }
    return box;
  }

  private void paintBox(GC graphics) {
    Rectangle box = box();
    if (!box.isEmpty() && painter.shown().isPresent()) {
      graphics.setBackground(Theme.of(canvas).color(Tone.ACCENT));
      graphics.setAlpha(50);
      graphics.fillRectangle(box);
    }
  }

  private void turned(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
      double factor = event.count > 0 ? STEP : 1 / STEP;
      painter.zoom(picture -> picture.zoomedAbout(inChart(event.x), inChart(event.y), factor));
      event.doit = false;
    }
  }

  private void typed(Event event) {
    switch (event.character) {
      case '+', '=' -> painter.zoomAboutCentre(STEP);
      case '-' -> painter.zoomAboutCentre(1 / STEP);
      case '0' -> painter.resetZoom();
      default -> {}
    }
  }

  private double inChart(int position) {
    return position / painter.textScale();
  }
}
