package org.leeway.presentation.output;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.leeway.presentation.Chart;
import org.leeway.presentation.internal.plot.Drawing;

/**
 * A chart drawn in pixels, which knows what lies where. Positions are in the units of its {@link
 * ChartLook}, whatever the scale.
 */
public final class ChartImage {
  private final BufferedImage image;
  private final Drawing drawing;

  private ChartImage(Chart chart, ChartLook look, double scale) {
    image =
        new BufferedImage(
            (int) Math.round(look.width() * scale),
            (int) Math.round(look.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(scale, scale);
      drawing = Drawing.draw(chart, look, graphics);
    } finally {
      graphics.dispose();
    }
  }

  /**
   * Draws a chart.
   *
   * @param scale the pixels to one unit of the look: 2 on a screen at 200 %
   */
  public static ChartImage of(Chart chart, ChartLook look, double scale) throws ChartException {
    try {
      return new ChartImage(chart, look, scale);
    } catch (RuntimeException | LinkageError | InternalError fault) {
      throw ChartException.of(fault);
    }
  }

  /** The width in pixels. */
  public int width() {
    return image.getWidth();
  }

  /** The height in pixels. */
  public int height() {
    return image.getHeight();
  }

  /** The pixels, row by row, with {@code 0xRRGGBB} in the lower three bytes. */
  public int[] pixels() {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData().clone();
  }

  /** The content of a PNG file. */
  public byte[] png() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  /** The values of the point or bar at or near a position. */
  public Optional<String> tooltipAt(double x, double y) {
    return drawing.tooltipAt(x, y);
  }

  /** The chart with its axes cut to the box between two corners. Categories are all kept. */
  public Chart zoomedTo(double x1, double y1, double x2, double y2) {
    return drawing.zoomedTo(x1, y1, x2, y2);
  }

  /** The chart magnified about a position; a factor below 1 zooms out. */
  public Chart zoomedAbout(double x, double y, double factor) {
    return drawing.zoomedAbout(x, y, factor);
  }
}
