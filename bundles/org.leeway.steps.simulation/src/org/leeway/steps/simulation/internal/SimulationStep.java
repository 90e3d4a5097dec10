package org.leeway.steps.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Turbine;
import org.leeway.parallel.Progress;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;
import org.leeway.step.Figure;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskResult;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Runs a simulator for several seeds. */
@Component
public final class SimulationStep implements StepType {
  private static final String ID = "org.leeway.simulation";
  private static final SettingSpec<Turbine> TURBINE =
      SettingSpec.element(
          "turbine", "Turbine", "The turbine, in this study or in a linked file.", Turbine.class);
  private static final SettingSpec<Environment> ENVIRONMENT =
      SettingSpec.element(
          "environment", "Site", "The site, in this study or in a linked file.", Environment.class);
  private static final SettingSpec<Long> SEEDS =
      SettingSpec.integer("seeds", "Number of seeds", "How many simulations to run.")
          .within(Range.closed(1, 10_000))
          .withDefault("6");
  private static final SettingSpec<Long> SEED =
      SettingSpec.integer("seed", "First seed", "Each further simulation takes the next number.")
          .withDefault("1");
  private static final SettingSpec<String> CHANNELS =
      SettingSpec.text("channels", "Channels", "Names with commas between; all if left blank.")
          .optional();
  private static final Output<Data> STATISTICS =
      Output.of(
          "statistics",
          PortType.of("org.leeway.channel-statistics", "channel statistics", Data.class)
              .storedAs(Function.identity(), Function.identity()),
          "The statistics of each channel over the sound runs.");

  private final Simulators<Simulator> simulators;
  private final SettingSpec<String> choice;
  private final StepDescription description;

  @Activate
  public SimulationStep(
      @Reference(
              name = "simulators",
              cardinality = ReferenceCardinality.AT_LEAST_ONE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<Simulator> installed) {
    simulators = new Simulators<>(installed);
    choice = simulators.choice("");
    description =
        StepDescription.builder(ID, "Simulation")
            .category(SourceSettings.CATEGORY)
            .help(
                "Simulates a turbine in one state of wind and sea for several seeds, and gives the"
                    + " statistics of its channels. A run that fails, stops short or is not finite"
                    + " enters no statistic, and running again repeats only such runs.")
            .settings(choice, TURBINE, ENVIRONMENT, ConditionTable.SETTING)
            .settings(SourceSettings.DURATION, SEEDS, SEED, CHANNELS)
            .outputs(STATISTICS)
            .build();
  }

  @Override
  public StepDescription description() {
    return description;
  }

  @Override
  public String externalVersions(Data settings) {
    return simulators.versionOf(settings.text(choice.name()));
  }

  @Override
  public void check(StepSetup setup) {
    Simulator simulator = simulators.get(setup.get(choice));
    try {
      simulator.check(simulation(setup, ConditionTable.read(setup, simulator.conditions())));
    } catch (SimulationException refusal) {
      throw new StepException(refusal.getMessage());
    }
  }

  @Override
  public StepResult run(StepContext context) {
    Simulator simulator = simulators.get(context.get(choice));
    Map<String, Double> conditions = ConditionTable.read(context, simulator.conditions());
    Simulation first = simulation(context, conditions);
    Data.Builder values = Data.builder();
    conditions.forEach((name, value) -> values.put(name, value.doubleValue()));
    // Asked before anything runs: results of an unknown version must not be stored.
    Data setting =
        Data.builder()
            .put("simulator", simulator.name())
            .put("simulator_version", simulator.externalVersions())
            .put("conditions", values.build())
            .put("duration", first.duration())
            .put("seed", first.seed())
            .build();
    List<Task> tasks = new ArrayList<>();
    for (long index = 0; index < context.get(SEEDS); index++) {
      Simulation one = first.withSeed(first.seed() + index);
      tasks.add(Task.of("seed " + one.seed(), progress -> simulate(simulator, one, progress)));
    }
    return result(
        first,
        context.execute(tasks),
        StepResult.builder(ID).data(setting).caveat(simulator.caveat()));
  }

  private static Simulation simulation(StepSetup setup, Map<String, Double> conditions) {
    return Simulation.of(
            setup.get(TURBINE), setup.get(ENVIRONMENT), setup.get(SourceSettings.DURATION))
        .withConditions(conditions)
        .withChannels(setup.items(CHANNELS))
        .withSeed(setup.get(SEED));
  }

  private static Data simulate(Simulator simulator, Simulation simulation, Progress progress) {
    try {
      return RunStatistics.of(simulation, simulator.simulate(simulation, progress));
    } catch (SimulationException failure) {
      throw new StepException(failure.getMessage());
    }
  }

  private static StepResult result(
      Simulation first, List<TaskResult> outcomes, StepResult.Builder result) {
    List<Data> runs = new ArrayList<>();
    List<Data> sound = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (TaskResult outcome : outcomes) {
      long seed = first.seed() + runs.size();
      Data data = outcome.data().orElse(Data.EMPTY);
      data.texts("warnings").forEach(result::warning);
      if (outcome.data().isPresent()) {
        sound.add(data.object("channels"));
      } else {
        failures.add("Seed " + seed + ": " + outcome.reason());
      }
      runs.add(
          Data.builder()
              .put("seed", seed)
              .put("status", (outcome.data().isPresent() ? Status.OK : Status.FAILED).key())
              .put("reason", outcome.reason())
              .put("channels", data.object("channels"))
              .build());
    }
    Data channels = sound.isEmpty() ? Data.EMPTY : SeedStatistics.of(sound);
    result
        .headline(
            sound.size() + " of " + runs.size() + (runs.size() == 1 ? " run" : " runs") + " sound")
        .data(Data.builder().put("channels", channels).putObjects("runs", runs).build());
    if (!sound.isEmpty()) {
      result.output(STATISTICS, channels);
      first.channels().forEach(name -> addFigure(name, channels.object(name), result));
    }
    if (!failures.isEmpty()) {
      result.status(
          sound.isEmpty() ? Status.FAILED : Status.INCOMPLETE,
          failures.size() + " of " + runs.size() + " failed. " + failures.get(0));
    }
    return result.build();
  }

  private static void addFigure(String name, Data channel, StepResult.Builder result) {
    String key = name + "_mean_max";
    result
        .data(Data.builder().put(key, channel.number("mean_max")).build())
        .figures(new Figure(key, "Mean of the maxima of " + name, channel.text("unit"), false));
  }
}
