package org.leeway.coupled.internal.body;

/** What the water and the moorings do to a structure through one run. */
public sealed interface SeaLoads permits PileLoads, HullLoads {
  /**
   * Adds the generalised forces at a time.
   *
   * @param strength the factor by which the waves are faded in
   */
  void addLoads(double time, double strength, double[] position, double[] velocity, double[] force);

  /** The elevation of the surface at the origin, at the time of the last loads. */
  double surface();

  /** Says where the structure rests under its mean loads, and how long the steps will be. */
  default void restAt(double[] position, double step) {
    // Only moorings have a state.
  }

  /** Takes a step from the time of the last loads. */
  default void advance() {
    // Only moorings have a state.
  }
}
