package org.leeway.coupled.internal.model;

/**
 * What happens in one run. Times count from the end of the start-up, which is not recorded.
 *
 * @param yawError the turn of the nacelle from the wind, from x towards y
 * @param parked whether the rotor idles with feathered blades
 * @param gridLossTime when the generator drops out and a shutdown begins; infinite for never
 */
public record Scenario(
    Wind wind,
    Sea sea,
    double yawError,
    boolean parked,
    double gridLossTime,
    double startUp,
    double duration,
    long seed) {
  /** Checks the ranges. */
  public Scenario {
    if (!(startUp >= 0 && duration > 0)) {
      throw new IllegalArgumentException("No run lasts " + duration + " s after " + startUp + " s");
    }
  }

  /**
   * The time after which wind and waves repeat, and over which they have exactly their means and
   * deviations. A short run is a piece of ten minutes, to which those statistics refer.
   */
  public double period() {
    return Math.max(duration, 600);
  }
}
