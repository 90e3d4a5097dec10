package org.leeway.simulation;

import java.util.OptionalDouble;
import org.leeway.step.Range;
import org.leeway.units.Unit;

/**
 * A named number that holds throughout one simulation. Use the ones here where they fit, so that a
 * study can change its simulator. Immutable.
 */
public final class Condition {
  /** The mean wind speed at hub height. */
  public static final Condition WIND_SPEED =
      of("wind-speed", "m/s", "mean wind speed at hub height").within(Range.atLeast(0));

  /** The standard deviation of the wind speed at hub height, over its mean. */
  public static final Condition TURBULENCE_INTENSITY =
      of("turbulence-intensity", "", "standard deviation of the wind speed over its mean")
          .within(Range.closed(0, 1));

  /** The significant wave height. */
  public static final Condition WAVE_HEIGHT =
      of("wave-height", "m", "significant wave height").within(Range.atLeast(0));

  /** The period at the peak of the wave spectrum. */
  public static final Condition PEAK_PERIOD =
      of("peak-period", "s", "peak period of the waves").within(Range.above(0));

  /** The speed of the current at the surface. */
  public static final Condition CURRENT_SPEED =
      of("current-speed", "m/s", "speed of the current at the surface").within(Range.atLeast(0));

  private final String name;
  private final Unit unit;
  private final String description;
  private final Range range;
  private final OptionalDouble defaultValue;

  private Condition(
      String name, Unit unit, String description, Range range, OptionalDouble defaultValue) {
    this.name = name;
    this.unit = unit;
    this.description = description;
    this.range = range;
    this.defaultValue = defaultValue;
  }

  /**
   * A condition that must be given.
   *
   * @param name stored in studies, so never change it
   * @param unit any unit of its dimension; empty for a pure number
   * @param description a short phrase for help texts
   */
  public static Condition of(String name, String unit, String description) {
    return new Condition(name, Unit.parse(unit), description, Range.ALL, OptionalDouble.empty());
  }

  /** The same condition, limited to a range in SI units. */
  public Condition within(Range limits) {
    return new Condition(name, unit, description, limits, defaultValue);
  }

  /** The same condition, made optional. The default is in SI units. */
  public Condition withDefault(double value) {
    return new Condition(name, unit, description, range, OptionalDouble.of(value));
  }

  /** The name that users type. */
  public String name() {
    return name;
  }

  /** The unit to show it in, which also gives its dimension. */
  public Unit unit() {
    return unit;
  }

  /** A short phrase for help texts. */
  public String description() {
    return description;
  }

  /** The values that it may take, in SI units. */
  public Range range() {
    return range;
  }

  /** The SI value when it is left out; empty if it must be given. */
  public OptionalDouble defaultValue() {
    return defaultValue;
  }
}
