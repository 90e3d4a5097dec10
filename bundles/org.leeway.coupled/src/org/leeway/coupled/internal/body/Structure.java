package org.leeway.coupled.internal.body;

import static org.leeway.structure.internal.Support.GRAVITY;

import java.util.List;
import org.leeway.coupled.internal.model.FoundationDesign;
import org.leeway.coupled.internal.model.TowerDesign;
import org.leeway.structure.internal.BeamModel;
import org.leeway.structure.internal.FloatingBody;
import org.leeway.structure.internal.Footing;
import org.leeway.structure.internal.Hull;
import org.leeway.structure.internal.Mode;
import org.leeway.structure.internal.Part;
import org.leeway.structure.internal.Plane;
import org.leeway.structure.internal.Segment;
import org.leeway.structure.internal.Station;
import org.leeway.structure.internal.Support;
import org.leeway.structure.internal.TopBody;
import org.leeway.structure.internal.Water;

/**
 * The tower with its pile or hull, but without rotor and nacelle, reduced to its {@link Shapes}.
 * Nobody changes its arrays once it is made.
 */
public final class Structure {
  private static final int MODES = 2;

  /** The coordinates. */
  public final Shapes shapes;

  /** With the added mass of water. */
  public final double[][] mass;

  /** From bending, soil, buoyancy and the structure's own weight. */
  public final double[][] stiffness;

  /** The linear damping. */
  public final double[][] damping;

  /** The buoyancy less the weight, as generalised forces. */
  public final double[] lift;

  /** Half of q' times this times q is how far the top sinks as the shapes of one plane lean. */
  public final double[][] sinking;

  /** The elevation of the tower's top. */
  public final double top;

  /** The elevation of the tower's base. */
  public final double towerBase;

  final TowerDesign tower;
  final List<Station> stations;
  private final List<Segment> towerCans;

  /** Finds the modes and reduces the structure to them. */
  public Structure(TowerDesign tower, FoundationDesign foundation) {
    this.tower = tower;
    BeamModel beam = BeamModel.of(tower.support());
    // With its weight, a structure that buckles is found out.
    if (foundation instanceof FoundationDesign.Floating floater) {
      new FloatingBody(floater.hull(), floater.platform(), beam, floater.mooring())
          .modes(Plane.FORE_AFT, 1);
    } else {
      beam.modes(Plane.FORE_AFT, 1);
    }
    shapes =
        new Shapes(
            beam.weightless().modes(Plane.FORE_AFT, MODES),
            foundation instanceof FoundationDesign.Floating);
    stations = beam.stations();
    top = beam.top();
    towerCans = tower.support().segments().stream().filter(c -> c.part() == Part.TOWER).toList();
    towerBase = towerCans.get(0).bottom();
    int size = shapes.size();
    mass = new double[size][size];
    stiffness = new double[size][size];
    damping = new double[size][size];
    lift = new double[size];
    sinking = new double[shapes.count()][shapes.count()];
    double beamMass = addBeam();
    addTowerDamping();
    if (foundation instanceof FoundationDesign.Floating floater) {
      addHull(floater, beamMass);
    } else if (foundation instanceof FoundationDesign.Fixed pile) {
      addPileDamping(pile);
    }
  }

  /** The outer diameter at an elevation; 0 beyond the ends. */
  public double diameter(double z) {
    return tower.support().segments().stream()
        .filter(can -> z >= can.bottom() && z <= can.top())
        .mapToDouble(can -> can.diameter(z))
        .max()
        .orElse(0);
  }

  /** The elevation of the mudline, or of the base of a tower that has no pile. */
  public double footing() {
    return tower.support().footing().elevation();
  }

