package org.leeway.coupled.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.leeway.coupled.internal.Machine;
import org.leeway.coupled.internal.rotor.RotorModel;
import org.leeway.coupled.internal.rotor.Schedule;
import org.leeway.structure.internal.Catenary;
import org.leeway.structure.internal.FloatingBody;
import org.leeway.structure.internal.Footing;
import org.leeway.structure.internal.Hull;
import org.leeway.structure.internal.Mooring;
import org.leeway.structure.internal.Part;
import org.leeway.structure.internal.Segment;
import org.leeway.structure.internal.Support;
import org.leeway.structure.internal.TopBody;
import org.leeway.structure.internal.Water;

/** Turbines that are simple enough for closed forms. */
public final class Samples {
  public static final double G = 9.80665;
  public static final double RADIUS = 50;
  public static final double TIP_SPEED_RATIO = 7.5;
  public static final double TOP = 80;
  public static final double DRAFT = 100;
  public static final double HULL_AREA = Math.PI * 25;
  public static final double LINE_WEIGHT = 700;
  public static final ControlDesign CONTROL =
      new ControlDesign(
          1.5,
          1.6,
          OptionalDouble.empty(),
          new ControlDesign.Torque(
              2.5e6, 0.95, 0, OptionalDouble.empty(), false, false, Optional.empty()),
          new ControlDesign.Pitch(
              0,
              0.14,
              Curve.constant(0.8),
              Curve.constant(0.25),
              OptionalDouble.empty(),
              1,
              0,
              OptionalDouble.empty()),
          new ControlDesign.Shutdown(0.2, 0.1, Math.PI / 2));

  private Samples() {}

  /** Glauert's optimum rotor, of sections with no drag and a lift of 1 at 1 / (2 pi) rad. */
  public static RotorDesign rotor(int blades, double airDensity, RotorDesign.Blade blade) {
    Curve lift = Curve.of(new double[] {-Math.PI, -0.25, 0.25, Math.PI}, stalling());
    List<RotorDesign.Section> sections =
        IntStream.rangeClosed(0, 98)
            .mapToObj(
                i -> {
                  double r = 1 + i / 2.0;
                  double inflow = 2.0 / 3 * Math.atan(RADIUS / (TIP_SPEED_RATIO * r));
                  double chord = 8 * Math.PI * r * (1 - Math.cos(inflow)) / blades;
                  double twist = inflow - 1 / (2 * Math.PI);
                  return new RotorDesign.Section(r - 1, chord, twist, 0, lift, Curve.constant(0));
                })
            .toList();
    return new RotorDesign(blades, RADIUS, 1, 0, 0, sections, Optional.empty(), blade, airDensity);
  }

  private static double[] stalling() {
    return new double[] {0, -Math.PI / 2, Math.PI / 2, 0};
  }

  public static RotorDesign.Blade rigidBlade(double mass) {
    return new RotorDesign.Blade(
        mass, Curve.constant(1), Optional.empty(), Optional.empty(), OptionalDouble.empty(), 0);
  }

  /** All of its mass is at the tower's top, and so is the rotor's apex. */
  public static NacelleDesign nacelle(double mass) {
    return new NacelleDesign(mass, 0, 0, 0, 0, TOP, 0, 1, 1, 0);
  }

  public static Segment tube(Part part, double bottom, double top, double density) {
    return new Segment(part, bottom, top, 6, 6, 0.03, 0.03, 210e9, density);
  }

  public static TowerDesign tower(double density, double topMass, double damping) {
    return new TowerDesign(
        new Support(
            List.of(tube(Part.TOWER, 0, TOP, density)),
            List.of(),
            0,
            new TopBody(topMass, 0, 0, 0, 0, 0),
            new Footing.Clamped(0),
            Water.NONE),
        0,
        damping);
  }

  /** A plain cylinder of 10 m, on three lines that hardly stretch. */
  public static FoundationDesign.Floating spar(double mass, double heaveDamping, double lineDrag) {
    List<Hull.Section> sections = List.of(new Hull.Section(DRAFT, 10, 10));
    Catenary chain = Catenary.of(800, LINE_WEIGHT, 1e12, List.of());
    return new FoundationDesign.Floating(
        Hull.spar(DRAFT, sections, new Hull.Fluid(1025, 1, OptionalDouble.empty())),
        new FloatingBody.Platform(mass, -80, 4e9, 2e8, 1e8),
        new Mooring(
            IntStream.range(0, 3)
                .mapToObj(i -> new Mooring.Line(chain, 2 * Math.PI * i / 3, 5, -50, 755))
                .toList(),
            250),
        new FoundationDesign.Wetted(
            1025,
            DRAFT,
            List.of(new FoundationDesign.Column(0, 0, sections)),
            List.of(),
            1,
            0,
            0,
            0),
        new FoundationDesign.Damping(0, heaveDamping, 0, 0),
        IntStream.range(0, 3)
            .mapToObj(i -> new FoundationDesign.Line(800, 4e8, 80, 8, lineDrag))
            .toList());
  }

  /** A turbine in a vacuum whose rotor weighs next to nothing. */
  public static Machine airless(double topMass, TowerDesign tower, FoundationDesign foundation) {
    RotorModel rotor = new RotorModel(rotor(3, 1e-9, rigidBlade(1e-3)), nacelle(topMass));
    return new Machine(rotor, new Schedule(rotor, CONTROL), tower, foundation);
  }

  public static Scenario calm(double duration) {
    return new Scenario(Wind.CALM, Sea.STILL, 0, true, 0, 0, duration, 1);
  }
}
