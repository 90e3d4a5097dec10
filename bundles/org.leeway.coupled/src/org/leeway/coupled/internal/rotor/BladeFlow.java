package org.leeway.coupled.internal.rotor;

/**
 * The free flow at each element of a blade, and the force on it. Normal is downwind. The tangential
 * flow meets the leading edge, and the tangential force drives the rotor.
 */
final class BladeFlow {
  final double[] axial = new double[BladeElement.COUNT];
  final double[] tangential = new double[BladeElement.COUNT];
  final double[] normalForce = new double[BladeElement.COUNT];
  final double[] drivingForce = new double[BladeElement.COUNT];

  /** tan(skew / 2) times the cosine of the blade's angle from the rotor's downwind side. */
  double skew;
}
