package org.leeway.views.active.internal;

import java.util.Arrays;
import java.util.List;
import org.leeway.presentation.Axis;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** A column of the calls, in the unit that the study gives it. */
record ShownColumn(String name, String symbol, double[] si) {
  /** The variables, and then g. */
  static List<ShownColumn> of(Data result) {
    return result.object("design").objects("columns").stream()
        .map(each -> new ShownColumn(each.text("name"), each.text("unit"), each.numbers("values")))
        .toList();
  }

  static ShownColumn limitState(Data result) {
    List<ShownColumn> columns = of(result);
    return columns.get(columns.size() - 1);
  }

  double[] values() {
    return shown(si);
  }

  double[] shown(double[] inSi) {
    Unit unit = symbol.isEmpty() ? Unit.ONE : Unit.parse(symbol);
    return Arrays.stream(inSi).map(unit::fromSi).toArray();
  }

  Axis axis() {
    return Axis.linear(name, symbol);
  }
}
