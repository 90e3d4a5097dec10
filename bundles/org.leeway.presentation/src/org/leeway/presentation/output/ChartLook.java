package org.leeway.presentation.output;

import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;

/** The size and the ground on which a chart is drawn. Sizes are in pixels at 100 %. Immutable. */
public final class ChartLook {
  private static final int WHITE = 0xFFFFFF;
  private static final int SMALLEST = 40;

  private final int width;
  private final int height;
  private final int background;
  private final boolean titled;

  private ChartLook(int width, int height, int background, boolean titled) {
    this.width = Math.max(width, SMALLEST);
    this.height = Math.max(height, SMALLEST);
    this.background = background;
    this.titled = titled;
  }

  /** A chart of this size on white, without its title. */
  public static ChartLook of(int width, int height) {
    return new ChartLook(width, height, WHITE, false);
  }

  /** The height at which a chart reads well. That of a bar chart grows with its bars. */
  public static int heightFor(Chart chart) {
    int legend = chart.series().size() > 1 ? 20 * ((chart.series().size() + 1) / 2) : 0;
    if (chart.x().scale() != Axis.Scale.CATEGORIES) {
      return 270 + legend;
    }
    int perName = Math.max(24, 20 * chart.series().size());
    return 60 + legend + perName * Math.max(chart.x().categories().size(), 2);
  }

  /** The same on another ground, given as {@code 0xRRGGBB}. The other colours follow it. */
  public ChartLook on(int rgb) {
    return new ChartLook(width, height, rgb & WHITE, titled);
  }

  /** The same with the chart's title at the top, for a picture that stands alone. */
  public ChartLook titled() {
    return new ChartLook(width, height, background, true);
  }

  /** The width. */
  public int width() {
    return width;
  }

  /** The height. */
  public int height() {
    return height;
  }

  /** The ground, as {@code 0xRRGGBB}. */
  public int background() {
    return background;
  }

  /** Whether the title is drawn. */
  public boolean isTitled() {
    return titled;
  }
}
