package org.leeway.coupled.internal.rotor;

import static org.leeway.coupled.internal.rotor.BladeElement.COUNT;
import static org.leeway.coupled.internal.rotor.HubMotion.SPIN;

import java.util.Arrays;

/** One flexible blade through a run. */
public final class Blade {
  /** The square of a modal acceleration whose sign means nothing. */
  private static final double NOISE = 0.01;

  final BladeAxes axes;

  /** Out of the rotor's plane, at each element, from the unbent pitch axis. */
  final double[] deflection = new double[COUNT];

  final double[] slope = new double[COUNT];
  final double[] normalRate = new double[COUNT];
  final double[] tangentialRate = new double[COUNT];

  /** For how many steps in a row the first mode's acceleration has changed its sign. */
  int flips;

  private final RotorModel model;
  private final PitchedMode[] modes;
  private final double[] position;
  private final double[] halfStepRate;
  private final double[] rate;
  private final double[] acceleration;
  private final double[] force;

  /** The root's moments from the air, and the acceleration per radius from turning. */
  private double airNormal;

  private double airTangential;
  private double whirlNormal;
  private double whirlTangential;
  private double lastAcceleration;

  Blade(RotorModel model, PitchedMode[] modes) {
    this.model = model;
    this.modes = modes;
    axes = new BladeAxes(model.design.cone());
    position = new double[modes.length];
    halfStepRate = new double[modes.length];
    rate = new double[modes.length];
    acceleration = new double[modes.length];
    force = new double[modes.length];
  }

  /** Sums the modes at the elements. */
  void bend() {
    for (int j = 0; j < COUNT; j++) {
      deflection[j] = -model.elements[j].prebend;
      slope[j] = -model.elements[j].prebendSlope;
      normalRate[j] = 0;
      tangentialRate[j] = 0;
    }
    for (int k = 0; k < modes.length; k++) {
      PitchedMode mode = modes[k];
      double place = position[k];
      double speed = rate[k];
      for (int j = 0; j < COUNT; j++) {
        deflection[j] += mode.normal[j] * place;
        slope[j] += mode.slope[j] * place;
        normalRate[j] += mode.normal[j] * speed;
        tangentialRate[j] += mode.tangential[j] * speed;
      }
    }
  }

  /** Adds the air's forces to a vector of the hub, and loads the modes with them. */
  void carry(BladeFlow flow, double[] air) {
    double normal = 0;
    double tangential = 0;
    double spanwise = 0;
    double normalArm = 0;
    double tangentialArm = 0;
    for (int j = 0; j < COUNT; j++) {
      double push = flow.normalForce[j];
      normal += push * (1 - 0.5 * slope[j] * slope[j]);
      spanwise -= push * slope[j];
      tangential += flow.drivingForce[j];
      normalArm += push * model.elements[j].radius;
      tangentialArm += flow.drivingForce[j] * model.elements[j].radius;
    }
    axes.addLoad(normal, tangential, normalArm, tangentialArm, air);
    axes.add(0, 0, spanwise, air, 0);
    airNormal = normalArm - model.design.hubRadius() * normal;
    airTangential = tangentialArm - model.design.hubRadius() * tangential;
    for (int k = 0; k < modes.length; k++) {
      PitchedMode mode = modes[k];
      double sum = 0;
      for (int j = 0; j < COUNT; j++) {
        sum += mode.normal[j] * flow.normalForce[j] + mode.tangential[j] * flow.drivingForce[j];
      }
      force[k] = sum;
    }
  }

  /**
   * Completes the forces on the modes, and adds to the hub what the blade's bending would exert on
   * a hub that did not accelerate.
   */
  void react(HubMotion motion, double[] hub) {
    double[] velocity = motion.velocity;
    double speed = velocity[SPIN];
    double aboutNormal = axes.normal(velocity, 3) + speed * axes.cosCone;
    double aboutSpan = axes.spanwise(velocity, 3) - speed * axes.sinCone;
    whirlNormal = aboutNormal * aboutSpan + speed * axes.radial(velocity, 3);
    whirlTangential = 0;
    double gravityNormal = axes.normal(motion.gravity, 0);
    double gravityTangential = axes.tangential(motion.gravity, 0);
    double spin = speed * speed;
    double normal = 0;
    double tangential = 0;
    double normalArm = 0;
    double tangentialArm = 0;
    double coriolis = 0;
    double shifted = 0;
    for (int k = 0; k < modes.length; k++) {
      PitchedMode mode = modes[k];
      double[] share = mode.participation;
      force[k] +=
          share[0] * gravityNormal
              + share[1] * gravityTangential
              - mode.moment[0] * whirlNormal
              - mode.stiffness(speed) * position[k]
              - mode.damping * rate[k];
      normal -= share[0] * force[k];
      tangential -= share[1] * (force[k] - spin * position[k]);
      normalArm -= mode.moment[0] * (force[k] + spin * position[k]);
      tangentialArm -= mode.moment[1] * force[k];
      coriolis += 2 * speed * share[1] * rate[k];
      shifted += share[0] * position[k];
    }
    axes.addLoad(normal, tangential, normalArm, tangentialArm, hub);
    axes.add(0, 0, coriolis, hub, 0);
    hub[4] -= shifted * motion.gravity[2];
    hub[5] += shifted * motion.gravity[1];
  }

