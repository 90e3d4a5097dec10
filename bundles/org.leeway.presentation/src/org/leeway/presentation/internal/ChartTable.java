package org.leeway.presentation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;

/** The numbers behind a chart: a column for each series if they share their x, else a list. */
public final class ChartTable {
  private final Chart chart;
  private final boolean bins;

  private ChartTable(Chart chart) {
    this.chart = chart;
    bins = chart.series().stream().anyMatch(each -> each.style() == Series.Style.HISTOGRAM);
  }

  public static Table of(Chart chart) {
    List<Series> all = chart.series();
    boolean shared = !all.isEmpty() && all.stream().allMatch(each -> sameX(each, all.get(0)));
    return shared ? new ChartTable(chart).wide() : new ChartTable(chart).stacked();
  }

  /** A value as it is shown along an axis. */
  public static Cell cell(Axis axis, double value) {
    if (axis.scale() == Axis.Scale.CATEGORIES) {
      return Cell.text(axis.categories().get((int) value));
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e12) {
      return Cell.count((long) value);
    }
    boolean probability = axis.scale() == Axis.Scale.LOGARITHMIC && value < 1;
    return probability ? Cell.probability(value) : Cell.number(value);
  }

  private static boolean sameX(Series a, Series b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> a.x(i) == b.x(i) && a.endX(i) == b.endX(i));
  }

  private Table wide() {
    List<String> headings = xHeadings();
    for (Series series : chart.series()) {
      String prefix = chart.series().size() == 1 ? "" : series.name() + ": ";
      headings.add(prefix + chart.y().title());
      if (series.hasBand()) {
        headings.add(prefix + series.bandName() + ", from");
        headings.add(prefix + series.bandName() + ", to");
      }
    }
    Table.Builder table = Table.builder(chart.title(), headings).note(chart.note());
    Series first = chart.series().get(0);
    for (int i = 0; i < first.size(); i++) {
      List<Cell> row = xCells(first, i);
      for (Series series : chart.series()) {
        row.addAll(yCells(series, i, series.hasBand()));
      }
      table.row(row);
    }
    return table.build();
  }

  private Table stacked() {
    boolean bands = chart.series().stream().anyMatch(Series::hasBand);
    List<String> headings = xHeadings();
    headings.add(0, "Series");
    headings.add(chart.y().title());
    headings.addAll(bands ? List.of("Band, from", "Band, to") : List.of());
    Table.Builder table = Table.builder(chart.title(), headings).note(chart.note());
    for (Series series : chart.series()) {
      for (int i = 0; i < series.size(); i++) {
        List<Cell> row = xCells(series, i);
        row.add(0, Cell.text(series.name()));
        row.addAll(yCells(series, i, bands));
        table.row(row);
      }
    }
    return table.build();
  }

  private List<String> xHeadings() {
    String title = chart.x().title();
    return new ArrayList<>(bins ? List.of(title + ", from", title + ", to") : List.of(title));
  }

  private List<Cell> xCells(Series series, int index) {
    List<Cell> cells = new ArrayList<>(List.of(cell(chart.x(), series.x(index))));
    if (bins) {
      cells.add(cell(chart.x(), series.endX(index)));
    }
    return cells;
  }

  private List<Cell> yCells(Series series, int index, boolean band) {
    Axis y = chart.y();
    Cell value = cell(y, series.y(index));
    return band
        ? List.of(value, cell(y, series.lower(index)), cell(y, series.upper(index)))
        : List.of(value);
  }
}
