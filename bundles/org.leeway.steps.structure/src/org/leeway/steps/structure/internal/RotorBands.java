package org.leeway.steps.structure.internal;

import static org.leeway.model.Quantities.si;

import java.util.Optional;
import org.leeway.model.turbine.Control;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage.Literals;

/**
 * The frequencies at which a running rotor shakes its tower: once a revolution, and once for each
 * blade.
 *
 * @param lowest the lowest speed in production, in revolutions a second
 */
record RotorBands(double lowest, double rated, int blades) {
  /** Empty if the turbine lacks a rotor or a controller. */
  static Optional<RotorBands> of(Turbine turbine) {
    Control control = turbine.getControl();
    if (control == null || turbine.getRotor() == null) {
      return Optional.empty();
    }
    return Optional.of(
        new RotorBands(
            si(control, Literals.CONTROL__MINIMUM_ROTOR_SPEED) / (2 * Math.PI),
            si(control, Literals.CONTROL__RATED_ROTOR_SPEED) / (2 * Math.PI),
            (int) si(turbine.getRotor(), Literals.ROTOR__BLADE_COUNT)));
  }

  /** The distance to the nearest edge of a band, as a share of that edge; negative inside one. */
  double separation(double frequency) {
    return separation(frequency, nearest(frequency));
  }

  private double separation(double frequency, int multiple) {
    return Math.max(1 - frequency / (multiple * lowest), frequency / (multiple * rated) - 1);
  }

  /** The multiple of the rotor speed whose band is nearest. */
  int nearest(double frequency) {
    return separation(frequency, 1) <= separation(frequency, blades) ? 1 : blades;
  }
}
