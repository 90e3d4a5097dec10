package org.leeway.support.internal;

import static org.leeway.model.Quantities.findSi;
import static org.leeway.model.Quantities.si;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.eclipse.emf.ecore.EAttribute;
import org.leeway.model.turbine.Nacelle;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage.Literals;
import org.leeway.structure.internal.BeamModel;
import org.leeway.structure.internal.BladeMode;
import org.leeway.structure.internal.Mode;
import org.leeway.structure.internal.Plane;

/** The first flapwise and edgewise bending of the blades, in the patterns that move the tower. */
final class BladeModes {
  private static final int STRIPS = 100;

  private BladeModes() {}

  /** The integrals over one blade of m f f, m f and m f r, for its mode f. */
  private record Bending(double frequency, double mass, double force, double moment) {
    BladeMode times(Plane plane, double blades, double shift, double tilt) {
      double omega = 2 * Math.PI * frequency;
      return new BladeMode(
          plane, blades * mass, blades * mass * omega * omega, blades * shift, blades * tilt);
    }
  }

  static List<BladeMode> of(Turbine turbine, double towerTop) {
    Rotor rotor = turbine.getRotor();
    if (rotor == null || rotor.getBlade().getStructuralStations().size() < 2) {
      return List.of();
    }
    double count = si(rotor, Literals.ROTOR__BLADE_COUNT);
    double height = si(rotor, Literals.ROTOR__HUB_HEIGHT) - towerTop;
    Nacelle nacelle = turbine.getNacelle();
    double overhang = nacelle == null ? 0 : si(nacelle, Literals.NACELLE__OVERHANG);
    Bending own = bending(rotor, stations(rotor, Literals.STRUCTURAL_STATION__FLAP_STIFFNESS));
    Bending flap =
        new Bending(
            findSi(rotor.getBlade(), Literals.BLADE__FLAP_FREQUENCY).orElse(own.frequency),
            own.mass,
            own.force,
            own.moment);
    List<BladeMode> modes = new ArrayList<>();
    // All blades alike, and then as the cosine of their azimuth, whose square averages a half.
    modes.add(flap.times(Plane.FORE_AFT, count, flap.force, flap.force * height));
    modes.add(flap.times(Plane.FORE_AFT, count / 2, 0, flap.moment));
    double[] edgewise = stations(rotor, Literals.STRUCTURAL_STATION__EDGE_STIFFNESS);
    if (Arrays.stream(edgewise).noneMatch(Double::isNaN)) {
      Bending edge = bending(rotor, edgewise);
      modes.add(edge.times(Plane.FORE_AFT, count / 2, 0, edge.force * overhang));
      modes.add(edge.times(Plane.SIDE_SIDE, count / 2, edge.force, edge.force * height));
    }
    return modes;
  }

  private static Bending bending(Rotor rotor, double[] stiffness) {
    double[] span = stations(rotor, Literals.STRUCTURAL_STATION__SPAN);
    double[] perLength = stations(rotor, Literals.STRUCTURAL_STATION__MASS_PER_LENGTH);
    Mode mode = BeamModel.cantileverMode(span, perLength, stiffness);
    UnivariateFunction density = new LinearInterpolator().interpolate(span, perLength);
    double root = si(rotor, Literals.ROTOR__HUB_RADIUS);
    double width = (span[span.length - 1] - span[0]) / STRIPS;
    double total = 0;
    double force = 0;
    double moment = 0;
    for (int strip = 0; strip < STRIPS; strip++) {
      double at = span[0] + (strip + 0.5) * width;
      double mass = width * density.value(at);
      double moving = mass * mode.deflection(at);
      total += mass;
      force += moving;
      moment += moving * (root + at);
    }
    double scale = BladeMass.of(rotor).mass() / total;
    return new Bending(
        mode.frequency() / Math.sqrt(scale),
        scale * mode.modalMass(),
        scale * force,
        scale * moment);
  }

  private static double[] stations(Rotor rotor, EAttribute property) {
    return rotor.getBlade().getStructuralStations().stream()
        .mapToDouble(station -> findSi(station, property).orElse(Double.NaN))
        .toArray();
  }
}
