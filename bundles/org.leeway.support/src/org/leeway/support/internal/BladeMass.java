package org.leeway.support.internal;

import static org.leeway.model.Quantities.findSi;
import static org.leeway.model.Quantities.si;

import java.util.List;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.StructuralStation;
import org.leeway.model.turbine.TurbinePackage.Literals;

/** The mass of a blade, with its first and second moments about the rotor apex. */
record BladeMass(double mass, double firstMoment, double secondMoment) {
  /** Without stations, the mass per length is taken to fall linearly to nothing at the tip. */
  static BladeMass of(Rotor rotor) {
    double root = si(rotor, Literals.ROTOR__HUB_RADIUS);
    List<StructuralStation> stations = rotor.getBlade().getStructuralStations();
    double[] radius = {root, si(rotor, Literals.ROTOR__RADIUS)};
    double[] perLength = {1, 0};
    if (stations.size() > 1) {
      radius =
          stations.stream()
              .mapToDouble(s -> root + si(s, Literals.STRUCTURAL_STATION__SPAN))
              .toArray();
      perLength =
          stations.stream()
              .mapToDouble(s -> si(s, Literals.STRUCTURAL_STATION__MASS_PER_LENGTH))
              .toArray();
    }
    double[] moments = new double[3];
    for (int i = 1; i < radius.length; i++) {
      double middle = (radius[i - 1] + radius[i]) / 2;
      for (int power = 0; power < moments.length; power++) {
        // Simpson's rule, which is exact here.
        moments[power] +=
            (radius[i] - radius[i - 1])
                / 6
                * (perLength[i - 1] * Math.pow(radius[i - 1], power)
                    + 2 * (perLength[i - 1] + perLength[i]) * Math.pow(middle, power)
                    + perLength[i] * Math.pow(radius[i], power));
      }
    }
    double mass = findSi(rotor.getBlade(), Literals.BLADE__MASS).orElse(moments[0]);
    return new BladeMass(mass, mass * moments[1] / moments[0], mass * moments[2] / moments[0]);
  }
}
