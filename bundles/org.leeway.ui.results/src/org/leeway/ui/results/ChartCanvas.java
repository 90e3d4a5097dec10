package org.leeway.ui.results;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.leeway.presentation.Chart;
import org.leeway.presentation.output.ChartLook;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.results.internal.chart.ChartGestures;
import org.leeway.ui.results.internal.chart.ChartMenu;
import org.leeway.ui.results.internal.chart.ChartPainter;

/**
 * Shows a chart, sharp at any scale and in colours that suit its background. It has tooltips, zoom
 * (drag a box, Ctrl and the wheel, or + and -; a double click or 0 resets it) and a menu that
 * exports the picture and the data.
 */
public final class ChartCanvas extends Canvas {
  private static final int USUAL_WIDTH = 360;
  private static final int EMPTY_HEIGHT = 120;

  private final ChartPainter painter;

  /** Makes a canvas with no chart yet. */
  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    Theme.of(this).paint(this, Tone.TEXT, Tone.BACKGROUND);
    painter = new ChartPainter(this);
    ChartGestures.install(this, painter);
    setMenu(ChartMenu.create(this, painter));
  }

  /** Shows a chart, whole. It is drawn at the next paint, so this may be called at every key. */
  public void setChart(Chart chart) {
    checkWidget();
    painter.setChart(chart);
  }

  /** Shows a sentence, which may be empty, instead of a chart. */
  public void setMessage(String text) {
    checkWidget();
    painter.setMessage(text);
  }

  /** The chart as it is shown now, with the ends of its axes fixed if the user has zoomed. */
  public Optional<Chart> chart() {
    checkWidget();
    return painter.shown();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(
        widthHint == SWT.DEFAULT ? USUAL_WIDTH : widthHint,
        heightHint == SWT.DEFAULT
            ? (int) (chart().map(ChartLook::heightFor).orElse(EMPTY_HEIGHT) * painter.textScale())
            : heightHint);
  }
}
