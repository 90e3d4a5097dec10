package org.leeway.views.table.internal;

import java.util.Arrays;
import java.util.List;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** A column of a result's table, in the unit that it is shown in. */
record ShownColumn(String name, String unit, double[] values) {
  /** Any step can give this type, with the data of {@code DataTable.toData}. */
  static final String TABLE = "org.leeway.table";

  static List<ShownColumn> of(StepResult result) {
    Data data = result.data();
    return data.has("columns")
        ? data.objects("columns").stream().map(ShownColumn::of).toList()
        : List.of();
  }

  private static ShownColumn of(Data column) {
    Unit unit = Unit.parse(column.text("unit"));
    double[] values = Arrays.stream(column.numbers("values")).map(unit::fromSi).toArray();
    return new ShownColumn(column.text("name"), unit.symbol(), values);
  }

  /** The values that are not missing. */
  double[] present() {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  boolean varies() {
    double[] present = present();
    return Arrays.stream(present).anyMatch(value -> value != present[0]);
  }
}
