package org.leeway.coupled.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.leeway.coupled.internal.body.Small;
import org.leeway.coupled.internal.model.RunFailure;
import org.leeway.coupled.internal.rotor.HubMotion;
import org.leeway.coupled.internal.rotor.TurningRotor;
import org.leeway.linear.Cholesky;

/**
 * Chooses the time step h. Central differences with an extrapolated velocity are stable while 4 M -
 * h^2 K - 4 h C is positive definite, where C is above all the air's damping of the blades.
 */
final class TimeStep {
  /** In place of the 4, as a margin. */
  private static final double LIMIT = 3.6;

  private static final double OVERSPEED = 1.3;
  private static final int MOST_SUBSTEPS = 200;

  private TimeStep() {}

  /** The number of steps in one row of the output. */
  static int substeps(Machine machine) {
    for (int count = 2; count <= MOST_SUBSTEPS; count += 1 + count / 10) {
      double step = Recorder.STEP / count;
      if (DoubleStream.of(0, Math.PI / 4, Math.PI / 2).allMatch(p -> isStable(machine, step, p))) {
        return count;
      }
    }
    throw new RunFailure(
        "A part of the turbine is too light or too stiff to follow in time. Check the masses and"
            + " stiffnesses of its hub, blades and tower.");
  }

  private static boolean isStable(Machine machine, double step, double pitch) {
    Nacelle nacelle = new Nacelle(machine.rotor, machine.structure, 0);
    TurningRotor rotor = new TurningRotor(machine.rotor, true, machine.structure::diameter);
    rotor.turnTo(0, pitch);
    List<double[]> couplings = rotor.couplings();
    double[] frequencies = machine.rotor.bladeFrequencies();
    double[][] mass = machine.mass(nacelle, nacelle.mass);
    int own = mass.length;
    double[][] margin = new double[own + couplings.size()][own + couplings.size()];
    for (int i = 0; i < own; i++) {
      for (int j = 0; j < own; j++) {
        double resisting =
            step * machine.structure.stiffness[i][j] + 4 * machine.structure.damping[i][j];
        margin[i][j] = LIMIT * mass[i][j] - step * resisting;
      }
    }
    for (int k = 0; k < couplings.size(); k++) {
      double[] coupling = new double[own];
      Small.addTransposed(nacelle.toHub, couplings.get(k), coupling);
      for (int i = 0; i < own; i++) {
        margin[i][own + k] = LIMIT * coupling[i];
      }
      int mode = k % frequencies.length;
      margin[own + k][own + k] = LIMIT - step * step * frequencies[mode] * frequencies[mode];
    }
    for (double[] damper : rotor.dampers(OVERSPEED * machine.schedule.control().ratedSpeed())) {
      double[] all = new double[margin.length];
      Small.addTransposed(nacelle.toHub, damper, all);
      System.arraycopy(damper, HubMotion.SIZE, all, own, couplings.size());
      Small.addOuter(-4 * step, all, all, margin);
    }
    return Cholesky.inPlace(margin).isPresent();
  }
}
