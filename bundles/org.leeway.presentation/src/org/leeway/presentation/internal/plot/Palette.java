package org.leeway.presentation.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/**
 * The colours, lines and markers of a chart on one ground. The hues are Okabe and Ito's, which
 * colour-blind readers can tell apart; markers and dashes differ too, for grey print.
 */
final class Palette {
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
  static final Stroke HAIRLINE = new BasicStroke(1);
  static final Stroke DASHED = dashed(1.2f, 5, 4);

  private static final int[] ON_LIGHT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x333333
  };
  private static final int[] ON_DARK = {
    0x56B4E9, 0xE69F00, 0x1FBF92, 0xE092BE, 0xF0E442, 0xF07830, 0xDDDDDD
  };
  private static final float LINE_WIDTH = 1.8f;

  private final Color ground;
  private final boolean dark;

  Palette(int background) {
    ground = new Color(background);
    dark = 0.299 * ground.getRed() + 0.587 * ground.getGreen() + 0.114 * ground.getBlue() < 128;
  }

  Color ground() {
    return ground;
  }

  Color ink() {
    return new Color(dark ? 0xE4E6EA : 0x24292F);
  }

  /** The ink thinned with the ground: 0 is the ground, 1 the ink. */
  Color ink(double share) {
    Color ink = ink();
    return new Color(
        mix(ground.getRed(), ink.getRed(), share),
        mix(ground.getGreen(), ink.getGreen(), share),
        mix(ground.getBlue(), ink.getBlue(), share));
  }

  Color colour(int series) {
    return new Color((dark ? ON_DARK : ON_LIGHT)[series % ON_LIGHT.length]);
  }

  Color wash(int series) {
    Color full = colour(series);
    return new Color(full.getRed(), full.getGreen(), full.getBlue(), 56);
  }

  static Stroke line(int series, boolean marked) {
    return switch ((marked ? series / ON_LIGHT.length : series) % 3) {
      case 0 -> new BasicStroke(LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
      case 1 -> dashed(LINE_WIDTH, 7, 3);
      default -> dashed(LINE_WIDTH, 2, 3);
    };
  }

  static Shape marker(int series) {
    return switch (series % 5) {
      case 0 -> new Ellipse2D.Double(-3.2, -3.2, 6.4, 6.4);
      case 1 -> new Rectangle2D.Double(-3, -3, 6, 6);
      case 2 -> ShapeUtils.createUpTriangle(3.8f);
      case 3 -> ShapeUtils.createDiamond(4.2f);
      default -> ShapeUtils.createDownTriangle(3.8f);
    };
  }

  private static Stroke dashed(float width, float dash, float gap) {
    return new BasicStroke(
        width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0);
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }
}
