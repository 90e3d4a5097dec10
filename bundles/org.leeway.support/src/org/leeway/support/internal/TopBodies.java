package org.leeway.support.internal;

import static org.leeway.model.Quantities.si;

import org.leeway.model.turbine.Nacelle;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage.Literals;
import org.leeway.structure.internal.TopBody;

/** Sums nacelle, hub and blades into one rigid body. */
final class TopBodies {
  private TopBodies() {}

  static TopBody of(Turbine turbine, double towerTop) {
    TopBody body = TopBody.NONE;
    double overhang = 0;
    double tilt = 0;
    Nacelle nacelle = turbine.getNacelle();
    if (nacelle != null) {
      double mass = si(nacelle, Literals.NACELLE__MASS);
      double x = si(nacelle, Literals.NACELLE__CENTRE_OF_MASS_X);
      double yaw = Math.max(0, si(nacelle, Literals.NACELLE__YAW_INERTIA) - mass * x * x);
      body = new TopBody(mass, x, si(nacelle, Literals.NACELLE__CENTRE_OF_MASS_Z), 0, 0, yaw);
      overhang = si(nacelle, Literals.NACELLE__OVERHANG);
      tilt = si(nacelle, Literals.NACELLE__TILT);
    }
    Rotor rotor = turbine.getRotor();
    if (rotor == null) {
      return body;
    }
    double apexX = -overhang * Math.cos(tilt);
    double apexZ = si(rotor, Literals.ROTOR__HUB_HEIGHT) - towerTop;
    double count = si(rotor, Literals.ROTOR__BLADE_COUNT);
    double lean = Math.sin(si(rotor, Literals.ROTOR__CONE));
    BladeMass blade = BladeMass.of(rotor);
    double upwind = lean * blade.firstMoment() / blade.mass();
    // About a diameter, averaged over a revolution.
    double inertia =
        count * (blade.secondMoment() * (1 + lean * lean) / 2 - blade.mass() * upwind * upwind);
    return body.plus(new TopBody(si(rotor, Literals.ROTOR__HUB_MASS), apexX, apexZ, 0, 0, 0))
        .plus(
            new TopBody(
                count * blade.mass(),
                apexX - upwind * Math.cos(tilt),
                apexZ + upwind * Math.sin(tilt),
                0,
                inertia,
                inertia));
  }
}
