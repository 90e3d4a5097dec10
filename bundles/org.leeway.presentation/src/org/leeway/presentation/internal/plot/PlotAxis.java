package org.leeway.presentation.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.leeway.presentation.Axis;
import org.leeway.presentation.internal.plot.Ticks.Tick;

/** An axis of any scale with our ticks. JFreeChart's follow the locale and split decades. */
final class PlotAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_NAME = 26;
  private static final int PIXELS_PER_ROW = 30;
  private static final int PIXELS_PER_CHARACTER = 8;

  private final transient Axis axis;

  PlotAxis(Axis axis, Range range, Palette palette) {
    super(Labels.plain(axis.title()));
    this.axis = axis;
    setRange(range);
    setInverted(axis.scale() == Axis.Scale.CATEGORIES);
    setTickMarksVisible(axis.scale() != Axis.Scale.CATEGORIES);
    setLabelFont(Palette.TEXT);
    setTickLabelFont(Palette.TEXT);
    setLabelPaint(palette.ink());
    setTickLabelPaint(palette.ink(0.85));
    setAxisLinePaint(palette.ink(0.55));
    setTickMarkPaint(palette.ink(0.55));
    setAxisLineStroke(Palette.HAIRLINE);
    setTickMarkOutsideLength(3);
    setTickLabelInsets(new RectangleInsets(5, 6, 2, 6));
  }

  @Override
  @NonNullByDefault({})
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    double from = scaled(getLowerBound());
    double share = (scaled(value) - from) / (scaled(getUpperBound()) - from);
    double along = isInverted() ? 1 - share : share;
    return RectangleEdge.isTopOrBottom(edge)
        ? area.getMinX() + along * area.getWidth()
        : area.getMaxY() - along * area.getHeight();
  }

  @Override
  @NonNullByDefault({})
  public double java2DToValue(double position, Rectangle2D area, RectangleEdge edge) {
    double along =
        RectangleEdge.isTopOrBottom(edge)
            ? (position - area.getMinX()) / area.getWidth()
            : (area.getMaxY() - position) / area.getHeight();
    double from = scaled(getLowerBound());
    double value = from + (isInverted() ? 1 - along : along) * (scaled(getUpperBound()) - from);
    return axis.scale() == Axis.Scale.LOGARITHMIC ? Math.pow(10, value) : value;
  }

  private double scaled(double value) {
    return axis.scale() == Axis.Scale.LOGARITHMIC ? Math.log10(value) : value;
  }

  @Override
  @NonNullByDefault({})
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double length = across ? area.getWidth() : area.getHeight();
    List<Tick> ticks = ticks(length / (across ? 2 * PIXELS_PER_ROW : PIXELS_PER_ROW));
    int longest = ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    if (across && longest > 5) {
      ticks = ticks(length / ((longest + 3) * PIXELS_PER_CHARACTER));
    }
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return ticks.stream()
        .map(
            tick ->
                new NumberTick(
                    tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR,
                    tick.value(),
                    tick.label(),
                    anchor,
                    anchor,
                    0))
        .toList();
  }

  private List<Tick> ticks(double room) {
    int most = (int) Math.max(room, 3);
    return switch (axis.scale()) {
      case LOGARITHMIC -> Ticks.logarithmic(getLowerBound(), getUpperBound(), most);
      case CATEGORIES ->
          IntStream.range(0, axis.categories().size())
              .mapToObj(i -> new Tick(i, Labels.cut(axis.categories().get(i), LONGEST_NAME)))
              .toList();
      default ->
          Ticks.linear(getLowerBound(), getUpperBound(), most, axis.scale() == Axis.Scale.WHOLE);
    };
  }
}
