package org.leeway.ui.models.internal.drawing;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.turbine.Floater;
import org.leeway.step.NumberText;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.widgets.Note;
import org.leeway.ui.models.internal.drawing.Shape.Style;

/** Shows a sketch to scale, with the selected part marked. A click on a part picks it. */
public final class TurbineCanvas extends Canvas {
  private static final int MARGIN = 14;
  private static final int AXIS_ROOM = 48;
  private static final int PLAN_RADIUS = 34;
  private static final int PICK_SLACK = 4;

  /** Pixels by metre, and where x = 0 and z = 0 lie. */
  private record View(double scale, double x, double y) {
    int[] of(Shape shape) {
      return IntStream.range(0, shape.points().length)
          .map(at -> at % 2 == 0 ? pixel(x + scale * shape.points()[at]) : row(shape.points()[at]))
          .toArray();
    }

    int row(double z) {
      return pixel(y - scale * z);
    }

    private static int pixel(double value) {
      return (int) Math.round(Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value)));
    }
  }

  private final Supplier<Sketch> source;
  private final Theme theme;
  private Sketch sketch;
  private Optional<EObject> selected = Optional.empty();

  public TurbineCanvas(Composite parent, Supplier<Sketch> source) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    this.source = source;
    sketch = source.get();
    theme = Theme.of(parent);
    theme.paint(this, Tone.TEXT, Tone.BACKGROUND);
    setFont(theme.font(0.88, SWT.NORMAL));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> redraw());
    addListener(
        SWT.MouseHover,
        event ->
            setToolTipText(Note.literal(partAt(event.x, event.y).map(Labels::path).orElse(""))));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = "Drawing of the turbine. " + caption()));
  }

  /** Draws the turbine as it is now. */
  public void refresh() {
    sketch = source.get();
    selected = selected.filter(part -> part.eContainer() != null);
    redraw();
  }

  public void select(EObject part) {
    selected = Optional.of(part);
    redraw();
  }

  public void onPick(Consumer<EObject> picker) {
    addListener(SWT.MouseDown, event -> partAt(event.x, event.y).ifPresent(picker));
  }

  private Optional<EObject> partAt(int x, int y) {
    View view = fit();
    Optional<EObject> found = Optional.empty();
    for (Shape shape : sketch.shapes()) {
      boolean across =
          Math.abs(x - view.x - view.scale * shape.extent(0).getAverage())
              <= view.scale * size(shape.extent(0)) / 2 + PICK_SLACK;
      if (shape.style() != Style.MOORING
          && across
          && y >= view.row(shape.extent(1).getMax())
          && y <= view.row(shape.extent(1).getMin())) {
        found = Optional.of(shape.element());
      }
    }
    return found;
  }

  private boolean isSelected(Shape shape) {
    return selected.filter(shape::shows).isPresent();
  }

  /** Moorings reach so far that they would dwarf the turbine, so they count only when selected. */
  private boolean counts(Shape shape) {
    return shape.style() != Style.MOORING
        || isSelected(shape) && !(selected.orElseThrow() instanceof Floater);
  }

  private View fit() {
    boolean moorings =
        sketch.shapes().stream().anyMatch(shape -> shape.style() == Style.MOORING && counts(shape));
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics up = new DoubleSummaryStatistics();
    across.accept(0);
    up.accept(0);
    for (Shape shape : sketch.shapes()) {
      if (moorings || shape.style() != Style.MOORING) {
        across.combine(shape.extent(0));
        up.combine(shape.extent(1));
      }
    }
    int width = Math.max(1, getClientArea().width - AXIS_ROOM - MARGIN);
    int height = Math.max(1, getClientArea().height - 5 * MARGIN);
    double scale = Math.min(width / Math.max(1, size(across)), height / Math.max(1, size(up)));
    return new View(
        scale,
        AXIS_ROOM + width / 2.0 - scale * (across.getMin() + across.getMax()) / 2,
        MARGIN + height / 2.0 + scale * (up.getMin() + up.getMax()) / 2);
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setAntialias(SWT.ON);
    View view = fit();
    if (!sketch.shapes().isEmpty()) {
      paintSea(gc, view, area);
      sketch.shapes().stream()
          .sorted(Comparator.comparing(this::isSelected))
          .forEach(shape -> paintShape(gc, view, shape));
      paintAxis(gc, view, area);
      paintPlan(gc, area);
    }
    TextLayout caption = new TextLayout(getDisplay());
    caption.setFont(getFont());
    caption.setWidth(Math.max(1, area.width - MARGIN));
    caption.setText(caption());
    int top = area.height - Math.max(caption.getBounds().height + MARGIN / 2, 3 * MARGIN);
    gc.setBackground(theme.color(Tone.BACKGROUND));
    gc.fillRectangle(0, top, area.width, area.height);
    gc.setForeground(theme.color(Tone.MUTED));
    caption.draw(gc, MARGIN / 2, top + 3);
    caption.dispose();
  }

  private void paintSea(GC gc, View view, Rectangle area) {
    int surface = view.row(0);
    int bed = Double.isNaN(sketch.waterDepth()) ? area.height : view.row(-sketch.waterDepth());
    gc.setBackground(theme.color(Tone.SELECTION));
    gc.fillRectangle(0, surface, area.width, bed - surface);
    gc.setBackground(theme.color(Tone.WARNING_BACKGROUND));
    gc.fillRectangle(0, bed, area.width, Math.max(0, area.height - bed));
  }

  private void paintShape(GC gc, View view, Shape shape) {
    int[] points = view.of(shape);
    boolean marked = isSelected(shape);
    gc.setForeground(theme.color(marked ? Tone.TEXT : Tone.MUTED));
    gc.setBackground(
        theme.color(marked ? Tone.ACCENT : shape.style() == Style.SOLID ? Tone.BORDER : Tone.GRID));
    switch (shape.style()) {
      case MOORING -> {
        gc.setForeground(theme.color(marked ? Tone.ACCENT : Tone.MUTED));
        gc.setLineWidth(marked ? 2 : 1);
        gc.drawPolyline(points);
        gc.setLineWidth(1);
      }
      case POINT -> {
        gc.fillOval(points[0] - 3, points[1] - 3, 6, 6);
        gc.drawOval(points[0] - 3, points[1] - 3, 6, 6);
      }
      default -> {
        gc.fillPolygon(points);
        gc.drawPolygon(points);
      }
    }
  }

  private void paintAxis(GC gc, View view, Rectangle area) {
    double least = 3 * MARGIN / view.scale;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step = decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    gc.setForeground(theme.color(Tone.MUTED));
    long last = (long) Math.floor((view.y - MARGIN / 2.0) / view.scale / step);
    for (long tick = (long) Math.ceil((view.y - area.height + 4 * MARGIN) / view.scale / step);
        tick <= last;
        tick++) {
      String label = NumberText.of(tick * step) + " m";
      int y = view.row(tick * step);
      gc.drawLine(0, y, 4, y);
      gc.drawString(label, 7, y - gc.stringExtent(label).y / 2, true);
    }
  }

  private void paintPlan(GC gc, Rectangle area) {
    double reach =
        sketch.plan().stream()
            .mapToDouble(line -> Math.hypot(line.points()[2], line.points()[3]))
            .max()
            .orElse(0);
    if (reach > 0) {
      View view =
          new View(PLAN_RADIUS / reach, area.width - PLAN_RADIUS - MARGIN, PLAN_RADIUS + MARGIN);
      gc.setForeground(theme.color(Tone.GRID));
      gc.drawOval(
          (int) view.x - PLAN_RADIUS, (int) view.y - PLAN_RADIUS, 2 * PLAN_RADIUS, 2 * PLAN_RADIUS);
      sketch.plan().forEach(line -> paintShape(gc, view, line));
      gc.setForeground(theme.color(Tone.MUTED));
      String label = "from above";
      gc.drawString(
          label, (int) view.x - gc.stringExtent(label).x / 2, (int) view.y + PLAN_RADIUS + 2, true);
    }
  }

  private String caption() {
    if (sketch.shapes().isEmpty()) {
      return "The drawing appears once the tower has a base elevation and a can.";
    }
    DoubleSummaryStatistics up = new DoubleSummaryStatistics();
    sketch.shapes().stream()
        .filter(shape -> isSelected(shape) && counts(shape))
        .forEach(shape -> up.combine(shape.extent(1)));
    String depth =
        Double.isNaN(sketch.waterDepth()) ? " The sea bed is drawn in a study with one site." : "";
    return up.getCount() == 0
        ? "To scale, with the wind from the left." + depth
        : Labels.path(selected.orElseThrow())
            + ": "
            + NumberText.of(up.getMin(), 4)
            + " m to "
            + NumberText.of(up.getMax(), 4)
            + " m";
  }

  private static double size(DoubleSummaryStatistics extent) {
    return extent.getMax() - extent.getMin();
  }
}
