package org.leeway.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.leeway.model.turbine.Turbine;
import org.leeway.parallel.Progress;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.data.Data;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code leeway simulate}. */
@Command(
    name = "simulate",
    description = "Run the built-in simulator once, and write OpenFAST's channels to a file.")
final class SimulateCommand implements Callable<Integer> {
  /** The extreme wind model of IEC 61400-1. */
  private static final double STORM_SHEAR = 0.11;

  private static final double STORM_TURBULENCE = 0.11;
  private static final double LONGEST = 10_800;

  private final LeewayCommand root;
  private final Map<String, Double> conditions = new HashMap<>();

  @Mixin SimulatedTurbine models = new SimulatedTurbine();

  @Option(
      names = "--wind",
      required = true,
      paramLabel = "U",
      description = "Mean at the hub, m/s.")
  double wind;

  @Option(
      names = "--ti",
      paramLabel = "FRACTION",
      description = "Turbulence intensity; by default the site's normal one, or 0.11 if parked.")
  Optional<Double> turbulence = Optional.empty();

  @Option(
      names = "--shear",
      paramLabel = "EXPONENT",
      description = "Of the wind profile; by default the site's, or 0.11 if parked.")
  Optional<Double> shear = Optional.empty();

  @Option(names = "--yaw", paramLabel = "DEG", description = "The wind's direction from the rotor.")
  Optional<Double> yaw = Optional.empty();

  @Option(names = "--hs", paramLabel = "H", description = "Significant wave height, m.")
  Optional<Double> waveHeight = Optional.empty();

  @Option(names = "--tp", paramLabel = "T", description = "Peak period, s.")
  Optional<Double> peakPeriod = Optional.empty();

  @Option(names = "--wave-direction", paramLabel = "DEG", description = "From the wind's.")
  Optional<Double> waveDirection = Optional.empty();

  @Option(names = "--current", paramLabel = "V", description = "Speed at the surface, m/s.")
  Optional<Double> current = Optional.empty();

  @Option(names = "--parked", description = "Idle with feathered blades.")
  boolean parked;

  @Option(names = "--grid-loss", paramLabel = "S", description = "Lose the grid at this time.")
  Optional<Double> gridLoss = Optional.empty();

  @Option(names = "--seed", paramLabel = "N", description = "Of wind and waves; 1 by default.")
  long seed = 1;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Seconds to write, after a start-up of 60 s; 600 by default.")
  double duration = 600;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE.outb",
      description = "What to write.")
  Path out = Path.of("");

  SimulateCommand(LeewayCommand root) {
    this.root = root;
  }

  @Override
  public Integer call() {
    Simulator simulator =
        Services.all(Simulator.class).stream()
            .filter(each -> each.name().equals("built-in"))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("The installation lacks its simulator"));
    Simulation simulation = simulation();
    long start = System.nanoTime();
    try {
      simulator.check(simulation);
    } catch (SimulationException refusal) {
      throw BadInput.of("--turbine", refusal.getMessage());
    }
    long prepared = System.nanoTime();
    ChannelTable run;
    try {
      run = simulator.simulate(simulation, Progress.NONE);
    } catch (SimulationException failure) {
      root.terminal.err().println("error: " + failure.getMessage());
      answer(
          Data.builder().put("status", Status.FAILED.key()).put("message", failure.getMessage()));
      return LeewayCommand.NO_ANSWER;
    }
    double seconds = (System.nanoTime() - prepared) / 1e9;
    write(simulator, simulation, run);
    run.warnings().forEach(warning -> root.terminal.err().println("warning: " + warning));
    root.terminal.err().println("note: " + simulator.caveat());
    answer(
        Data.builder()
            .put("status", Status.OK.key())
            .put("simulator", simulator.name())
            .put("file", out.toString())
            .put("rows", run.rows())
            .put("water_depth", simulation.environment().getWaterDepth())
            .put("seconds", seconds)
            .put("preparation_seconds", (prepared - start) / 1e9)
            .put("caveat", simulator.caveat())
            .putTexts("warnings", run.warnings()));
    if (!root.json) {
      root.terminal
          .out()
          .println(
              ("Wrote " + run.channels().size() + " channels of " + run.rows() + " rows to " + out)
                  + (", simulated in " + NumberText.of(seconds, 2) + " s at a water depth of ")
                  + (simulation.environment().getWaterDepth() + "."));
    }
    return LeewayCommand.DONE;
  }

  private Simulation simulation() {
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".outb") || Files.isDirectory(out)) {
      throw BadInput.of("--out", "Give the name of a file that ends in .outb.");
    }
    if (!(duration >= 0.1 && duration <= LONGEST)) {
      throw BadInput.of("--duration", "Give from 0.1 to 10800 seconds.");
    }
    if (waveHeight.orElse(0.0) > 0 && peakPeriod.filter(tp -> tp >= 1 && tp <= 60).isEmpty()) {
      throw BadInput.of("--tp", "Give the peak period of the waves, from 1 to 60 s.");
    }
    put("--wind", Condition.WIND_SPEED, Optional.of(wind));
    if (parked) {
      conditions.put(Condition.PARKED.name(), 1.0);
      conditions.put(Condition.TURBULENCE_INTENSITY.name(), STORM_TURBULENCE);
      conditions.put(Condition.SHEAR_EXPONENT.name(), STORM_SHEAR);
    }
    put("--ti", Condition.TURBULENCE_INTENSITY, turbulence);
    put("--shear", Condition.SHEAR_EXPONENT, shear);
    put("--yaw", Condition.YAW_ERROR, yaw.map(Math::toRadians));
    put("--hs", Condition.WAVE_HEIGHT, waveHeight);
    put("--tp", Condition.PEAK_PERIOD, peakPeriod);
    put("--wave-direction", Condition.WAVE_DIRECTION, waveDirection.map(Math::toRadians));
    put("--current", Condition.CURRENT_SPEED, current);
    put("--grid-loss", Condition.GRID_LOSS, gridLoss.map(time -> 1.0));
    put("--grid-loss", Condition.GRID_LOSS_TIME, gridLoss);
    Turbine turbine = models.turbine();
    return Simulation.of(turbine, models.site(turbine), duration)
        .withConditions(conditions)
        .withSeed(seed);
  }

  private void put(String option, Condition condition, Optional<Double> value) {
    if (value.isPresent()) {
      if (!Double.isFinite(value.get()) || !condition.range().contains(value.get())) {
        throw BadInput.of(option, "Give a number that is " + condition.range() + ".");
      }
      conditions.put(condition.name(), value.get());
    }
  }

  private void write(Simulator simulator, Simulation simulation, ChannelTable run) {
    String description = simulation.turbine().getName() + ", seed " + seed + ". ";
    try {
      OutbFile.write(out, description + simulator.caveat(), run);
    } catch (IOException unwritable) {
      throw BadInput.of("--out", out + " cannot be written. Choose another place.");
    }
  }

  private void answer(Data.Builder answer) {
    if (root.json) {
      root.terminal.out().println(answer.build().toJson());
    }
  }
}
