package org.leeway.openfast.internal;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What one run sets in a deck, in SI units. Times count from the end of the start-up, and angles
 * anticlockwise from above.
 *
 * @param values by their settings; where one is left out the deck's value stays
 * @param keys other values by the names of their keys, as the deck would spell them
 * @param channels the outputs that are needed; none stands for those that the deck lists
 */
public record RunSettings(
    double startUp,
    double duration,
    long seed,
    Map<RunSettings.Value, Double> values,
    Map<String, String> keys,
    List<String> channels) {

  /** The numbers that Leeway knows how to set in any deck. */
  public enum Value {
    /** The mean at the hub; it must be given. */
    WIND_SPEED,
    /** 0, or left out, is a steady wind. */
    TURBULENCE_INTENSITY,
    SHEAR_EXPONENT,
    /** The wind's direction from the nacelle's. */
    YAW_ERROR,
    WAVE_HEIGHT,
    PEAK_PERIOD,
    PEAK_ENHANCEMENT,
    /** From the wind's. */
    WAVE_DIRECTION,
    /** The surface speed of a current that falls with the seventh root of the height. */
    TIDAL_CURRENT,
    /** The surface speed of a current that falls linearly to nothing at 20 m. */
    SURFACE_CURRENT,
    /** The speed of a current that is the same at every depth. */
    UNIFORM_CURRENT,
    /** From the wind's. */
    CURRENT_DIRECTION,
    /** 1 to idle with feathered blades. */
    PARKED,
    /** Left out if the grid is not lost. */
    GRID_LOSS_TIME,
    /** An operating gust's start, or a tanh gust's middle. */
    GUST_TIME,
    GUST_SPEED,
    GUST_DURATION,
    GUST_RISE,
    GUST_RISE_TIME,
    TOWER_STIFFNESS,
    TOWER_MASS,
    AIR_DENSITY,
    /** Never set, since the model is built for its own: a difference gives a warning. */
    WATER_DEPTH,
    /** Never set, since a floater's draft rests on it: a difference gives a warning. */
    WATER_DENSITY
  }

  /** Copies the collections. */
  public RunSettings {
    values = Map.copyOf(values);
    keys = Map.copyOf(keys);
    channels = List.copyOf(channels);
  }

  OptionalDouble find(Value value) {
    Double given = values.get(value);
    return given == null ? OptionalDouble.empty() : OptionalDouble.of(given);
  }

  double or(Value value, double otherwise) {
    return find(value).orElse(otherwise);
  }

  double end() {
    return startUp + duration;
  }

  boolean isParked() {
    return or(Value.PARKED, 0) != 0;
  }

  /** Odd and positive: RANLUX drops a seed's sign. */
  int windSeed() {
    return 2 * scrambled() + 1;
  }

  /** Even, so never a wind's. */
  int waveSeed() {
    return 2 * scrambled() + 2;
  }

  /** One to one below 2^29, and with neighbours far apart, as RANLUX starts from them linearly. */
  private int scrambled() {
    long mask = (1 << 29) - 1;
    long bits = seed + (seed >>> 29) * 0x9E3779B97F4A7C15L + (seed >>> 58) & mask;
    for (int round = 0; round < 3; round++) {
      bits = bits * 0x1CE4E5B9L + 0x133111EBL & mask;
      bits ^= bits >>> 14;
    }
    return (int) bits;
  }
}
