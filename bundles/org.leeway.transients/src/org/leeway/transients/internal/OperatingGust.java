package org.leeway.transients.internal;

/** The extreme operating gust of IEC 61400-1: a dip, a peak and a dip (Eq. 5.4). */
public record OperatingGust(double magnitude, double duration) {
  /** The duration in the standard. */
  public static final double DURATION = 10.5;

  /** The peak acceleration of a gust whose magnitude and duration are 1. */
  static final double STEEPNESS = 6.134286;

  /** The greatest speed over the magnitude. */
  static final double PEAK = 0.74;

  /**
   * The gust of the standard (Eq. 5.5).
   *
   * @param turbulence the standard deviation of the wind speed
   * @param turbulenceScale the standard's parameter, 42 m for hubs above 60 m
   * @param margin the one-year extreme gust less the mean speed; infinite to leave that bound out
   */
  public static OperatingGust standard(
      double turbulence, double rotorDiameter, double turbulenceScale, double margin) {
    double byTurbulence = 3.3 * turbulence / (1 + 0.1 * rotorDiameter / turbulenceScale);
    return new OperatingGust(Math.max(0, Math.min(1.35 * margin, byTurbulence)), DURATION);
  }

  /** What it adds to the wind at a time from its peak. */
  public double speed(double time) {
    double phase = time / duration + 0.5;
    return phase <= 0 || phase >= 1
        ? 0
        : -PEAK
            / 2
            * magnitude
            * Math.sin(3 * Math.PI * phase)
            * (1 - Math.cos(2 * Math.PI * phase));
  }

  /** The peak acceleration (Eq. 5.6). */
  public double acceleration() {
    return STEEPNESS * magnitude / duration;
  }
}
