package org.leeway.views.effects.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** The columns of a result, in the units that they are shown in. */
record ShownTable(List<Data> columns) {
  private static final int MOST_BARS = 15;

  static ShownTable of(Data data) {
    return new ShownTable(data.objects("columns"));
  }

  double[] si(String name) {
    return column(name).numbers("values");
  }

  double[] shown(String name) {
    return Arrays.stream(si(name)).map(Unit.parse(column(name).text("unit"))::fromSi).toArray();
  }

  int[] allRows() {
    return IntStream.range(0, columns.get(0).numbers("values").length).toArray();
  }

  /** The first row with each value of a column. */
  int[] firstOfEach(String name) {
    double[] values = si(name);
    Set<Double> seen = new HashSet<>();
    return Arrays.stream(allRows()).filter(row -> seen.add(values[row] + 0.0)).toArray();
  }

  Table.Builder table(String title, int[] rows) {
    Table.Builder table =
        Table.builder(
            title,
            columns.stream()
                .map(each -> Table.heading(each.text("name"), each.text("unit")))
                .toList());
    List<double[]> values = columns.stream().map(each -> shown(each.text("name"))).toList();
    for (int row : rows) {
      table.row(values.stream().map(column -> Cell.number(column[row])).toList());
    }
    return table;
  }

  /** Bars for the first of these rows. The conditions' names go on the axis, to save room. */
  Chart bars(String title, String name, Axis values, List<String> labels, int[] rows) {
    int[] drawn = Arrays.stream(rows).limit(MOST_BARS).toArray();
    double[] heights = shown(name);
    Chart chart =
        Chart.of(
                title,
                Axis.categories(
                    labels.get(0).replaceAll(" = [^,]*", ""),
                    Arrays.stream(drawn)
                        .mapToObj(row -> labels.get(row).replaceAll("(^|, )[^,]*? = ", "$1"))
                        .toList()),
                values)
            .with(
                Series.bars(name, Arrays.stream(drawn).mapToDouble(row -> heights[row]).toArray()));
    return drawn.length < rows.length
        ? chart.withNote("The worst " + drawn.length + " of " + rows.length + " bins.")
        : chart;
  }

  private Data column(String name) {
    return columns.stream()
        .filter(each -> each.text("name").equals(name))
        .findFirst()
        .orElseThrow();
  }
}
