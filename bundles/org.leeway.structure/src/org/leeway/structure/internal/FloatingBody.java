package org.leeway.structure.internal;

import java.util.List;

/**
 * A tower on a moored hull, linearised at rest. Matrices are 6 by 6, in the order of {@link
 * Mooring}, about the point on the axis at the still water level.
 */
public record FloatingBody(Hull hull, Platform platform, BeamModel tower, Mooring mooring) {
  private static final String UNSTABLE =
      "The floater capsizes or drifts away at rest. Check its centre of mass, its hull and the"
          + " length of its lines.";

  /**
   * The mass of a hull with its ballast.
   *
   * @param elevation that of its centre, about which the inertias are
   * @param yawStiffness what holds it in yaw beyond its lines
   */
  public record Platform(
      double mass, double elevation, double pitchInertia, double yawInertia, double yawStiffness) {}

  /** The dry mass of hull, tower and top body together. */
  public double[][] mass() {
    RigidMass sum = platformMass();
    for (Station station : tower.stations()) {
      double yaw = station.mass() * station.diameter() * station.diameter() / 4;
      sum.addBody(0, station.elevation(), station.mass(), 0, 0, yaw);
    }
    TopBody top = tower.support().topBody();
    sum.addBody(
        top.x(),
        tower.top() + top.z(),
        top.mass(),
        top.rollInertia(),
        top.pitchInertia(),
        top.yawInertia());
    return sum.matrix;
  }

  /** The stiffness from buoyancy, weight and the platform's yaw spring, without the lines. */
  public double[][] stiffness() {
    double[][] stiffness = new double[6][6];
    stiffness[2][2] = specificWeight() * hull.waterplaneArea();
    stiffness[3][3] = righting() - Support.GRAVITY * mass()[0][4];
    stiffness[4][4] = stiffness[3][3];
    stiffness[5][5] = platform.yawStiffness;
    return stiffness;
  }

  /** How far above its draft the floater would come to rest; near 0 if it is ballasted well. */
  public double restingHeave() {
    double lift = specificWeight() * hull.volume() - Support.GRAVITY * mass()[2][2];
    return (lift + mooring.force(new double[6])[2]) / heldAlong(2);
  }

  /** The natural frequency in heave, in Hz. */
  public double heaveFrequency() {
    return uncoupledFrequency(2);
  }

  /** The natural frequency in yaw, in Hz. */
  public double yawFrequency() {
    return uncoupledFrequency(5);
  }

  /**
   * The lowest modes of hull and bending tower together. The first two are mostly rigid: surge and
   * pitch, or sway and roll.
   *
   * @throws StructureException if the floater is not stable
   */
  public List<Mode> modes(Plane plane, int count) {
    return assemble(plane).modes(false, count, UNSTABLE);
  }

  private Vibration assemble(Plane plane) {
    Vibration beam = tower.assemble(plane);
    addAtBase(beam.mass, plane, platformMass().matrix);
    addAtBase(beam.mass, plane, hull.addedMass());
    addAtBase(beam.stiffness, plane, mooring.stiffness(new double[6]));
    // The beam has its own weight above its base; here that weight is taken to act at the base.
    double moment =
        platform.mass * platform.elevation + (mass()[2][2] - platform.mass) * tower.base();
    Vibration.addAtNode(beam.stiffness, 0, 0, 0, righting() - Support.GRAVITY * moment);
    return beam;
  }

  /** Moves a matrix of the rigid body to the deflection and slope of the tower's base. */
  private void addAtBase(double[][] beam, Plane plane, double[][] body) {
    int shift = plane == Plane.FORE_AFT ? 0 : 1;
    int tilt = plane == Plane.FORE_AFT ? 4 : 3;
    // A positive roll moves the tower towards negative y.
    double sign = plane == Plane.FORE_AFT ? 1 : -1;
    double first = body[shift][shift];
    double off = sign * (body[shift][tilt] + body[tilt][shift]) / 2;
    double z = tower.base();
    Vibration.addAtNode(
        beam, 0, first, off - z * first, body[tilt][tilt] - 2 * z * off + z * z * first);
  }

  private double uncoupledFrequency(int motion) {
    double stiffness = heldAlong(motion);
    if (!(stiffness > 0)) {
      throw new StructureException(UNSTABLE);
    }
    double inertia = mass()[motion][motion] + hull.addedMass()[motion][motion];
    return Math.sqrt(stiffness / inertia) / (2 * Math.PI);
  }

  private double heldAlong(int motion) {
    return stiffness()[motion][motion] + mooring.stiffness(new double[6])[motion][motion];
  }

  private double righting() {
    return specificWeight() * (hull.waterplaneInertia() + hull.volume() * hull.buoyancyElevation());
  }

  private double specificWeight() {
    return hull.waterDensity() * Support.GRAVITY;
  }

  private RigidMass platformMass() {
    RigidMass sum = new RigidMass();
    sum.addBody(
        0,
        platform.elevation,
        platform.mass,
        platform.pitchInertia,
        platform.pitchInertia,
        platform.yawInertia);
    return sum;
  }
}
