package org.leeway.presentation.output;

import org.leeway.presentation.Chart;
import org.leeway.presentation.internal.plot.SvgDrawing;

/** Draws charts as SVG, with text as text and with tooltips that need no script. */
public final class ChartSvg {
  private ChartSvg() {}

  /**
   * An {@code svg} element, which can be saved as a UTF-8 file or put into an HTML page.
   *
   * @param idPrefix starts every id in it, so that several charts can share a page
   */
  public static String of(Chart chart, ChartLook look, String idPrefix) throws ChartException {
    try {
      return SvgDrawing.of(chart, look, idPrefix);
    } catch (RuntimeException | LinkageError | InternalError fault) {
      throw ChartException.of(fault);
    }
  }
}
