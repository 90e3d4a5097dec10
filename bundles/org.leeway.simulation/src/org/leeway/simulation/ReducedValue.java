package org.leeway.simulation;

import org.leeway.units.Unit;

/** One number that a {@link Reduction} gives for a run. Immutable. */
public final class ReducedValue {
  private final String name;
  private final Unit unit;
  private final double si;

  private ReducedValue(String name, Unit unit, double si) {
    this.name = name;
    this.unit = unit;
    this.si = si;
  }

  /** An SI value, with the name of its column and the unit to show it in. */
  public static ReducedValue of(String name, Unit unit, double si) {
    return new ReducedValue(name, unit, si);
  }

  /** The name of its column in the table of runs. */
  public String name() {
    return name;
  }

  /** The unit to show it in. */
  public Unit unit() {
    return unit;
  }

  /** The value in SI units. */
  public double si() {
    return si;
  }
}
