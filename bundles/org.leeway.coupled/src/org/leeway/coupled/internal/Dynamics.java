package org.leeway.coupled.internal;

import static org.leeway.coupled.internal.rotor.HubMotion.SIZE;
import static org.leeway.coupled.internal.rotor.HubMotion.SPIN;

import org.leeway.coupled.internal.body.SeaLoads;
import org.leeway.coupled.internal.body.Small;
import org.leeway.coupled.internal.body.Structure;
import org.leeway.coupled.internal.body.TowerDrag;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.field.WindField;
import org.leeway.coupled.internal.model.Scenario;
import org.leeway.coupled.internal.rotor.Controller;
import org.leeway.coupled.internal.rotor.HubMotion;
import org.leeway.coupled.internal.rotor.TurningRotor;
import org.leeway.linear.Cholesky;

/**
 * The state of one run and its equations of motion, stepped by central differences. The blades'
 * modes are eliminated from the mass matrix, so all accelerations are found together.
 */
final class Dynamics {
  /** The mass matrix is inverted anew when the pitch has changed by this much. */
  private static final double PITCH_TOLERANCE = Math.toRadians(1);

  final Machine machine;
  final Nacelle nacelle;
  final WindField wind;
  final SeaLoads sea;
  final TowerDrag towerDrag;
  final TurningRotor rotor;
  final Controller controller;
  final HubMotion motion = new HubMotion();
  final double[] position;
  final double[] velocity;
  final double[] acceleration;
  final double[] hubLoad = new double[SIZE];
  final double[] hubAcceleration = new double[SIZE];

  /** The mass that a load on the hub meets at once, before the blades' stiffness acts. */
  double[][] hubMass;

  private final Structure structure;
  private final double step;
  private final double[] halfStepVelocity;
  private final double[] force;
  private final double[][] inverseMass;

  private double massPitch = Double.POSITIVE_INFINITY;

  Dynamics(Machine machine, Scenario scenario, WindField wind, WaveTrain waves, double step) {
    this.machine = machine;
    this.wind = wind;
    this.step = step;
    structure = machine.structure;
    nacelle = new Nacelle(machine.rotor, structure, scenario.yawError());
    sea = machine.seaLoads(scenario.sea(), waves);
    towerDrag = new TowerDrag(structure, wind, machine.rotor.design().airDensity());
    rotor = new TurningRotor(machine.rotor, scenario.parked(), structure::diameter);
    int size = structure.shapes.size();
    position = new double[size];
    velocity = new double[size];
    halfStepVelocity = new double[size];
    acceleration = new double[size];
    force = new double[size];
    inverseMass = new double[size][size];

    hubMass = nacelle.mass;
    wind.seek(-scenario.startUp());
    double through = wind.overRotor() * Math.abs(StrictMath.cos(scenario.yawError()));
    controller =
        new Controller(machine.schedule, step, through, scenario.parked(), scenario.gridLossTime());
    velocity[size - 1] = scenario.parked() ? 0 : machine.schedule.speed(through);
    halfStepVelocity[size - 1] = velocity[size - 1];
  }

  /** Writes the generalised forces at rest, in the mean wind and current, under a rotor's loads. */
  void restingForces(double[] place, double thrust, double torque, double[] out) {
    double[] still = new double[place.length];
    nacelle.place(place, still, motion);
    nacelle.weigh(motion, hubLoad);
    hubLoad[0] += thrust;
    hubLoad[3] += torque;
    structureForces(place, still, out);
    nacelle.addLoads(hubLoad, place, out);
    towerDrag.addLoads(false, still, out);
    sea.addLoads(0, 0, place, still, out);
  }

  /** Settles the blades and their wake, with the structure where it is. */
  void settle() {

    nacelle.place(position, velocity, motion);
    rotor.turnTo(motion.azimuth, controller.pitch());
    rotor.settle(motion, wind);
  }

  /** Finds the loads and accelerations at a time, with the waves faded by a factor. */
  void evaluate(double time, double strength) {
    wind.seek(time);
    nacelle.place(position, velocity, motion);
    controller.update(time, motion.velocity[SPIN], rotor.meanWind(), motion.velocity[4]);
    rotor.turnTo(motion.azimuth, controller.pitch());
    if (Math.abs(controller.pitch() - massPitch) > PITCH_TOLERANCE) {
      invertMass();
    }
    nacelle.weigh(motion, hubLoad);
    rotor.addLoads(step, motion, wind, hubLoad);
    hubLoad[SPIN] -= controller.torque();
    structureForces(position, velocity, force);
    nacelle.addLoads(hubLoad, position, force);
    towerDrag.addLoads(true, velocity, force);
    sea.addLoads(time, strength, position, velocity, force);
    Small.multiply(inverseMass, force, acceleration);
    Small.multiply(nacelle.toHub, acceleration, hubAcceleration);
    rotor.accelerate(hubAcceleration);
  }

  /** Takes a step from the time of the last evaluation. */
  void advance() {
    for (int i = 0; i < position.length; i++) {
      halfStepVelocity[i] += step * acceleration[i];
      position[i] += step * halfStepVelocity[i];
      velocity[i] = halfStepVelocity[i] + 0.5 * step * acceleration[i];
    }
    rotor.advance(step);
    sea.advance();
  }

  private void structureForces(double[] place, double[] speed, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] =
          structure.lift[i]
              - Small.dot(structure.stiffness[i], place)
              - Small.dot(structure.damping[i], speed);
    }
  }

  /** With three or more blades, the result does not depend on the azimuth. */
  private void invertMass() {
    massPitch = controller.pitch();
    hubMass = Small.copy(nacelle.mass);
    for (double[] coupling : rotor.couplings()) {
      Small.addOuter(-1, coupling, coupling, hubMass);
    }
    Small.invert(Cholesky.inPlace(machine.mass(nacelle, hubMass)).orElseThrow(), inverseMass);
  }
}