  private double addBeam() {
    int n = shapes.count();
    double[][] inertia = new double[n][n];
    double[][] restoring = new double[n][n];
    double carried = 0;
    for (int i = stations.size() - 1; i >= 0; i--) {
      Station station = stations.get(i);
      double[] deflections = shapes.deflections(station.elevation());
      double[] slopes = shapes.slopes(station.elevation());
      double weight = GRAVITY * (carried + station.mass() / 2);
      Small.addOuter(station.mass() + station.addedMass(), deflections, deflections, inertia);
      Small.addOuter(-weight * station.length(), slopes, slopes, restoring);
      Small.addOuter(station.length(), slopes, slopes, sinking);
      carried += station.mass();
    }
    for (int k = 0; k < MODES; k++) {
      restoring[shapes.rigid() + k][shapes.rigid() + k] += shapes.modes().get(k).modalStiffness();
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        addInBothPlanes(mass, i, j, inertia[i][j]);
        addInBothPlanes(stiffness, i, j, restoring[i][j]);
      }
    }
    return carried;
  }

  /** In proportion to the tower's stiffness, so that the bare tower would have its ratio. */
  private void addTowerDamping() {
    Support bare =
        new Support(
            towerCans, List.of(), 0, TopBody.NONE, new Footing.Clamped(towerBase), Water.NONE);
    List<Mode> alone = BeamModel.of(bare).weightless().modes(Plane.FORE_AFT, MODES);
    for (int i = 0; i < MODES; i++) {
      for (int j = 0; j < MODES; j++) {
        double frequency = Math.sqrt(alone.get(i).frequency() * alone.get(j).frequency());
        double value = tower.dampingRatio() / (Math.PI * frequency) * bending(i, j, towerBase, top);
        addInBothPlanes(damping, shapes.rigid() + i, shapes.rigid() + j, value);
      }
    }
  }

  private void addPileDamping(FoundationDesign.Fixed pile) {
    for (int k = 0; k < MODES; k++) {
      Mode mode = shapes.modes().get(k);
      double damped =
          pile.dampingRatio() * bending(k, k, Double.NEGATIVE_INFINITY, towerBase)
              + pile.soilDampingRatio() * mode.modalStiffness();
      addInBothPlanes(damping, k, k, damped / (Math.PI * mode.frequency()));
    }
  }

  /** The stiffness between two modes that comes from the bending between two elevations. */
  private double bending(int i, int j, double from, double to) {
    double sum = 0;
    for (Station station : stations) {
      double z = station.elevation();
      if (z > from && z < to) {
        double curvatures = shapes.modes().get(i).curvature(z) * shapes.modes().get(j).curvature(z);
        sum += station.length() * station.bendingStiffness() * curvatures;
      }
    }
    return sum;
  }

  private void addHull(FoundationDesign.Floating floater, double beamMass) {
    FloatingBody.Platform platform = floater.platform();
    Hull hull = floater.hull();
    double[][] own = new double[6][6];
    for (int i = 0; i < 3; i++) {
      own[i][i] = platform.mass();
      own[3 + i][3 + i] = i < 2 ? platform.pitchInertia() : platform.yawInertia();
    }
    own[2][2] += beamMass;
    Small.addMapped(own, HullLoads.rigidMotions(shapes, platform.elevation()), mass);
    Small.addMapped(hull.addedMass(), HullLoads.rigidMotions(shapes, 0), mass);
    double water = floater.wetted().density() * GRAVITY;
    double righting =
        water * (hull.waterplaneInertia() + hull.volume() * hull.buoyancyElevation())
            - GRAVITY * (platform.mass() * platform.elevation() + beamMass * towerBase);
    int heave = shapes.heave();
    addInBothPlanes(stiffness, 1, 1, righting);
    sinking[1][1] += towerBase;
    stiffness[heave][heave] = water * hull.waterplaneArea();
    stiffness[heave + 1][heave + 1] = platform.yawStiffness();
    lift[heave] = water * hull.volume() - GRAVITY * (platform.mass() + beamMass);
    addInBothPlanes(damping, 0, 0, floater.damping().surge());
    addInBothPlanes(damping, 1, 1, floater.damping().pitch());
    damping[heave][heave] = floater.damping().heave();
    damping[heave + 1][heave + 1] = floater.damping().yaw();
  }

  private void addInBothPlanes(double[][] matrix, int i, int j, double value) {
    matrix[i][j] += value;
    matrix[shapes.count() + i][shapes.count() + j] += value;
  }
}
