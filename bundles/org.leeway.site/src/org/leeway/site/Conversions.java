package org.leeway.site;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Turns a site's quantities into those that simulators take. */
public final class Conversions {
  /** Tp / Tz of the JONSWAP spectrum with a peak enhancement of 3.3. */
  public static final double PEAK_OVER_ZERO_CROSSING = 1.2859;

  private static final double TEN_MINUTES = 600;
  private static final double HOUR = 3600;

  private Conversions() {}

  /** The mean speed at one height over that at another, by the power law. */
  public static double heightFactor(double from, double to, double shearExponent) {
    return Math.pow(to / from, shearExponent);
  }

  /**
   * The ten-minute mean that matches a mean of 1 over another time. The ratio of the two means is
   * taken to be linear in the logarithm of the time.
   *
   * @param hourlyRatio the one-hour mean over the matching ten-minute mean
   * @throws SiteException if the time is so long that the rule gives no sound ratio
   */
  public static double tenMinuteFactor(double averagingTime, double hourlyRatio) {
    double ratio =
        1
            - (1 - hourlyRatio)
                * Math.log(averagingTime / TEN_MINUTES)
                / Math.log(HOUR / TEN_MINUTES);
    if (!(ratio > 0.5 && ratio < 2)) {
      throw new SiteException(
          "The wind cannot be turned into ten-minute means. Check its averaging time and the hourly ratio.");
    }
    return 1 / ratio;
  }

  /**
   * A state with what a simulator needs added: the turbulence intensity, the peak period and the
   * direction of the waves, wherever they are missing and follow from the rest.
   */
  public static Map<String, Double> conditions(Map<String, Double> state) {
    Map<String, Double> all = new LinkedHashMap<>(state);
    ToDoubleFunction<String> value = name -> state.getOrDefault(name, Double.NaN);
    if (state.containsKey(SiteNames.TURBULENCE) && state.containsKey(SiteNames.WIND_SPEED)) {
      // In a calm the ratio has no bound, but simulators take at most 1.
      double wind = value.applyAsDouble(SiteNames.WIND_SPEED);
      double sd = value.applyAsDouble(SiteNames.TURBULENCE);
      all.putIfAbsent("turbulence_intensity", sd >= wind ? 1 : sd / wind);
    }
    if (state.containsKey(SiteNames.ZERO_CROSSING_PERIOD)) {
      all.putIfAbsent(
          SiteNames.PEAK_PERIOD,
          PEAK_OVER_ZERO_CROSSING * value.applyAsDouble(SiteNames.ZERO_CROSSING_PERIOD));
    }
    if (state.containsKey(SiteNames.WAVE_BEARING) && state.containsKey(SiteNames.WIND_DIRECTION)) {
      all.putIfAbsent(
          SiteNames.WAVE_DIRECTION,
          misalignment(
              value.applyAsDouble(SiteNames.WIND_DIRECTION),
              value.applyAsDouble(SiteNames.WAVE_BEARING)));
    }
    return all;
  }

  /** Bearings turn clockwise, but a misalignment anticlockwise. */
  static double misalignment(double windBearing, double waveBearing) {
    return Math.IEEEremainder(windBearing - waveBearing, 2 * Math.PI);
  }
}