  /** Bends the blade to where the forces on its modes balance. */
  void settle(double speed) {
    for (int k = 0; k < modes.length; k++) {
      position[k] += 0.7 * force[k] / modes[k].stiffness(speed);
    }
  }

  /** Writes the vector of the hub that couples a mode's acceleration with the hub's. */
  void coupling(int k, double[] out) {
    Arrays.fill(out, 0);
    PitchedMode mode = modes[k];
    axes.addLoad(mode.participation[0], mode.participation[1], mode.moment[0], mode.moment[1], out);
  }

  void accelerate(double[] hub) {
    double normal = axes.normal(hub, 0);
    double tangential = axes.tangential(hub, 0);
    double normalPerRadius = -axes.tangential(hub, 3);
    double tangentialPerRadius = axes.normal(hub, 3) + axes.cosCone * hub[SPIN];
    for (int k = 0; k < modes.length; k++) {
      PitchedMode mode = modes[k];
      acceleration[k] =
          force[k]
              - mode.participation[0] * normal
              - mode.participation[1] * tangential
              - mode.moment[0] * normalPerRadius
              - mode.moment[1] * tangentialPerRadius;
    }
    whirlNormal += normalPerRadius;
    whirlTangential += tangentialPerRadius;
  }

  void advance(double step) {
    if (modes.length > 0) {
      flips = acceleration[0] * lastAcceleration < -NOISE ? flips + 1 : 0;
      lastAcceleration = acceleration[0];
    }
    for (int k = 0; k < modes.length; k++) {
      halfStepRate[k] += step * acceleration[k];
      position[k] += step * halfStepRate[k];
      rate[k] = halfStepRate[k] + 0.5 * step * acceleration[k];
    }
  }

  /** The tip's deflection: part 0 is out of the rotor's plane, and part 1 along its turning. */
  public double tipDeflection(int part) {
    double sum = 0;
    for (int k = 0; k < modes.length; k++) {
      sum += modes[k].tip[part] * position[k];
    }
    return sum;
  }

  /** Writes the tip's place, from the apex and in the shaft's axes. */
  public void tip(double[] out) {
    double shortening = 0;
    for (int j = 0; j < COUNT; j++) {
      shortening += 0.5 * slope[j] * slope[j] * model.elements[j].width;
    }
    Arrays.fill(out, 0);
    double reach = model.design.radius() - shortening;
    axes.add(tipDeflection(0) - model.tipPrebend, tipDeflection(1), reach, out, 0);
  }

  /**
   * The root's moment from all forces on the blade that point as a part of the tip's deflection.
   */
  public double rootMoment(int part, HubMotion motion, double[] hubAcceleration) {
    double[] mass = model.blade.moments;
    double hub = model.design.hubRadius();
    double felt =
        part == 0
            ? axes.normal(hubAcceleration, 0) - axes.normal(motion.gravity, 0)
            : axes.tangential(hubAcceleration, 0) - axes.tangential(motion.gravity, 0);
    double moment =
        (part == 0 ? airNormal : airTangential)
            - (mass[1] - hub * mass[0]) * felt
            - (mass[2] - hub * mass[1]) * (part == 0 ? whirlNormal : whirlTangential);
    double spin = motion.velocity[SPIN] * motion.velocity[SPIN];
    double hanging = axes.spanwise(motion.gravity, 0);
    for (int k = 0; k < modes.length; k++) {
      double share = modes[k].participation[part];
      double aboutRoot = modes[k].moment[part] - hub * share;
      double flung = part == 0 ? modes[k].moment[0] : hub * share;
      moment -= aboutRoot * acceleration[k] + (spin * flung + hanging * share) * position[k];
    }
    return moment;
  }
}
