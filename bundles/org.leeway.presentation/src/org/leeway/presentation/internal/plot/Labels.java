package org.leeway.presentation.internal.plot;

import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.presentation.internal.ChartTable;

/** The texts in a chart. */
final class Labels {
  private Labels() {}

  /** One line, without the characters that XML cannot hold. */
  static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\uFFFE\uFFFF]", " ");
  }

  /** A plain text of at most so many characters. Tooltips and data have all of it. */
  static String cut(String text, int longest) {
    String plain = plain(text);
    return plain.codePointCount(0, plain.length()) <= longest
        ? plain
        : plain.substring(0, plain.offsetByCodePoints(0, longest - 1)) + "…";
  }

  static String tooltip(Chart chart, Series series, int index) {
    StringBuilder text = new StringBuilder();
    if (chart.series().size() > 1) {
      text.append(plain(series.name())).append('\n');
    }
    String x = ChartTable.cell(chart.x(), series.x(index)).text();
    if (series.style() == Series.Style.HISTOGRAM) {
      x += " to " + ChartTable.cell(chart.x(), series.endX(index));
    }
    text.append(plain(chart.x().title() + ": " + x)).append('\n');
    text.append(plain(chart.y().title() + ": " + ChartTable.cell(chart.y(), series.y(index))));
    if (series.hasBand()) {
      text.append('\n').append(plain(series.bandName())).append(": ");
      text.append(ChartTable.cell(chart.y(), series.lower(index))).append(" to ");
      text.append(ChartTable.cell(chart.y(), series.upper(index)));
    }
    return text.toString();
  }
}
