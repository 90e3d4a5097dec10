package org.leeway.views.site.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** A variable or column of a result, with the unit that its SI values are shown in. */
record Shown(Data data, Unit unit) {
  static Shown of(Data data) {
    return new Shown(data, Unit.parse(data.text("unit")));
  }

  /** The columns of a table that a result holds under a key. */
  static List<Shown> columns(Data result, String key) {
    return result.object(key).objects("columns").stream().map(Shown::of).toList();
  }

  static Table table(String title, String note, List<Shown> columns) {
    Table.Builder table =
        Table.builder(title, columns.stream().map(Shown::heading).toList()).note(note);
    List<double[]> values = columns.stream().map(each -> each.values("values")).toList();
    IntStream.range(0, values.get(0).length)
        .forEach(row -> table.row(values.stream().map(each -> Cell.number(each[row])).toList()));
    return table.build();
  }

  String name() {
    return data.text("name");
  }

  String heading() {
    return Table.heading(name(), unit.symbol());
  }

  Axis axis() {
    return Axis.linear(name(), unit.symbol());
  }

  double[] values(String key) {
    return values(data, key);
  }

  double[] values(Data other, String key) {
    return Arrays.stream(other.numbers(key)).map(unit::fromSi).toArray();
  }

  String text(double si) {
    return Double.isNaN(si)
        ? NumberText.NONE
        : (NumberText.of(unit.fromSi(si), 4) + " " + unit.symbol()).strip();
  }
}
