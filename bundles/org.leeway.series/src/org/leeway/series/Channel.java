package org.leeway.series;

import java.util.Objects;

/** The values of one quantity, row by row. NaN stands for a missing one. Immutable. */
public final class Channel {
  private final String name;
  private final String unit;
  private final double[] values;

  Channel(String name, String unit, double[] ownedValues) {
    this.name = Objects.requireNonNull(name, "no name");
    this.unit = Objects.requireNonNull(unit, "no unit");
    this.values = ownedValues;
  }

  /** A channel with a copy of the values, which are in the given unit. */
  public static Channel of(String name, String unit, double... values) {
    return new Channel(name, unit, values.clone());
  }

  /** The name, such as {@code TwrBsMyt}. */
  public String name() {
    return name;
  }

  /** The unit as its source spells it, such as {@code kN-m}; empty if there is none. */
  public String unit() {
    return unit;
  }

  /** The number of rows. */
  public int size() {
    return values.length;
  }

  /** The value in a row, counted from 0. */
  public double value(int row) {
    return values[row];
  }

  /** A copy of the values. */
  public double[] values() {
    return values.clone();
  }

  /** The statistics of the values. */
  public ChannelStatistics statistics() {
    Moments moments = new Moments();
    for (double value : values) {
      moments.accept(value);
    }
    return moments.statistics(name, unit);
  }
}
