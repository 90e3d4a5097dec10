package org.leeway.transients.internal;

/**
 * A lasting rise of the wind, (A T / pi) (1 + tanh(pi t / T)), which is steepest at t = 0 (Eq.
 * 5.2).
 *
 * @param acceleration the peak acceleration A
 * @param riseTime T
 */
public record TanhGust(double acceleration, double riseTime) {
  /** The whole change of speed. */
  public double rise() {
    return 2 * acceleration * riseTime / Math.PI;
  }

  /** What it adds to the wind at a time from its middle. */
  public double speed(double time) {
    return rise() / 2 * (1 + Math.tanh(Math.PI * time / riseTime));
  }

  /** The operating gust of the standard's duration with the same peak acceleration (Eq. 5.6). */
  public OperatingGust matchingAcceleration() {
    return new OperatingGust(
        acceleration * OperatingGust.DURATION / OperatingGust.STEEPNESS, OperatingGust.DURATION);
  }

  /** The operating gust with the same peak acceleration and the same greatest speed (Eq. 5.7). */
  public OperatingGust matchingPeak() {
    return withAcceleration(rise() / OperatingGust.PEAK);
  }

  /** The one with the same peak acceleration and, within 1 %, the same range of speed (Eq. 5.8). */
  public OperatingGust matchingRange() {
    return withAcceleration(rise());
  }

  private OperatingGust withAcceleration(double magnitude) {
    return new OperatingGust(magnitude, OperatingGust.STEEPNESS * magnitude / acceleration);
  }
}
