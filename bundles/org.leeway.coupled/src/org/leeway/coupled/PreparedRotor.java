package org.leeway.coupled;

import org.leeway.coupled.internal.rotor.RotorModel;
import org.leeway.coupled.internal.rotor.Schedule;
import org.leeway.coupled.internal.rotor.SteadyRotor;

/**
 * A rotor with its induction tables, its blades' modes and its controller's set points. They take
 * longer to make than a run, so keep them for all supports that carry the rotor. Immutable.
 */
public final class PreparedRotor {
  final RotorModel model;
  final Schedule schedule;

  private PreparedRotor(RotorModel model, ControlDesign control) {
    this.model = model;
    schedule = new Schedule(model, control);
  }

  /** Prepares a rotor. */
  public static PreparedRotor of(RotorDesign rotor, NacelleDesign nacelle, ControlDesign control) {
    return new PreparedRotor(new RotorModel(rotor, nacelle), control);
  }

  /** The steady performance of the rigid rotor, at rising tip speed ratios and pitches. */
  public PerformanceTable performance(double[] ratios, double[] pitches) {
    SteadyRotor rotor = new SteadyRotor(model);
    double radius = model.design().radius();
    double force = 0.5 * model.design().airDensity() * Math.PI * radius * radius;
    double[][] thrust = new double[ratios.length][pitches.length];
    double[][] power = new double[ratios.length][pitches.length];
    for (int i = 0; i < ratios.length; i++) {
      for (int j = 0; j < pitches.length; j++) {
        SteadyRotor.Loads loads = rotor.loads(1, ratios[i] / radius, pitches[j]);
        thrust[i][j] = loads.thrust() / force;
        power[i][j] = loads.torque() * ratios[i] / (radius * force);
      }
    }
    return PerformanceTable.of(ratios, pitches, thrust, power);
  }
}
