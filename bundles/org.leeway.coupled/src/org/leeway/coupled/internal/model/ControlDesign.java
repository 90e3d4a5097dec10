package org.leeway.coupled.internal.model;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A variable-speed controller that pitches to feather. Speeds, torques and gains refer to the rotor
 * shaft, and frequencies are angular.
 *
 * @param filterFrequency the corner of the low-pass filter on the measured speed
 * @param filterDamping makes that filter one of second order
 */
public record ControlDesign(
    double ratedSpeed,
    double filterFrequency,
    OptionalDouble filterDamping,
    Torque torque,
    Pitch pitch,
    Shutdown shutdown) {
  /** The gains of a proportional and integral loop. */
  public record Gains(double proportional, double integral) {}

  /**
   * The generator.
   *
   * @param ratedPower electrical
   * @param tipSpeedRatio below rated; if empty, that of the highest power
   * @param tracking whether a loop holds that ratio, in place of a torque k omega^2
   * @param constantPower whether power is held above rated, in place of torque
   * @param gains if empty, they follow from the drive train's inertia
   */
  public record Torque(
      double ratedPower,
      double efficiency,
      double minimumSpeed,
      OptionalDouble tipSpeedRatio,
      boolean tracking,
      boolean constantPower,
      Optional<Gains> gains) {}

  /**
   * The collective pitch.
   *
   * @param proportional the gain by pitch
   * @param actuatorFrequency of a second-order lag; if empty, the blades follow at once
   * @param thrustLimit the share of the peak steady thrust to which early pitching holds the rotor
   * @param floatingGain the pitch per unit of the nacelle's rate of tilting downwind
   * @param floatingFrequency the corner of a critically damped low-pass filter on that rate
   */
  public record Pitch(
      double minimum,
      double rate,
      Curve proportional,
      Curve integral,
      OptionalDouble actuatorFrequency,
      double thrustLimit,
      double floatingGain,
      OptionalDouble floatingFrequency) {}

  /** Feathering, which begins a delay after the grid is lost. */
  public record Shutdown(double delay, double rate, double featheredPitch) {}

  /** The torque at rated power and speed. */
  public double ratedTorque() {
    return torque.ratedPower() / (torque.efficiency() * ratedSpeed);
  }
}
