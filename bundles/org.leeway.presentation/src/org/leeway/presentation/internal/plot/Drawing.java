package org.leeway.presentation.internal.plot;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.presentation.output.ChartLook;

/** A chart as it was drawn, which relates positions to values. */
public final class Drawing {
  /** The box that answers for one point or bar. */
  record Spot(Rectangle2D box, Series series, int index) {}

  private static final double REACH = 9;

  private final Chart chart;
  private final Palette palette;
  private final boolean sideways;
  private final XYPlot plot = new XYPlot();
  private final Layers layers;
  private final ChartRenderingInfo info = new ChartRenderingInfo(null);

  private Drawing(Chart chart, ChartLook look) {
    this.chart = chart;
    palette = new Palette(look.background());
    sideways = chart.x().scale() == Axis.Scale.CATEGORIES;
    layers = new Layers(chart, plot, palette);
  }

  public static Drawing draw(Chart chart, ChartLook look, Graphics2D graphics) {
    Drawing drawing = new Drawing(chart, look);
    drawing.setUpPlot();
    drawing
        .framed(look)
        .draw(graphics, new Rectangle2D.Double(0, 0, look.width(), look.height()), drawing.info);
    return drawing;
  }

  private void setUpPlot() {
    plot.setDomainAxis(new PlotAxis(chart.x(), Ranges.ofX(chart), palette));
    plot.setRangeAxis(new PlotAxis(chart.y(), Ranges.ofY(chart), palette));
    plot.setOrientation(sideways ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(10, 2, 2, 20));
    plot.setDomainGridlinesVisible(!sideways);
    plot.setDomainGridlinePaint(palette.ink(0.14));
    plot.setDomainGridlineStroke(Palette.HAIRLINE);
    plot.setRangeGridlinePaint(palette.ink(0.14));
    plot.setRangeGridlineStroke(Palette.HAIRLINE);
    plot.setRangeMinorGridlinesVisible(true);
    plot.setRangeMinorGridlinePaint(palette.ink(0.05));
    plot.setRangeMinorGridlineStroke(Palette.HAIRLINE);
    plot.setRangeZeroBaselineVisible(sideways && chart.y().canShow(0));
    plot.setRangeZeroBaselinePaint(palette.ink(0.55));
    plot.setRangeZeroBaselineStroke(Palette.HAIRLINE);
    chart.marksAtX().stream()
        .filter(mark -> chart.x().canShow(mark.value()))
        .forEach(mark -> plot.addDomainMarker(marker(mark, !sideways, plot.getDomainAxis())));
    chart.marksAtY().stream()
        .filter(mark -> chart.y().canShow(mark.value()))
        .forEach(mark -> plot.addRangeMarker(marker(mark, sideways, plot.getRangeAxis())));
  }

  private ValueMarker marker(Chart.Mark mark, boolean upright, ValueAxis axis) {
    ValueMarker marker = new ValueMarker(mark.value(), palette.ink(0.8), Palette.DASHED);
    marker.setLabel(Labels.plain(mark.label()));
    marker.setLabelFont(Palette.TEXT);
    marker.setLabelPaint(palette.ink());
    marker.setLabelBackgroundColor(palette.ground());
    if (upright) {
      // The label goes on the side that has more room, and below those of earlier marks.
      boolean right = mark.value() < axis.getRange().getCentralValue();
      int row = Math.max(chart.marksAtX().indexOf(mark), 0);
      marker.setLabelOffset(new RectangleInsets(2 + 16 * row, 5, 2, 5));
      marker.setLabelAnchor(right ? RectangleAnchor.TOP_RIGHT : RectangleAnchor.TOP_LEFT);
      marker.setLabelTextAnchor(right ? TextAnchor.TOP_LEFT : TextAnchor.TOP_RIGHT);
    } else {
      marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
      marker.setLabelTextAnchor(TextAnchor.BOTTOM_RIGHT);
    }
    return marker;
  }

