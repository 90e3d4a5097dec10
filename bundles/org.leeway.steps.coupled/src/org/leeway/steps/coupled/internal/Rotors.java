package org.leeway.steps.coupled.internal;

import static org.leeway.model.Quantities.findSi;
import static org.leeway.model.Quantities.si;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leeway.coupled.internal.model.ControlDesign;
import org.leeway.coupled.internal.model.Curve;
import org.leeway.coupled.internal.model.NacelleDesign;
import org.leeway.coupled.internal.model.PreparedRotor;
import org.leeway.coupled.internal.model.RotorDesign;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.turbine.AeroStation;
import org.leeway.model.turbine.Airfoil;
import org.leeway.model.turbine.Blade;
import org.leeway.model.turbine.Control;
import org.leeway.model.turbine.Nacelle;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.SpeedLaw;
import org.leeway.model.turbine.StructuralStation;
import org.leeway.model.turbine.TorqueLaw;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage.Literals;
import org.leeway.simulation.SimulationException;
import org.leeway.support.internal.Supports;

/** Reads a turbine's rotor, nacelle and controller. */
final class Rotors {
  private Rotors() {}

  static PreparedRotor prepare(Turbine turbine, Environment site) {
    return PreparedRotor.of(
        rotor(turbine, si(site, EnvironmentPackage.Literals.ENVIRONMENT__AIR_DENSITY)),
        nacelle(turbine.getNacelle(), turbine.getRotor()),
        control(turbine.getControl(), si(turbine.getNacelle(), Literals.NACELLE__EFFICIENCY)));
  }

  private static RotorDesign rotor(Turbine turbine, double airDensity) {
    Rotor rotor = turbine.getRotor();
    Map<Airfoil, RotorFiles.Polar> polars = new HashMap<>();
    double radius = si(rotor, Literals.ROTOR__RADIUS);
    double hubRadius = si(rotor, Literals.ROTOR__HUB_RADIUS);
    return new RotorDesign(
        (int) si(rotor, Literals.ROTOR__BLADE_COUNT),
        radius,
        hubRadius,
        si(rotor, Literals.ROTOR__CONE),
        si(turbine.getNacelle(), Literals.NACELLE__TILT),
        rotor.getBlade().getAeroStations().stream()
            .map(at -> section(at, polars.computeIfAbsent(at.getAirfoil(), RotorFiles::polar)))
            .toList(),
        RotorFiles.table(rotor),
        blade(rotor.getBlade(), radius - hubRadius),
        airDensity);
  }

  private static RotorDesign.Section section(AeroStation station, RotorFiles.Polar polar) {
    return new RotorDesign.Section(
        si(station, Literals.AERO_STATION__SPAN),
        si(station, Literals.AERO_STATION__CHORD),
        si(station, Literals.AERO_STATION__TWIST),
        si(station, Literals.AERO_STATION__PREBEND),
        polar.lift(),
        polar.drag());
  }

  private static RotorDesign.Blade blade(Blade blade, double length) {
    List<StructuralStation> stations = blade.getStructuralStations();
    OptionalDouble frequency = findSi(blade, Literals.BLADE__FLAP_FREQUENCY);
    double damping = si(blade, Literals.BLADE__DAMPING_RATIO);
    double mass = Supports.bladeMass(blade);
    if (stations.size() < 2) {
      // A wedge: its mass falls linearly and its stiffness, which is scaled later, with the cube.
      double[] spans = IntStream.rangeClosed(0, 20).mapToDouble(i -> length * i / 20).toArray();
      double[] depths = Arrays.stream(spans).map(span -> 1 - span / length).toArray();
      Curve stiffness = Curve.of(spans, Arrays.stream(depths).map(d -> d * d * d).toArray());
      return new RotorDesign.Blade(
          mass,
          Curve.of(spans, depths),
          frequency.isPresent() ? Optional.of(stiffness) : Optional.empty(),
          Optional.empty(),
          frequency,
          damping);
    }
    EAttribute span = Literals.STRUCTURAL_STATION__SPAN;
    EAttribute edge = Literals.STRUCTURAL_STATION__EDGE_STIFFNESS;
    return new RotorDesign.Blade(
        mass,
        curve(stations, span, Literals.STRUCTURAL_STATION__MASS_PER_LENGTH),
        Optional.of(curve(stations, span, Literals.STRUCTURAL_STATION__FLAP_STIFFNESS)),
        stations.stream().allMatch(station -> findSi(station, edge).isPresent())
            ? Optional.of(curve(stations, span, edge))
            : Optional.empty(),
        frequency,
        damping);
  }

