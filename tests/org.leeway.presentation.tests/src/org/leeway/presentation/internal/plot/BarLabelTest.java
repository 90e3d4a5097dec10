package org.leeway.presentation.internal.plot;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

class BarLabelTest {
  private static final Rectangle2D AREA = new Rectangle2D.Double(200, 0, 150, 40);

  /** The ends of the ink of a label on a bar from 0, on an axis from -1 to 1, with no clipping. */
  private static IntSummaryStatistics inkOf(double end) {
    BufferedImage image = new BufferedImage(550, 40, BufferedImage.TYPE_INT_ARGB);
    NumberAxis axis = new NumberAxis();
    axis.setRange(-1, 1);
    XYPlot plot = new XYPlot();
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    new BarLabel("-2.35e-4", 0, new BarLabel.Bar(0, end, 1.1 * end, end < 0), new Palette(0xffffff))
        .draw(image.createGraphics(), plot, AREA, axis, axis, 0, new PlotRenderingInfo(null));
    return IntStream.range(0, image.getWidth())
        .filter(x -> IntStream.range(0, 40).anyMatch(y -> image.getRGB(x, y) != 0))
        .summaryStatistics();
  }

  @Test
  void aLabelLiesWithinThePlotWhereverItsBarEnds() {
    for (double end = -1.5; end <= 1.5; end += 0.125) {
      IntSummaryStatistics ink = inkOf(end);
      assertTrue(ink.getCount() > 20, "at " + end);
      assertTrue(ink.getMin() >= AREA.getMinX() && ink.getMax() <= AREA.getMaxX(), "at " + end);
    }
  }
}
