package org.leeway.structure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * Euler-Bernoulli finite elements of a tower and its pile, softened by the weight that they carry.
 * Immutable.
 */
public final class BeamModel {
  /** Enough for the third mode of a uniform cantilever to be within 0.01 %. */
  private static final int ELEMENTS = 16;

  private static final String UNSTABLE =
      "The structure cannot stand under its own weight. Check the walls, the masses and the soil,"
          + " with their units.";

  private final Support support;
  private final Mesh mesh;
  private final double gravity;
  private final List<BladeMode> blades;
  private final List<Station> stations;

  private BeamModel(Support support, Mesh mesh, double gravity, List<BladeMode> blades) {
    this.blades = List.copyOf(blades);
    this.gravity = gravity;
    this.support = support;
    this.mesh = mesh;
    stations = List.copyOf(quadrature());
  }

  /** Meshes a structure from its footing up; with soil in layers, from the tip of the pile. */
  public static BeamModel of(Support support) {
    DoubleStream.Builder edges = DoubleStream.builder();
    support.segments().forEach(can -> edges.add(can.bottom()).add(can.top()));
    double level = support.footing().elevation();
    edges.add(0).add(level);
    if (support.footing() instanceof Footing.Layers soil) {
      for (Footing.Layer layer : soil.layers()) {
        level -= layer.thickness();
        edges.add(level);
      }
    }
    if (!(support.top() > support.base())) {
      throw new StructureException("The structure ends below the sea bed. Check its elevations.");
    }
    return new BeamModel(
        support,
        Mesh.of(support.base(), support.top(), edges.build(), ELEMENTS),
        Support.GRAVITY,
        List.of());
  }

  /**
   * The first mode of a weightless cantilever, such as a blade at rest, that is clamped at the
   * first of its rising spans. Mass and bending stiffness vary linearly between them.
   */
  public static Mode cantileverMode(double[] span, double[] massPerLength, double[] stiffness) {
    UnivariateFunction mass = new LinearInterpolator().interpolate(span, massPerLength);
    UnivariateFunction bending = new LinearInterpolator().interpolate(span, stiffness);
    Mesh mesh = Mesh.of(span[0], span[span.length - 1], Arrays.stream(span), ELEMENTS);
    Vibration beam = new Vibration(mesh, List.of());
    for (int element = 0; element < mesh.elements(); element++) {
      double length = mesh.node(element + 1) - mesh.node(element);
      for (int k = 0; k < Mesh.POINTS.length; k++) {
        double at = mesh.node(element) + Mesh.POINTS[k] * length;
        mesh.add(beam.mass, at, 0, Mesh.WEIGHTS[k] * length * mass.value(at));
        mesh.add(beam.stiffness, at, 2, Mesh.WEIGHTS[k] * length * bending.value(at));
      }
    }
    return beam.modes(true, 1, "The blade has no stiffness. Check its stations.").get(0);
  }

  /** The same beam without the softening by gravity, for a caller that adds it by itself. */
  public BeamModel weightless() {
    return new BeamModel(support, mesh, 0, blades);
  }

  /**
   * The same beam under a rotor whose blades bend. They shift the tower's modes; the modes that are
   * mainly their own are not listed.
   */
  public BeamModel withBlades(List<BladeMode> modes) {
    return new BeamModel(support, mesh, gravity, modes);
  }

  /** What was meshed. */
  public Support support() {
    return support;
  }

  /** The elevation of the lowest node. */
  public double base() {
    return mesh.node(0);
  }

  /** The elevation of the tower top. */
  public double top() {
    return mesh.top();
  }

  /** The beam and its point masses from the bottom up, without the top body. */
  public List<Station> stations() {
    return stations;
  }

  /**
   * The lowest modes in a plane, of which up to four are accurate.
   *
   * @throws StructureException if the structure buckles or the soil does not hold it
   */
  public List<Mode> modes(Plane plane, int count) {
    return assemble(plane).modes(support.footing() instanceof Footing.Clamped, count, UNSTABLE);
  }

  /** The matrices of the structure with its soil, before any node is clamped. */
  Vibration assemble(Plane plane) {
    Vibration beam =
        new Vibration(mesh, blades.stream().filter(mode -> mode.plane() == plane).toList());
    TopBody body = support.topBody();
    double carried = body.mass();
    for (int i = stations.size() - 1; i >= 0; i--) {
      Station station = stations.get(i);
      double z = station.elevation();
      double compression = gravity * (carried + station.mass() / 2);
      mesh.add(beam.mass, z, 0, station.mass() + station.addedMass());
      mesh.add(beam.stiffness, z, 2, station.length() * station.bendingStiffness());
      mesh.add(beam.stiffness, z, 1, -station.length() * compression);
      if (support.footing() instanceof Footing.Layers soil) {
        mesh.add(beam.stiffness, z, 0, station.length() * soil.stiffness(z));
      }
      carried += station.mass();
    }
    double moment = body.mass() * body.z();
    Vibration.addAtNode(
        beam.mass, mesh.elements(), body.mass(), moment, body.inertiaAboutTop(plane));
    Vibration.addAtNode(beam.stiffness, mesh.elements(), 0, 0, -gravity * moment);
    if (support.footing() instanceof Footing.Springs soil) {
      Vibration.addAtNode(beam.stiffness, 0, soil.lateral(), soil.coupling(), soil.rocking());
    }
    return beam;
  }

  private List<Station> quadrature() {
    List<Station> points = new ArrayList<>();
    for (int element = 0; element < mesh.elements(); element++) {
      double height = mesh.node(element + 1) - mesh.node(element);
      for (int k = 0; k < Mesh.POINTS.length; k++) {
        double z = mesh.node(element) + Mesh.POINTS[k] * height;
        double length = Mesh.WEIGHTS[k] * height;
        Support.Section section = support.section(z);
        if (section.stiffness() == 0) {
          throw new StructureException(
              "The structure has a gap at " + (float) z + " m. Make its parts meet.");
        }
        double added = support.water().addedMassPerLength(z, section.diameter());
        points.add(
            new Station(
                z,
                length,
                section.diameter(),
                length * section.massPerLength(),
                length * added,
                section.stiffness()));
      }
    }
    for (LumpedMass point : support.pointMasses()) {
      if (point.elevation() >= base()) {
        points.add(new Station(Math.min(point.elevation(), top()), 0, 0, point.mass(), 0, 0));
      }
    }
    points.sort(Comparator.comparingDouble(Station::elevation));
    return points;
  }
}