  private static NacelleDesign nacelle(Nacelle nacelle, Rotor rotor) {
    return new NacelleDesign(
        si(nacelle, Literals.NACELLE__MASS),
        si(nacelle, Literals.NACELLE__CENTRE_OF_MASS_X),
        si(nacelle, Literals.NACELLE__CENTRE_OF_MASS_Z),
        si(nacelle, Literals.NACELLE__YAW_INERTIA),
        si(nacelle, Literals.NACELLE__OVERHANG),
        si(rotor, Literals.ROTOR__HUB_HEIGHT),
        si(rotor, Literals.ROTOR__HUB_MASS),
        si(rotor, Literals.ROTOR__HUB_INERTIA),
        si(nacelle, Literals.NACELLE__GEAR_RATIO),
        si(nacelle, Literals.NACELLE__GENERATOR_INERTIA));
  }

  private static ControlDesign control(Control control, double efficiency) {
    if (control.getPitchGains().isEmpty()) {
      throw new SimulationException("The controller has no pitch gains. Add at least one.");
    }
    double rate = si(control, Literals.CONTROL__PITCH_RATE);
    EAttribute pitch = Literals.PITCH_GAIN__PITCH;
    return new ControlDesign(
        si(control, Literals.CONTROL__RATED_ROTOR_SPEED),
        angular(control, Literals.CONTROL__SPEED_FILTER_FREQUENCY).orElseThrow(),
        findSi(control, Literals.CONTROL__SPEED_FILTER_DAMPING),
        torque(control, efficiency),
        new ControlDesign.Pitch(
            si(control, Literals.CONTROL__MINIMUM_PITCH),
            rate,
            curve(control.getPitchGains(), pitch, Literals.PITCH_GAIN__PROPORTIONAL),
            curve(control.getPitchGains(), pitch, Literals.PITCH_GAIN__INTEGRAL),
            angular(control, Literals.CONTROL__PITCH_ACTUATOR_FREQUENCY),
            si(control, Literals.CONTROL__THRUST_LIMIT),
            si(control, Literals.CONTROL__FLOATING_FEEDBACK_GAIN),
            angular(control, Literals.CONTROL__FLOATING_FEEDBACK_FREQUENCY)),
        new ControlDesign.Shutdown(
            si(control, Literals.CONTROL__SHUTDOWN_DELAY),
            findSi(control, Literals.CONTROL__SHUTDOWN_PITCH_RATE).orElse(rate),
            si(control, Literals.CONTROL__FEATHERED_PITCH)));
  }

  private static ControlDesign.Torque torque(Control control, double efficiency) {
    OptionalDouble proportional = findSi(control, Literals.CONTROL__TORQUE_PROPORTIONAL);
    OptionalDouble integral = findSi(control, Literals.CONTROL__TORQUE_INTEGRAL);
    if (proportional.isPresent() != integral.isPresent()) {
      throw new SimulationException("The controller has one torque gain. Give both, or neither.");
    }
    return new ControlDesign.Torque(
        si(control, Literals.CONTROL__RATED_POWER),
        efficiency,
        si(control, Literals.CONTROL__MINIMUM_ROTOR_SPEED),
        findSi(control, Literals.CONTROL__TIP_SPEED_RATIO),
        control.getBelowRated() == SpeedLaw.TIP_SPEED_RATIO,
        control.getAboveRated() == TorqueLaw.CONSTANT_POWER,
        proportional.isPresent()
            ? Optional.of(
                new ControlDesign.Gains(proportional.getAsDouble(), integral.getAsDouble()))
            : Optional.empty());
  }

  private static OptionalDouble angular(Control control, EAttribute frequency) {
    return findSi(control, frequency).stream().map(hertz -> 2 * Math.PI * hertz).findAny();
  }

  private static Curve curve(List<? extends EObject> points, EAttribute x, EAttribute y) {
    return Curve.of(
        points.stream().mapToDouble(point -> si(point, x)).toArray(),
        points.stream().mapToDouble(point -> si(point, y)).toArray());
  }
}
