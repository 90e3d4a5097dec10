package org.leeway.presentation.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** The value at the end of a sideways bar. It is never cut off, which could cost it its sign. */
final class BarLabel extends XYTextAnnotation {
  private static final long serialVersionUID = 1L;

  /** The values at a bar's foot, at its end, and at the tip of its whisker. */
  record Bar(double base, double end, double tip, boolean leftwards) {}

  private final transient Bar bar;
  private final Color ground;

  BarLabel(String text, double place, Bar bar, Palette palette) {
    super("\u00A0" + text + "\u00A0", place, bar.end);
    this.bar = bar;
    ground = palette.ground();
    setFont(Palette.TEXT);
    setPaint(palette.ink());
  }

  @Override
  @NonNullByDefault({})
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis places,
      ValueAxis values,
      int renderer,
      PlotRenderingInfo info) {
    DoubleUnaryOperator inSight =
        value ->
            values.valueToJava2D(values.getRange().constrain(value), area, plot.getRangeAxisEdge());
    double from = inSight.applyAsDouble(bar.base);
    double to = inSight.applyAsDouble(bar.end);
    double tip = inSight.applyAsDouble(bar.tip);
    graphics.setFont(getFont());
    double width = graphics.getFontMetrics().getStringBounds(getText(), graphics).getWidth();
    double reach = bar.leftwards ? -width : width;
    boolean beyond = tip + reach >= area.getMinX() && tip + reach <= area.getMaxX();
    boolean inside = !beyond && Math.abs(to - from) >= width;
    // With no room beyond the bar or in it, the label goes behind its foot.
    double middle = beyond ? tip + reach / 2 : (inside ? to : from) - reach / 2;
    double left = Math.max(area.getMinX(), Math.min(middle - width / 2, area.getMaxX() - width));
    double y = places.valueToJava2D(getX(), area, plot.getDomainAxisEdge());
    graphics.setPaint(inside ? ground : getPaint());
    TextUtils.drawAlignedString(
        getText(), graphics, (float) left, (float) y, TextAnchor.CENTER_LEFT);
  }
}
