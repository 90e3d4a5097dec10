package org.leeway.views.longterm.internal;

import java.util.Arrays;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** Shows the SI values of a result in the unit that it names. */
record Shown(String name, Unit unit) {
  static final String SEQUENTIAL = "org.leeway.sequential-sampling";
  static final String NEURAL = "org.leeway.neural-extremes";
  static final String INTERVAL = "90 % interval";

  static Shown response(Data result) {
    return new Shown(result.text("response"), Unit.parse(result.text("unit")));
  }

  static Shown variable(Data variable) {
    return new Shown(variable.text("name"), Unit.parse(variable.text("unit")));
  }

  static String percent(double share) {
    return (share < 0.001 ? "below 0.1" : NumberText.of(100 * share, share > 0.99 ? 3 : 2)) + " %";
  }

  static String returnValueLabel(Data result) {
    return NumberText.of(result.number("return_years")) + "-year value";
  }

  double[] values(double[] si) {
    return Arrays.stream(si).map(unit::fromSi).toArray();
  }

  String text(double si) {
    return Double.isNaN(si) ? NumberText.NONE : (digits(si) + " " + unit.symbol()).strip();
  }

  Cell cell(double si) {
    return Double.isNaN(si) ? Cell.EMPTY : Cell.number(unit.fromSi(si), digits(si));
  }

  /** The interval under a key's {@code _lower} and {@code _upper}. */
  String interval(Data data, String key) {
    return data.has(key + "_lower") && data.has(key + "_upper")
        ? digits(data.number(key + "_lower")) + " to " + text(data.number(key + "_upper"))
        : "";
  }

  String heading(String label) {
    return Table.heading(label, unit.symbol());
  }

  Axis axis() {
    return Axis.linear(name, unit.symbol());
  }

  private String digits(double si) {
    return NumberText.of(unit.fromSi(si), 4);
  }
}
