package org.leeway.coupled.internal.model;

/**
 * A stationary wind with the Kaimal turbulence of IEC 61400-1, and a gust on top.
 *
 * @param speed the mean at the hub
 * @param deviation the standard deviation at the hub; 0 for a steady wind
 * @param shearExponent of the power law of the mean
 * @param scale the turbulence scale parameter, 42 m for a hub above 60 m
 */
public record Wind(double speed, double deviation, double shearExponent, double scale, Gust gust) {
  /** Still air. */
  public static final Wind CALM = new Wind(0, 0, 0, 42, Gust.NONE);

  /** Checks the ranges. */
  public Wind {
    if (!(speed >= 0 && deviation >= 0 && scale > 0) || (speed == 0 && deviation > 0)) {
      throw new IllegalArgumentException("No wind has the mean " + speed + " and sd " + deviation);
    }
  }
}
