package org.leeway.views.sweep.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** A sweep's data, in the parameter's own unit and in ascending order of it. */
final class Sweep {
  /** Values that span this factor or more go on a logarithmic axis. */
  private static final double WIDE_SPAN = 100;

  private final String parameter;
  private final Unit unit;
  private final List<Data> columns;
  private final List<Data> cases;
  private final int[] order;
  private final double[] x;

  Sweep(Data data) {
    parameter = data.text("parameter");
    unit = Unit.parse(data.text("unit"));
    columns = data.objects("columns");
    cases = data.objects("series");
    double[] values = data.numbers("values");
    order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> values[index]))
            .mapToInt(Integer::intValue)
            .toArray();
    x = Arrays.stream(order).mapToDouble(index -> unit.fromSi(values[index])).toArray();
  }

  Chart chart(Data column) {
    String label = column.text("label");
    Chart chart =
        Chart.of(
            label + " against " + parameter,
            isSpreadOverDecades()
                ? Axis.logarithmic(parameter, unit.symbol())
                : Axis.linear(parameter, unit.symbol()),
            column.flag("probability")
                ? Axis.logarithmic(label, column.text("unit"))
                : Axis.linear(label, column.text("unit")));
    boolean gaps = false;
    for (Data each : cases) {
      double[] y = values(each, column, true);
      chart = chart.with(Series.markedLine(name(each), x, y));
      gaps |= Arrays.stream(y).anyMatch(Double::isNaN);
    }
    for (Data each : cases) {
      double[] y = values(each, column, false);
      if (Arrays.stream(y).anyMatch(Double::isFinite)) {
        chart = chart.with(Series.points("Does not stand: " + name(each), x, y));
      }
    }
    return gaps ? chart.withNote("A curve has a gap where there is no answer that stands.") : chart;
  }

  /** Even steps stay on an even axis, however near zero they start. */
  private boolean isSpreadOverDecades() {
    double last = x[x.length - 1];
    return x[0] > 0 && last >= WIDE_SPAN * x[0] && x[(x.length - 1) / 2] < last / 5;
  }

  /** One table of all figures for a single case; else one for each figure, with all cases. */
  List<Table> tables() {
    if (cases.size() == 1) {
      return List.of(table("Values", columns, columns.stream().map(Sweep::heading).toList()));
    }
    List<String> names = cases.stream().map(Sweep::name).toList();
    return columns.stream().map(column -> table(heading(column), List.of(column), names)).toList();
  }

  private Table table(String title, List<Data> shown, List<String> headings) {
    List<String> all = new ArrayList<>(headings);
    all.add(0, Table.heading(parameter, unit.symbol()));
    List<List<Cell>> rows = new ArrayList<>();
    Arrays.stream(x).forEach(value -> rows.add(new ArrayList<>(List.of(Cell.number(value)))));
    for (Data column : shown) {
      for (Data each : cases) {
        double[] y = values(each, column, true);
        IntStream.range(0, x.length).forEach(i -> rows.get(i).add(cell(column, y[i])));
      }
    }
    Table.Builder table = Table.builder(title, all);
    rows.forEach(table::row);
    return table.build();
  }

  Table lacking() {
    Table.Builder table =
        Table.builder(
            "Points with no answer that stands",
            "Case",
            Table.heading(parameter, unit.symbol()),
            "Standing",
            "Why");
    for (Data each : cases) {
      List<String> statuses = each.texts("status");
      List<String> messages = each.texts("message");
      for (int i = 0; i < x.length; i++) {
        Status status = Status.ofKey(statuses.get(order[i]));
        if (status != Status.OK) {
          table.row(
              Cell.text(name(each)),
              Cell.number(x[i]),
              Cell.text(status.label()),
              Cell.text(messages.get(order[i])));
        }
      }
    }
    return table.build();
  }

  /** Either the values that stand or those that do not, with NaN for the others. */
  private double[] values(Data oneCase, Data column, boolean standing) {
    double[] values = oneCase.object("values").numbers(column.text("key"));
    List<String> statuses = oneCase.texts("status");
    return Arrays.stream(order)
        .mapToDouble(
            i -> statuses.get(i).equals(Status.OK.key()) == standing ? values[i] : Double.NaN)
        .toArray();
  }

  private static Cell cell(Data column, double value) {
    if (column.flag("probability")) {
      return Cell.probability(value);
    }
    return column.text("key").equals("beta")
        ? Cell.index(value)
        : Cell.number(value, NumberText.of(value, 4));
  }

  private static String heading(Data column) {
    return Table.heading(column.text("label"), column.text("unit"));
  }

  private static String name(Data oneCase) {
    return oneCase.text("name").isEmpty() ? "The study" : oneCase.text("name");
  }
}
