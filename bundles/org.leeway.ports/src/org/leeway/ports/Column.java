package org.leeway.ports;

import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** A named column of a {@link DataTable}. NaN marks a value that is missing. Immutable. */
public final class Column {
  private final String name;
  private final Unit unit;
  private final double[] values;

  private Column(String name, Unit unit, double[] values) {
    this.name = name;
    this.unit = unit;
    this.values = values;
  }

  /**
   * Copies SI values into a column. An infinite one counts as missing, as it would once stored.
   *
   * @param unit the unit to show them in
   */
  public static Column of(String name, Unit unit, double[] si) {
    double[] values = new double[si.length];
    for (int row = 0; row < si.length; row++) {
      values[row] = Double.isFinite(si[row]) ? si[row] : Double.NaN;
    }
    return new Column(name, unit, values);
  }

  /** The name, unique in its table. */
  public String name() {
    return name;
  }

  /** The unit to show the values in. */
  public Unit unit() {
    return unit;
  }

  /** The number of rows. */
  public int size() {
    return values.length;
  }

  /** The SI value in a row, from 0. */
  public double get(int row) {
    return values[row];
  }

  /** A copy of the SI values. */
  public double[] values() {
    return values.clone();
  }

  Data toData() {
    return Data.builder()
        .put("name", name)
        .put("unit", unit.symbol())
        .put("values", values)
        .build();
  }

  static Column fromData(Data data) {
    return new Column(data.text("name"), Unit.parse(data.text("unit")), data.numbers("values"));
  }
}
