package org.leeway.coupled.internal;

import static org.leeway.coupled.internal.rotor.HubMotion.SIZE;
import static org.leeway.coupled.internal.rotor.HubMotion.SPIN;
import static org.leeway.structure.internal.Support.GRAVITY;

import java.util.Arrays;
import org.leeway.coupled.internal.body.Shapes;
import org.leeway.coupled.internal.body.Small;
import org.leeway.coupled.internal.body.Structure;
import org.leeway.coupled.internal.model.NacelleDesign;
import org.leeway.coupled.internal.rotor.HubMotion;
import org.leeway.coupled.internal.rotor.RotorModel;

/** Joins the rotor to the tower's top: takes motion up to the hub, and loads back down. */
final class Nacelle {
  /** The hub's seven motions, as rows over the coordinates. */
  final double[][] toHub;

  /** The rigid mass of nacelle, drive train and rotor, on vectors of the hub. */
  final double[][] mass = new double[SIZE][SIZE];

  /** The six motions of the tower's top, as of the last {@link #place}. */
  final double[] top = new double[6];

  /** The hub's translations and rotations, as rows over those of the top. */
  final double[][] fromTop = new double[6][];

  /** Where the rotor's apex lies from the top. */
  final double[] apex;

  private final Structure structure;
  private final double[][] toTop;
  private final double spinMomentum;
  private final double[] turned = new double[3];
  private final double[] load = new double[6];

  Nacelle(RotorModel rotor, Structure structure, double yaw) {
    this.structure = structure;
    NacelleDesign design = rotor.nacelle();
    Shapes shapes = structure.shapes;
    double cosTilt = StrictMath.cos(rotor.design().tilt());
    double sinTilt = StrictMath.sin(rotor.design().tilt());
    double cos = StrictMath.cos(yaw);
    double sin = StrictMath.sin(yaw);
    double[][] axes = {
      {cosTilt * cos, cosTilt * sin, -sinTilt},
      {-sin, cos, 0},
      {sinTilt * cos, sinTilt * sin, cosTilt}
    };
    double ahead = design.overhang() * cosTilt;
    apex = new double[] {-ahead * cos, -ahead * sin, design.hubHeight() - structure.top};
    toTop = shapes.motions(structure.top);
    toHub = new double[SIZE][shapes.size()];
    for (int i = 0; i < 3; i++) {
      fromTop[i] = Small.along(apex, axes[i][0], axes[i][1], axes[i][2]);
      fromTop[3 + i] = new double[] {0, 0, 0, axes[i][0], axes[i][1], axes[i][2]};
      Small.addTransposed(toTop, fromTop[i], toHub[i]);
      Small.addTransposed(toTop, fromTop[3 + i], toHub[3 + i]);
    }
    toHub[SPIN][shapes.spin()] = 1;
    double x = design.centreX() + ahead;
    double z = design.centreZ() - apex[2];
    addPoint(design.mass(), x * cosTilt - z * sinTilt, x * sinTilt + z * cosTilt);
    double ownYaw = design.yawInertia() - design.mass() * design.centreX() * design.centreX();
    double[] upright = {0, 0, 0, -sinTilt, 0, cosTilt};
    Small.addOuter(Math.max(ownYaw, 0), upright, upright, mass);
    spinMomentum = rotor.shaftInertia() + design.gearRatio() * design.generatorInertia();
    addRotor(rotor);
  }

  /** Writes how the hub lies and moves. */
  void place(double[] position, double[] velocity, HubMotion motion) {
    Small.multiply(toTop, position, top);
    Small.multiply(toHub, velocity, motion.velocity);
    motion.azimuth = position[structure.shapes.spin()];
    for (int axis = 0; axis < 3; axis++) {
      Arrays.fill(turned, 0);
      turned[axis] = 1;
      Small.turn(-top[3], -top[4], -top[5], turned, 0);
      for (int i = 0; i < 3; i++) {
        motion.earth[axis][i] = Small.dot(turned, fromTop[i]);
      }
    }
    for (int i = 0; i < 3; i++) {
      motion.gravity[i] = -GRAVITY * motion.earth[2][i];
    }
  }

  /** Starts a load on the hub with the weight and the gyroscopic moment. */
  void weigh(HubMotion motion, double[] hub) {
    for (int i = 0; i < SIZE; i++) {
      hub[i] = Small.dot(motion.gravity, mass[i]);
    }
    double momentum = spinMomentum * motion.velocity[SPIN];
    hub[4] -= momentum * motion.velocity[5];
    hub[5] += momentum * motion.velocity[4];
  }

  /** Writes a load on the hub as one on the tower's top, in the top's own axes. */
  void toTop(double[] hub, double[] out) {
    Arrays.fill(out, 0);
    Small.addTransposed(fromTop, hub, out);
  }

  /** Adds a load on the hub to the generalised forces. It follows the top as that leans. */
  void addLoads(double[] hub, double[] position, double[] force) {
    toTop(hub, load);
    Small.turn(top[3], top[4], top[5], load, 0);
    Small.addTransposed(toTop, load, force);
    force[structure.shapes.spin()] += hub[SPIN];
    double[][] sinking = structure.sinking;
    for (int i = 0; i < sinking.length; i++) {
      force[i] -= load[2] * Shapes.sum(sinking[i], position, 0);
      force[sinking.length + i] -= load[2] * Shapes.sum(sinking[i], position, 1);
    }
  }

  private void addPoint(double pointMass, double x, double z) {
    double[] point = {x, 0, z};
    for (int axis = 0; axis < 3; axis++) {
      double[] along = Small.along(point, axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
      Small.addOuter(pointMass, along, along, mass);
    }
  }

  private void addRotor(RotorModel rotor) {
    double centre = rotor.firstMoment() / rotor.mass();
    addPoint(rotor.mass(), centre, 0);
    mass[4][4] += rotor.crossInertia() - rotor.firstMoment() * centre;
    mass[5][5] += rotor.crossInertia() - rotor.firstMoment() * centre;
    double[] shaft = {0, 0, 0, 1, 0, 0, 1};
    double[] generator = {0, 0, 0, 1, 0, 0, rotor.nacelle().gearRatio()};
    Small.addOuter(rotor.shaftInertia(), shaft, shaft, mass);
    Small.addOuter(rotor.nacelle().generatorInertia(), generator, generator, mass);
  }
}
