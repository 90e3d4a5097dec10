package org.leeway.ui.results.internal.chart;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.leeway.presentation.Chart;
import org.leeway.presentation.output.ChartImage;
import org.leeway.presentation.output.ChartLook;
import org.leeway.presentation.output.ChartSvg;
import org.leeway.ui.results.internal.Exports;

/** The menu of a chart. Pictures are exported as zoomed, on white, as documents want them. */
public final class ChartMenu {
  private static final int EXPORT_WIDTH = 760;
  private static final int ROOM_FOR_TITLE = 60;
  private static final int PNG_SCALE = 2;

  private final Menu menu;
  private final ChartPainter painter;

  private ChartMenu(Canvas canvas, ChartPainter painter) {
    menu = new Menu(canvas);
    this.painter = painter;
  }

  public static Menu create(Canvas canvas, ChartPainter painter) {
    ChartMenu items = new ChartMenu(canvas, painter);
    items.add(
        "Export as &PNG...",
        chart ->
            Exports.save(
                canvas,
                chart.title(),
                "png",
                () -> ChartImage.of(chart, look(chart), PNG_SCALE).png()));
    items.add(
        "Export as &SVG...",
        chart ->
            Exports.save(
                canvas,
                chart.title(),
                "svg",
                () -> ChartSvg.of(chart, look(chart), "").getBytes(StandardCharsets.UTF_8)));
    items.add("Export Data as CS&V...", chart -> Exports.saveCsv(canvas, chart.data()));
    items.add("&Copy Data", chart -> Exports.copy(canvas, chart.data()));
    new MenuItem(items.menu, SWT.SEPARATOR);
    items.add("Zoom &In\t+", chart -> painter.zoomAboutCentre(ChartGestures.STEP));
    items.add("Zoom &Out\t-", chart -> painter.zoomAboutCentre(1 / ChartGestures.STEP));
    MenuItem reset = items.add("&Reset Zoom\t0", chart -> painter.resetZoom());
    items.menu.addListener(SWT.Show, event -> reset.setEnabled(painter.isZoomed()));
    return items.menu;
  }

  private static ChartLook look(Chart chart) {
    return ChartLook.of(EXPORT_WIDTH, ChartLook.heightFor(chart) + ROOM_FOR_TITLE).titled();
  }

  private MenuItem add(String label, Consumer<Chart> action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.addListener(SWT.Selection, event -> painter.shown().ifPresent(action));
    menu.addListener(SWT.Show, event -> item.setEnabled(painter.shown().isPresent()));
    return item;
  }
}
