package org.leeway.coupled.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.leeway.coupled.internal.body.Shapes;
import org.leeway.coupled.internal.body.Structure;
import org.leeway.coupled.internal.model.RunFailure;
import org.leeway.coupled.internal.model.Scenario;
import org.leeway.coupled.internal.model.Wind;
import org.leeway.coupled.internal.rotor.Schedule;

/** Moves a turbine to where its mean loads hold it, since a floater takes minutes to get there. */
final class Equilibrium {
  private static final int MOST_ITERATIONS = 200;
  private static final double NUDGE = 1e-5;

  /** The longest move in one iteration, in metres; a radian counts as 100 m. */
  private static final double LONGEST_MOVE = 5;

  /** About the share of the hub's turbulence that is left in the mean over the rotor. */
  private static final double ROTOR_AVERAGE = 0.7;

  /** In metres, from the stated draft. */
  private static final double MOST_HEAVE = 5;

  private Equilibrium() {}

  static void find(Dynamics dynamics, Scenario scenario) {
    Schedule schedule = dynamics.machine.schedule;
    double thrust = scenario.parked() ? 0 : mean(schedule::thrust, scenario);
    double torque = scenario.parked() ? 0 : mean(schedule::torque, scenario);
    double[] place = dynamics.position;
    int free = place.length - 1;
    double[] force = new double[place.length];
    double[] nudged = new double[place.length];
    double[] reach = reaches(dynamics);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      dynamics.restingForces(place, thrust, torque, force);
      double[][] stiffness = new double[free][free];
      for (int j = 0; j < free; j++) {
        double[] moved = place.clone();
        moved[j] += NUDGE;
        dynamics.restingForces(moved, thrust, torque, nudged);
        for (int i = 0; i < free; i++) {
          stiffness[i][j] = (force[i] - nudged[i]) / NUDGE;
        }
      }
      DecompositionSolver solver =
          new LUDecomposition(new Array2DRowRealMatrix(stiffness, false)).getSolver();
      if (!solver.isNonSingular()) {
        break;
      }
      double[] move = solver.solve(new ArrayRealVector(force, 0, free)).toArray();
      double longest = 0;
      for (int i = 0; i < free; i++) {
        longest = Math.max(longest, Math.abs(move[i]) * reach[i]);
      }
      for (int i = 0; i < free; i++) {
        place[i] += move[i] * Math.min(1, LONGEST_MOVE / longest);
      }
      if (longest < 1e-4) {
        requireAfloat(dynamics);
        return;
      }
    }
    throw new RunFailure(
        "The turbine finds no rest under its mean loads: it sinks, drifts off or falls over. Check"
            + " its masses, its hull and its moorings.");
  }

  /** The hull's volume, added mass and wave loads are those of its stated draft. */
  private static void requireAfloat(Dynamics dynamics) {
    Structure structure = dynamics.machine.structure;
    double heave = structure.shapes.floating() ? dynamics.position[structure.shapes.heave()] : 0;
    if (Math.abs(heave) > MOST_HEAVE) {
      throw new RunFailure(
          String.format(
              Locale.ROOT,
              "The floater rests %.1f m %s its draft. Change its ballast, so that it floats there.",
              Math.abs(heave),
              heave > 0 ? "above" : "below"));
    }
  }

  private static double[] reaches(Dynamics dynamics) {
    Shapes shapes = dynamics.machine.structure.shapes;
    double[] reach = new double[shapes.size()];
    Arrays.fill(reach, 1);
    if (shapes.floating()) {
      reach[1] = 100;
      reach[shapes.count() + 1] = 100;
      reach[shapes.heave() + 1] = 100;
    }
    return reach;
  }

  /** A steady load averaged over the turbulence, which flattens the peak at rated wind. */
  private static double mean(DoubleUnaryOperator load, Scenario scenario) {
    Wind wind = scenario.wind();
    double facing = Math.abs(StrictMath.cos(scenario.yawError()));
    double speed = wind.speed() + wind.gust().speed(-scenario.startUp());
    double sum = 0;
    double weights = 0;
    for (double u = -3; u <= 3; u += 0.25) {
      double weight = StrictMath.exp(-u * u / 2);
      sum += weight * load.applyAsDouble(facing * (speed + ROTOR_AVERAGE * wind.deviation() * u));
      weights += weight;
    }
    return sum / weights;
  }
}