  private JFreeChart framed(ChartLook look) {
    LegendItemCollection entries = layers.addAll();
    JFreeChart framed = new JFreeChart(null, Palette.TITLE, plot, false);
    framed.setBackgroundPaint(palette.ground());
    framed.setTextAntiAlias(true);
    // Without this, text would be laid out differently at each scale.
    framed
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    if (look.isTitled()) {
      TextTitle title = new TextTitle(Labels.plain(chart.title()), Palette.TITLE);
      title.setPaint(palette.ink());
      title.setPadding(8, 8, 0, 8);
      framed.setTitle(title);
    }
    if (entries.getItemCount() > 1) {
      LegendTitle legend = new LegendTitle(() -> entries);
      legend.setItemFont(Palette.TEXT);
      legend.setItemPaint(palette.ink());
      legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
      legend.setPosition(RectangleEdge.BOTTOM);
      framed.addLegend(legend);
    }
    return framed;
  }

  private Rectangle2D area() {
    return info.getPlotInfo().getDataArea();
  }

  private Point2D position(double x, double y) {
    double alongX = plot.getDomainAxis().valueToJava2D(x, area(), plot.getDomainAxisEdge());
    double alongY = plot.getRangeAxis().valueToJava2D(y, area(), plot.getRangeAxisEdge());
    return sideways ? new Point2D.Double(alongY, alongX) : new Point2D.Double(alongX, alongY);
  }

  /** The points and bars that are in sight. A bar answers over the whole length of the plot. */
  List<Spot> spots() {
    List<Spot> spots = new ArrayList<>();
    ValueAxis values = plot.getRangeAxis();
    for (int n = 0; n < chart.series().size(); n++) {
      Series series = chart.series().get(n);
      for (int i = 0; i < series.size(); i++) {
        Rectangle2D box = new Rectangle2D.Double();
        if (Layers.isBars(series)) {
          box.setFrameFromDiagonal(
              position(layers.barStart(n, i), values.getLowerBound()),
              position(layers.barEnd(n, i), values.getUpperBound()));
        } else if (layers.isShown(series, i)) {
          Point2D point = position(series.x(i), series.y(i));
          box.setFrame(point.getX() - REACH, point.getY() - REACH, 2 * REACH, 2 * REACH);
        }
        if (box.intersects(area())) {
          spots.add(new Spot(box, series, i));
        }
      }
    }
    return spots;
  }

  String tooltip(Spot spot) {
    return Labels.tooltip(chart, spot.series(), spot.index());
  }

  public Optional<String> tooltipAt(double x, double y) {
    return spots().stream()
        .filter(spot -> spot.box().contains(x, y))
        .min(
            Comparator.comparingDouble(
                spot -> Point2D.distance(x, y, spot.box().getCenterX(), spot.box().getCenterY())))
        .map(this::tooltip);
  }

  public Chart zoomedTo(double x1, double y1, double x2, double y2) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(x1, y1, x2, y2);
    return box.intersects(area()) ? showing(box.createIntersection(area())) : chart;
  }

  public Chart zoomedAbout(double x, double y, double factor) {
    Rectangle2D area = area();
    double fixedX = Math.max(area.getMinX(), Math.min(x, area.getMaxX()));
    double fixedY = Math.max(area.getMinY(), Math.min(y, area.getMaxY()));
    return showing(
        new Rectangle2D.Double(
            fixedX - (fixedX - area.getMinX()) / factor,
            fixedY - (fixedY - area.getMinY()) / factor,
            area.getWidth() / factor,
            area.getHeight() / factor));
  }

  private Chart showing(Rectangle2D box) {
    return chart.withAxes(
        sideways ? chart.x() : cut(chart.x(), plot.getDomainAxis(), plot.getDomainAxisEdge(), box),
        cut(chart.y(), plot.getRangeAxis(), plot.getRangeAxisEdge(), box));
  }

  private Axis cut(Axis axis, ValueAxis drawn, RectangleEdge edge, Rectangle2D box) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double from = drawn.java2DToValue(across ? box.getMinX() : box.getMaxY(), area(), edge);
    double to = drawn.java2DToValue(across ? box.getMaxX() : box.getMinY(), area(), edge);
    boolean resolved = to - from > Math.abs(to) * Ranges.RESOLUTION;
    return resolved && axis.canShow(from) && axis.canShow(to) ? axis.between(from, to) : axis;
  }
}
