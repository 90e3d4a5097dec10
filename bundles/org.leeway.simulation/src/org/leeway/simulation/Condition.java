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

  /** The exponent of the power law of the mean wind speed over height. */
  public static final Condition SHEAR_EXPONENT =
      of("shear-exponent", "", "exponent of the wind profile").within(Range.closed(-1, 1));

  /** The wind's direction from the rotor's axis, anticlockwise seen from above. */
  public static final Condition YAW_ERROR =
      of("yaw-error", "deg", "direction of the wind from the rotor's axis");

  /** The direction in which the waves travel, from the wind's, anticlockwise seen from above. */
  public static final Condition WAVE_DIRECTION =
      of("wave-direction", "deg", "direction of the waves from the wind's");

  /** The direction in which the current flows, measured as the waves' is. */
  public static final Condition CURRENT_DIRECTION =
      of("current-direction", "deg", "direction of the current from the wind's");

  /** 1 if the rotor idles with feathered blades, 0 if it produces power. */
  public static final Condition PARKED =
      of("parked", "", "1 for an idling rotor, else 0").within(Range.closed(0, 1));

  /** 1 if the generator loses its torque and the rotor shuts down, else 0. */
  public static final Condition GRID_LOSS =
      of("grid-loss", "", "1 for a loss of the grid, else 0").within(Range.closed(0, 1));

  /** When the grid is lost, from the end of the start-up. */
  public static final Condition GRID_LOSS_TIME =
      of("grid-loss-time", "s", "time of the grid loss").within(Range.atLeast(0));

  /** When an operating gust starts or a tanh gust is half done, from the end of the start-up. */
  public static final Condition GUST_TIME =
      of("gust-time", "s", "time of the gust").within(Range.atLeast(0));

  /** The magnitude V_gust of the extreme operating gust of IEC 61400-1; 0 for none. */
  public static final Condition GUST_SPEED =
      of("gust-speed", "m/s", "magnitude of the operating gust").within(Range.atLeast(0));

  /** How long the operating gust lasts. */
  public static final Condition GUST_DURATION =
      of("gust-duration", "s", "duration of the operating gust").within(Range.above(0));

  /** The whole change of the wind speed in a tanh gust; 0 for none. */
  public static final Condition GUST_RISE =
      of("gust-rise", "m/s", "change of speed in the tanh gust");

  /** The rise time of the tanh gust. */
  public static final Condition GUST_RISE_TIME =
      of("gust-rise-time", "s", "rise time of the tanh gust").within(Range.above(0));

  /** A factor on the tower's bending stiffness. */
  public static final Condition TOWER_STIFFNESS =
      of("tower-stiffness", "", "factor on the tower's stiffness").within(Range.above(0));

  /** A factor on the tower's mass. */
  public static final Condition TOWER_MASS =
      of("tower-mass", "", "factor on the tower's mass").within(Range.above(0));

  private final String name;
  private final Unit unit;
  private final String description;
  private final Range range;
  private final OptionalDouble defaultValue;
  private final boolean required;

  private Condition(
      String name,
      Unit unit,
      String description,
      Range range,
      OptionalDouble defaultValue,
      boolean required) {
    this.required = required;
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
    return new Condition(
        name, Unit.parse(unit), description, Range.ALL, OptionalDouble.empty(), true);
  }

  /** The same condition, limited to a range in SI units. */
  public Condition within(Range limits) {
    return new Condition(name, unit, description, limits, defaultValue, required);
  }

  /** The same condition, made optional. The default is in SI units. */
  public Condition withDefault(double value) {
    return new Condition(name, unit, description, range, OptionalDouble.of(value), false);
  }

  /** The same condition, made optional with no default: the models or the deck then decide. */
  public Condition optional() {
    return new Condition(name, unit, description, range, OptionalDouble.empty(), false);
  }

  /** Whether it must be given. */
  public boolean isRequired() {
    return required;
  }

  /** The name of its column in a table, which formulas can use: it has _ for -. */
  public String column() {
    return name.replace('-', '_');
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

  /** The SI value when it is left out, if it has one. */
  public OptionalDouble defaultValue() {
    return defaultValue;
  }
}
