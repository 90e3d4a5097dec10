package org.leeway.coupled.internal.rotor;

/** The loads on a rigid rotor in a steady, uniform wind. Not thread-safe. */
public final class SteadyRotor {
  private final RotorModel model;
  private final Aerodynamics aerodynamics;
  private final BladeFlow flow = new BladeFlow();

  /** The aerodynamic force along the shaft and the moment about it. */
  public record Loads(double thrust, double torque) {}

  /** Takes the loads from the same aerodynamics as a run does. */
  public SteadyRotor(RotorModel model) {
    this.model = model;
    aerodynamics = model.aerodynamics(true);
  }

  /** The loads at a wind speed, a rotor speed and a pitch. */
  public Loads loads(double wind, double speed, double pitch) {
    double cosCone = QuickMath.cos(model.design.cone());
    double through = wind * QuickMath.cos(model.design.tilt());
    for (int j = 0; j < BladeElement.COUNT; j++) {
      flow.axial[j] = through * cosCone;
      flow.tangential[j] = speed * model.elements[j].radius * cosCone;
    }
    aerodynamics.begin(Aerodynamics.STEADY, through, speed, pitch);
    aerodynamics.load(0, flow);
    double thrust = 0;
    double torque = 0;
    for (int j = 0; j < BladeElement.COUNT; j++) {
      thrust += flow.normalForce[j];
      torque += flow.drivingForce[j] * model.elements[j].radius;
    }
    double factor = model.design.bladeCount() * cosCone;
    return new Loads(factor * thrust, factor * torque);
  }
}
