package org.leeway.coupled.internal.rotor;

import java.util.List;

/** Turns the flow at the blades into forces, and remembers what one run needs. */
interface Aerodynamics {
  /** The length of a step after which nothing is remembered. */
  double STEADY = Double.POSITIVE_INFINITY;

  /** Begins a step, with the wind through the whole rotor and the rotor's speed. */
  void begin(double step, double wind, double speed, double pitch);

  /** Writes the forces on one blade; once for each in a step. */
  void load(int blade, BladeFlow flow);

  /** What the user should know about the steps so far. */
  default List<String> warnings() {
    return List.of();
  }
}
