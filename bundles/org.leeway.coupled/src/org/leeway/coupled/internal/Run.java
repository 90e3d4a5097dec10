package org.leeway.coupled.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.leeway.coupled.RunFailure;
import org.leeway.coupled.Scenario;
import org.leeway.coupled.Sea;
import org.leeway.coupled.Wind;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.field.WindField;
import org.leeway.coupled.internal.rotor.HubMotion;
import org.leeway.parallel.Progress;
import org.leeway.series.ChannelTable;

/** One run from its start-up to its end. */
public final class Run {
  /** Rotations are taken to second order, which is doubtful beyond the first lean. */
  private static final double DOUBTFUL_LEAN = Math.toRadians(15);

  private static final double MOST_LEAN = Math.toRadians(45);

  /** Above this share of the rated speed, the run has diverged or the rotor has run away. */
  private static final double MOST_SPEED = 3;

  private final Scenario scenario;
  private final Dynamics dynamics;
  private final Recorder recorder;
  private final int substeps;
  private final double step;
  private double lean;

  /** A run in a given wind and given waves, at rest in its mean position. */
  public Run(Machine machine, Scenario scenario, WindField wind, WaveTrain waves) {
    this.scenario = scenario;
    substeps = machine.substeps;
    step = Recorder.STEP / substeps;
    dynamics = new Dynamics(machine, scenario, wind, waves, step);
    recorder = new Recorder(dynamics);
    Equilibrium.find(dynamics, scenario);
  }

  /** A run in the wind and waves of its seed. */
  public static Run of(Machine machine, Scenario scenario) {
    WindField wind =
        WindField.of(
            scenario, machine.rotor.design().radius(), machine.rotor.nacelle().hubHeight());
    WaveTrain waves =
        machine.depth() > 0
            ? WaveTrain.of(scenario, machine.depth())
            : new WaveTrain(new double[0][], scenario.period(), 0);
    return new Run(machine, scenario, wind, waves);
  }

  /** The channels that a turbine gives, besides the time. */
  public static List<String> channels(Machine machine) {
    return of(machine, new Scenario(Wind.CALM, Sea.STILL, 0, true, 0, 0, 1, 0)).recorder.names();
  }

  /** Moves a coordinate from its rest, for a free decay. */
  public Run displace(int coordinate, double by) {
    dynamics.position[coordinate] += by;
    return this;
  }

  /** Simulates it, and keeps the channels named, or all if none is. */
  public ChannelTable simulate(Collection<String> wanted, Progress progress) {
    int rows = (int) Math.ceil(scenario.duration() / Recorder.STEP - 1e-6) + 1;
    int first = -(int) Math.round(scenario.startUp() / Recorder.STEP);
    recorder.keep(wanted, rows);
    dynamics.settle();
    for (int row = first; row < rows; row++) {
      takeRow(row);
      if (row % 500 == 0) {
        progress.checkCancelled();
        progress.report((double) (row - first) / (rows - first));
      }
    }
    List<String> warnings = new ArrayList<>(dynamics.rotor.warnings());
    if (lean > DOUBTFUL_LEAN) {
      warnings.add(
          "The tower leant or yawed by more than 15 deg, where the simulator's small angles and"
              + " linear buoyancy are doubtful.");
    }
    return ChannelTable.of(recorder.channels(rows)).withWarnings(warnings);
  }

  private void takeRow(int row) {
    for (int k = 0; k < substeps; k++) {
      double time = row * Recorder.STEP + k * step;
      dynamics.evaluate(time, waveStrength(time));
      if (k == 0 && row >= 0) {
        recorder.record(row);
      }
      requireSound(time);
      dynamics.advance();
    }
  }

  /** Waves that began at once would set a floater swinging, so they grow over half the start-up. */
  private double waveStrength(double time) {
    if (time >= -scenario.startUp() / 2) {
      return 1;
    }
    double share = 2 + 2 * time / scenario.startUp();
    return share * share * (3 - 2 * share);
  }

  private void requireSound(double time) {
    double[] top = dynamics.nacelle.top;
    double now = Math.sqrt(top[3] * top[3] + top[4] * top[4] + top[5] * top[5]);
    lean = now > lean ? now : lean;
    double speed = Math.abs(dynamics.motion.velocity[HubMotion.SPIN]);
    double fastest = MOST_SPEED * dynamics.machine.schedule.control().ratedSpeed();
    if (!(now < MOST_LEAN && speed < fastest && dynamics.rotor.isSound())) {
      String what =
          now >= MOST_LEAN
              ? "The turbine capsized or fell over"
              : speed >= fastest ? "The rotor ran away" : "The blades' motion diverged";
      throw new RunFailure(
          String.format(
              Locale.ROOT, "%s at %.1f s. Check the turbine and its controller.", what, time));
    }
  }
}
