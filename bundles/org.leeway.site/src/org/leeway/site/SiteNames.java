package org.leeway.site;

import java.util.List;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** The names of a site's variables. Where a simulator has the same condition, they are its name. */
public final class SiteNames {
  /** The ten-minute mean wind speed at the hub. */
  public static final String WIND_SPEED = "wind_speed";

  /** The standard deviation of the wind speed. */
  public static final String TURBULENCE = "turbulence";

  /** The compass bearing from which the wind comes. */
  public static final String WIND_DIRECTION = "wind_direction";

  /** The exponent of the wind profile. */
  public static final String SHEAR_EXPONENT = "shear_exponent";

  /** The significant wave height. */
  public static final String WAVE_HEIGHT = "wave_height";

  /** The spectral peak period. */
  public static final String PEAK_PERIOD = "peak_period";

  /** The mean zero-crossing period. */
  public static final String ZERO_CROSSING_PERIOD = "zero_crossing_period";

  /** The direction of the waves, anticlockwise from that of the wind. */
  public static final String WAVE_DIRECTION = "wave_direction";

  /** The compass bearing from which the waves come. */
  public static final String WAVE_BEARING = "wave_bearing";

  /** The speed of the current at the surface. */
  public static final String CURRENT_SPEED = "current_speed";

  /** All of the names, each after those that it usually depends on. */
  public static final List<String> ALL =
      List.of(
          WIND_SPEED,
          TURBULENCE,
          SHEAR_EXPONENT,
          WAVE_HEIGHT,
          PEAK_PERIOD,
          ZERO_CROSSING_PERIOD,
          WAVE_DIRECTION,
          CURRENT_SPEED,
          WIND_DIRECTION,
          WAVE_BEARING);

  private SiteNames() {}

  /** The SI unit of one of {@link #ALL}; {@link Unit#ONE} for any other name. */
  public static Unit unit(String name) {
    return switch (name) {
      case WIND_SPEED, TURBULENCE, CURRENT_SPEED -> Unit.parse("m/s");
      case WAVE_HEIGHT -> Unit.parse("m");
      case PEAK_PERIOD, ZERO_CROSSING_PERIOD -> Unit.parse("s");
      case WIND_DIRECTION, WAVE_DIRECTION, WAVE_BEARING -> Unit.parse("rad");
      default -> Unit.ONE;
    };
  }

  /** Whether the quantity is a speed, height or period, which cannot be negative. */
  public static boolean isMagnitude(String name) {
    Dimension dimension = unit(name).dimension();
    return !dimension.isNone() && !dimension.equals(Dimension.ANGLE);
  }
}
