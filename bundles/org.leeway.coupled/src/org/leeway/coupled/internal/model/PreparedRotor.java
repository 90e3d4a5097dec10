package org.leeway.coupled.internal.model;

import org.leeway.coupled.internal.rotor.RotorModel;
import org.leeway.coupled.internal.rotor.Schedule;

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
}
