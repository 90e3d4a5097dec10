package org.leeway.site.internal.summary;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.leeway.site.SiteNames;

/** Tells from the heading of a record's column what it holds. */
public final class Headings {
  private static final Map<String, String> PATTERNS =
      Map.of(
          SiteNames.WIND_SPEED, "u|u\\d+|uhub|ws|wspd|.*windspeed.*",
          SiteNames.TURBULENCE, "sigmau|turbulence",
          SiteNames.WAVE_HEIGHT, "hs|hm0|vhm0|hsig|swh|wvht|.*waveheight",
          SiteNames.PEAK_PERIOD, "tp|dpd|pp1d|vtpk|.*peak.*period",
          SiteNames.ZERO_CROSSING_PERIOD, "tz|t02|tm02|vtm02|apd|.*zero.*period",
          SiteNames.WIND_DIRECTION, "wd|wdir|winddir.*",
          SiteNames.WAVE_BEARING, "mwd|vmdr|wavebearing",
          SiteNames.WAVE_DIRECTION, "misalignment",
          SiteNames.CURRENT_SPEED, "currentspeed",
          SiteNames.SHEAR_EXPONENT, "shear|shearexponent");

  private Headings() {}

  /**
   * The {@link SiteNames name} for one of the usual headings, such as Hs, WVHT or peak period. A
   * wave direction has none, since it may be a bearing or a misalignment.
   */
  public static Optional<String> quantity(String heading) {
    String letters = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    return SiteNames.ALL.stream()
        .filter(name -> letters.matches(PATTERNS.getOrDefault(name, "")))
        .findFirst();
  }

  /** Whether a column holds the times of the rows. */
  public static boolean isTime(String heading) {
    return heading.toLowerCase(Locale.ROOT).matches("(time|date|valid.?time).*");
  }
}
