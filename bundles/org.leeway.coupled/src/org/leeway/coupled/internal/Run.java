package org.leeway.coupled.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.leeway.coupled.internal.field.WaveTrain;
import org.leeway.coupled.internal.field.WindField;
import org.leeway.coupled.internal.model.RunFailure;
import org.leeway.coupled.internal.model.Scenario;
import org.leeway.coupled.internal.model.Sea;
import org.leeway.coupled.internal.model.Wind;
import org.leeway.coupled.internal.rotor.HubMotion;
import org.leeway.coupled.internal.rotor.RotorModel;
import org.leeway.parallel.Progress;
import org.leeway.series.ChannelTable;

/** One run from its start-up to its end. */
public final class Run {
  /** Rotations are taken to second order, which is doubtful beyond the first lean. */
  private static final double DOUBTFUL_LEAN = Math.toRadians(15);

  private static final double MOST_LEAN = Math.toRadians(45);

  /** Above this share of the rated speed, the run has diverged or the rotor has run away. */
  private static final double MOST_SPEED = 3;

  /** A tip's deflections, over the blade's length. */
  private static final double DOUBTFUL_EDGEWISE = 0.03;

  private static final double MOST_BENDING = 0.4;
  private static final int MOST_CHATTER = 12;
  private static final int MOST_REFINEMENT = 4;

  private final Scenario scenario;
  private final Dynamics dynamics;
  private final Recorder recorder;
  private final int substeps;
  private final double step;
  private double lean;
  private double edgewise;

  /** A run at rest in its mean position, with so many steps in each row of its output. */
  public Run(Machine machine, Scenario scenario, WindField wind, WaveTrain waves, int substeps) {
    this.scenario = scenario;
    this.substeps = substeps;
    step = Recorder.STEP / substeps;
    dynamics = new Dynamics(machine, scenario, wind, waves, step);
    recorder = new Recorder(dynamics);
    Equilibrium.find(dynamics, scenario);
    dynamics.sea.restAt(dynamics.position, step);
  }

  /** A run in the wind and waves of its seed. */
  public static Run of(Machine machine, Scenario scenario, int substeps) {
    RotorModel rotor = machine.rotor;
    WindField wind = WindField.of(scenario, rotor.design().radius(), rotor.nacelle().hubHeight());
    WaveTrain waves =
        machine.depth() > 0
            ? WaveTrain.of(scenario, machine.depth())
            : new WaveTrain(new double[0][], scenario.period(), 0);
    return new Run(machine, scenario, wind, waves, substeps);
  }

  /** Simulates a scenario, and again with shorter steps if they prove too long for it. */
  public static ChannelTable simulate(
      Machine machine, Scenario scenario, Collection<String> wanted, Progress progress) {
    for (int factor = 1; factor <= MOST_REFINEMENT; factor *= 2) {
      Optional<ChannelTable> run =
          of(machine, scenario, factor * machine.substeps()).attempt(wanted, progress);
      if (run.isPresent()) {
        return run.get();
      }
    }
    throw new RunFailure(
        "The blades' motion diverged even with the shortest step. Check their mass and polars.");
  }

  /** The channels that a turbine gives, besides the time. */
  public static List<String> channels(Machine machine) {
    Scenario calm = new Scenario(Wind.CALM, Sea.STILL, 0, true, 0, 0, 1, 0);
    return of(machine, calm, machine.substeps()).recorder.names();
  }

  /** Starts with a coordinate away from its rest, as in a free decay. */
  public Run startAt(int coordinate, double value) {
    dynamics.position[coordinate] = value;
    return this;
  }

  /**
   * Simulates it, and keeps the channels named, or all if none is.
   *
   * @return nothing if the step is too long to be stable
   */
  public Optional<ChannelTable> attempt(Collection<String> wanted, Progress progress) {
    int rows = (int) Math.ceil(scenario.duration() / Recorder.STEP - 1e-6) + 1;
    int first = -(int) Math.round(scenario.startUp() / Recorder.STEP);
    recorder.keep(wanted, rows);
    dynamics.settle();
    for (int row = first; row < rows; row++) {
      takeRow(row);
      if (isUnstable()) {
        return Optional.empty();
      }
      requireSound(row * Recorder.STEP);
      if (row % 500 == 0) {
        progress.checkCancelled();
        progress.report((double) (row - first) / (rows - first));
      }
    }
    return Optional.of(ChannelTable.of(recorder.channels(rows)).withWarnings(warnings()));
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(dynamics.rotor.warnings());
    if (lean > DOUBTFUL_LEAN) {
      warnings.add(
          "The tower leant or yawed by more than 15 deg, where the simulator's small angles and"
              + " linear buoyancy are doubtful.");
    }
    if (scenario.parked() && edgewise > DOUBTFUL_EDGEWISE) {
      warnings.add(
          "The idling blades vibrate in stall, by more than 3 % of their length along the chord."
              + " Blade-element theory overstates this, so these loads are doubtful.");
    }
    return warnings;
  }

  private void takeRow(int row) {
    for (int k = 0; k < substeps; k++) {
      double time = row * Recorder.STEP + k * step;
      dynamics.evaluate(time, waveStrength(time));
      if (k == 0 && row >= 0) {
        recorder.record(row);
      }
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

  /** A slow instability shakes the blades for long; a quick one throws them at once. */
  private boolean isUnstable() {
    int chatter = dynamics.rotor.chatter();
    return chatter > MOST_CHATTER || (chatter > 1 && !(bending() < MOST_BENDING));
  }

  private double bending() {
    double sum = dynamics.rotor.largestDeflection(0) + dynamics.rotor.largestDeflection(1);
    return sum / dynamics.machine.rotor.design().length();
  }

  private void requireSound(double time) {
    double[] top = dynamics.nacelle.top;
    double now = Math.sqrt(top[3] * top[3] + top[4] * top[4] + top[5] * top[5]);
    lean = now > lean ? now : lean;
    double length = dynamics.machine.rotor.design().length();
    double edge = dynamics.rotor.largestDeflection(1) / length;
    edgewise = time >= 0 && edge > edgewise ? edge : edgewise;
    double speed = Math.abs(dynamics.motion.velocity[HubMotion.SPIN]);
    if (now >= MOST_LEAN) {
      throw failure("The turbine capsized or fell over", time, "its masses, hull and tower");
    }
    if (speed >= MOST_SPEED * dynamics.machine.schedule.control().ratedSpeed()) {
      throw failure("The rotor ran away", time, "its controller");
    }
    if (!(bending() < MOST_BENDING)) {
      throw failure("The blades' bending diverged", time, "their stiffness and the yaw error");
    }
  }

  private static RunFailure failure(String what, double time, String suspects) {
    return new RunFailure(
        String.format(Locale.ROOT, "%s at %.1f s. Check %s.", what, time, suspects));
  }
}
