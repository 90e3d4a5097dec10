package org.leeway.ui.results.internal.chart;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.leeway.presentation.Chart;
import org.leeway.presentation.output.ChartException;
import org.leeway.presentation.output.ChartImage;
import org.leeway.presentation.output.ChartLook;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;

/** Holds a canvas's chart and its zoom, and draws it again only when it would look different. */
public final class ChartPainter {
  /** The height in pixels of a line of the text in a chart. */
  private static final double CHART_LINE = 17;

  private record Request(Chart chart, Rectangle area, Color background) {}

  private record Drawn(Request request, ChartImage picture, Image image) {}

  private final Canvas canvas;
  private final double textScale;
  private Optional<Chart> whole = Optional.empty();
  private Optional<Chart> shown = Optional.empty();
  private String message = "";
  private @Nullable Drawn drawn;

  public ChartPainter(Canvas canvas) {
    this.canvas = canvas;
    GC measure = new GC(canvas);
    textScale = Math.max(1, Math.floor(4 * measure.getFontMetrics().getHeight() / CHART_LINE) / 4);
    measure.dispose();
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> canvas.redraw());
    canvas.addDisposeListener(event -> forget());
  }

  /** Above 1 where the desktop enlarges its fonts rather than its pixels; the chart follows. */
  public double textScale() {
    return textScale;
  }

  public void setChart(Chart chart) {
    whole = Optional.of(chart);
    resetZoom();
  }

  public void setMessage(String text) {
    message = text;
    whole = Optional.empty();
    resetZoom();
  }

  public Optional<Chart> shown() {
    return shown;
  }

  boolean isZoomed() {
    return !shown.equals(whole);
  }

  void resetZoom() {
    shown = whole;
    canvas.redraw();
  }

  void zoom(Function<ChartImage, Chart> change) {
    picture().map(change).ifPresent(zoomed -> shown = Optional.of(zoomed));
    canvas.redraw();
  }

  void zoomAboutCentre(double factor) {
    ChartLook look = look(canvas.getClientArea());
    zoom(picture -> picture.zoomedAbout(look.width() / 2.0, look.height() / 2.0, factor));
  }

  Optional<ChartImage> picture() {
    return current().map(Drawn::picture);
  }

  private void paint(GC graphics) {
    Optional<Drawn> now = current();
    if (now.isPresent()) {
      graphics.drawImage(now.get().image(), 0, 0);
      return;
    }
    Rectangle area = canvas.getClientArea();
    TextLayout text = new TextLayout(canvas.getDisplay());
    text.setFont(canvas.getFont());
    text.setText(message);
    text.setAlignment(SWT.CENTER);
    text.setWidth(Math.max(area.width - 24, 1));
    graphics.setForeground(Theme.of(canvas).color(Tone.MUTED));
    text.draw(graphics, 12, Math.max(0, (area.height - text.getBounds().height) / 2));
    text.dispose();
  }

  private Optional<Drawn> current() {
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    Request request = new Request(shown.get(), canvas.getClientArea(), canvas.getBackground());
    Drawn last = drawn;
    if (last != null && last.request().equals(request)) {
      return Optional.of(last);
    }
    forget();
    try {
      Drawn fresh = draw(request);
      drawn = fresh;
      return Optional.of(fresh);
    } catch (ChartException undrawn) {
      message = String.valueOf(undrawn.getMessage());
      return Optional.empty();
    }
  }

  private Drawn draw(Request request) throws ChartException {
    Color ground = request.background();
    ChartLook look =
        look(request.area()).on(ground.getRed() << 16 | ground.getGreen() << 8 | ground.getBlue());
    int screenZoom = canvas.getMonitor().getZoom();
    ChartImage picture = ChartImage.of(request.chart(), look, textScale * screenZoom / 100);
    ImageData sharp = imageData(picture);
    ImageDataProvider atZoom =
        zoom -> {
          if (zoom == screenZoom) {
            return sharp;
          }
          try {
            return imageData(ChartImage.of(request.chart(), look, textScale * zoom / 100));
          } catch (ChartException drawnOnceAlready) {
            throw new IllegalStateException(drawnOnceAlready);
          }
        };
    return new Drawn(request, picture, new Image(canvas.getDisplay(), atZoom));
  }

  private ChartLook look(Rectangle area) {
    return ChartLook.of((int) (area.width / textScale), (int) (area.height / textScale));
  }

  private static ImageData imageData(ChartImage picture) {
    ImageData data =
        new ImageData(
            picture.width(), picture.height(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    int[] pixels = picture.pixels();
    data.setPixels(0, 0, pixels.length, pixels, 0);
    return data;
  }

  private void forget() {
    Drawn last = drawn;
    if (last != null) {
      last.image().dispose();
    }
    drawn = null;
  }
}
