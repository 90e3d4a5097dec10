package org.leeway.presentation.internal.plot;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.step.NumberText;

/** Puts a chart's series into a plot whose axes are set. */
final class Layers {
  private static final double BAR_SHARE = 0.7;
  private static final int LONGEST_NAME = 48;

  private final Chart chart;
  private final XYPlot plot;
  private final Palette palette;

  Layers(Chart chart, XYPlot plot, Palette palette) {
    this.chart = chart;
    this.plot = plot;
    this.palette = palette;
  }

  static boolean isBars(Series series) {
    return series.style() == Series.Style.BARS || series.style() == Series.Style.HISTOGRAM;
  }

  /** Adds every series, and gives the entries of the legend. */
  LegendItemCollection addAll() {
    LegendItemCollection legend = new LegendItemCollection();
    for (int n = 0; n < chart.series().size(); n++) {
      Series series = chart.series().get(n);
      XYItemRenderer renderer = isBars(series) ? addBars(n, series) : addLine(n, series);
      renderer.setSeriesPaint(0, palette.colour(n));
      plot.setRenderer(n, renderer);
      legend.add(renderer.getLegendItem(n, 0));
      if (series.style() == Series.Style.AREA) {
        shade(n, renderer, i -> 0, series::y);
      }
      if (series.hasBand() && series.style() == Series.Style.BARS) {
        addWhiskers(n, series);
      } else if (series.hasBand()) {
        shade(n, renderer, series::lower, series::upper);
        Shape patch = new Rectangle2D.Double(-7, -5, 14, 10);
        legend.add(new LegendItem(name(series.bandName()), "", "", "", patch, palette.wash(n)));
      }
    }
    return legend;
  }

  /** Where a bar starts along x. The bars of several series share a category's place. */
  double barStart(int n, int index) {
    Series series = chart.series().get(n);
    return series.style() == Series.Style.BARS
        ? index - BAR_SHARE / 2 + n * BAR_SHARE / chart.series().size()
        : series.x(index);
  }

  double barEnd(int n, int index) {
    Series series = chart.series().get(n);
    return series.style() == Series.Style.BARS
        ? barStart(n, index) + BAR_SHARE / chart.series().size()
        : series.endX(index);
  }

  boolean isShown(Series series, int index) {
    return index >= 0
        && index < series.size()
        && chart.x().canShow(series.x(index))
        && chart.x().canShow(series.endX(index))
        && chart.y().canShow(series.y(index));
  }

  private XYItemRenderer addLine(int n, Series series) {
    DefaultXYDataset data = new DefaultXYDataset();
    double[] y = column(series, i -> isShown(series, i) ? series.y(i) : Double.NaN);
    data.addSeries(name(series.name()), new double[][] {column(series, series::x), y});
    plot.setDataset(n, data);
    boolean points = series.style() == Series.Style.POINTS;
    boolean marked = points || series.style() == Series.Style.MARKED_LINE;
    XYLineAndShapeRenderer renderer =
        new LineRenderer(!points, marked, i -> !isShown(series, i - 1) && !isShown(series, i + 1));
    renderer.setSeriesStroke(0, Palette.line(n, marked));
    renderer.setSeriesShape(0, Palette.marker(n));
    return renderer;
  }

  private XYItemRenderer addBars(int n, Series series) {
    double[] from = column(series, i -> barStart(n, i));
    double[] to = column(series, i -> barEnd(n, i));
    double[] y = column(series, i -> isShown(series, i) ? series.y(i) : Double.NaN);
    double[] base = column(series, i -> floored(0));
    DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
    data.addSeries(name(series.name()), new double[][] {from, from, to, y, base, y});
    plot.setDataset(n, data);
    XYBarRenderer renderer = new XYBarRenderer(series.style() == Series.Style.BARS ? 0 : 0.08);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setUseYInterval(true);
    renderer.setLegendBar(new Rectangle2D.Double(-5, -5, 10, 10));
    if (series.style() == Series.Style.BARS) {
      IntStream.range(0, series.size()).forEach(i -> labelBar(series, i, (from[i] + to[i]) / 2));
    }
    return renderer;
  }

  /** A band over separate bars is a line along each. */
  private void addWhiskers(int n, Series series) {
    for (int i = 0; i < series.size(); i++) {
      double place = (barStart(n, i) + barEnd(n, i)) / 2;
      if (Double.isFinite(series.lower(i)) && chart.y().canShow(series.upper(i))) {
        plot.addAnnotation(
            new XYLineAnnotation(
                place,
                floored(series.lower(i)),
                place,
                series.upper(i),
                new BasicStroke(1.5f),
                palette.ink()));
      }
    }
  }

  private void labelBar(Series series, int index, double place) {
    double end = isShown(series, index) ? series.y(index) : floored(0);
    boolean leftwards = end < 0 || end == 0 && plot.getRangeAxis().getUpperBound() <= 0;
    double reach = leftwards ? series.lower(index) : series.upper(index);
    BarLabel.Bar bar =
        new BarLabel.Bar(floored(0), end, chart.y().canShow(reach) ? reach : end, leftwards);
    plot.addAnnotation(new BarLabel(NumberText.of(series.y(index), 3), place, bar, palette));
  }

  /** Fills between two edges, over each stretch where both are known. */
  private void shade(
      int n, XYItemRenderer renderer, IntToDoubleFunction lower, IntToDoubleFunction upper) {
    Series series = chart.series().get(n);
    int start = 0;
    for (int i = 0; i <= series.size(); i++) {
      if (i < series.size()
          && chart.x().canShow(series.x(i))
          && Double.isFinite(lower.applyAsDouble(i))
          && chart.y().canShow(upper.applyAsDouble(i))) {
        continue;
      }
      double[] corners = new double[4 * (i - start)];
      for (int k = start; k < i; k++) {
        int out = 2 * (k - start);
        int back = corners.length - 2 - out;
        corners[out] = series.x(k);
        corners[out + 1] = upper.applyAsDouble(k);
        corners[back] = series.x(k);
        corners[back + 1] = floored(lower.applyAsDouble(k));
      }
      if (i - start > 1) {
        renderer.addAnnotation(
            new XYPolygonAnnotation(corners, null, null, palette.wash(n)), Layer.BACKGROUND);
      }
      start = i + 1;
    }
  }

  /** Zero lies infinitely far down a logarithmic axis, so the axis's end stands for it. */
  private double floored(double value) {
    return chart.y().scale() == Axis.Scale.LOGARITHMIC && value <= 0
        ? plot.getRangeAxis().getLowerBound()
        : value;
  }

  private static String name(String text) {
    return Labels.cut(text, LONGEST_NAME);
  }

  private static double[] column(Series series, IntToDoubleFunction value) {
    return IntStream.range(0, series.size()).mapToDouble(value).toArray();
  }

  /** Marks a point between two gaps even on a plain line, where it would not be seen. */
  private static final class LineRenderer extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1L;

    private final boolean marked;
    private final transient IntPredicate isolated;

    LineRenderer(boolean joined, boolean marked, IntPredicate isolated) {
      super(joined, marked);
      this.marked = marked;
      this.isolated = isolated;
      setDrawSeriesLineAsPath(true);
      setDrawOutlines(false);
    }

    @Override
    public boolean getItemShapeVisible(int series, int item) {
      return marked || isolated.test(item);
    }
  }
}
