package org.leeway.steps.simulation.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.leeway.parallel.Progress;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.ProgramSimulator;
import org.leeway.simulation.PropertyVariation;
import org.leeway.simulation.RunReducer;
import org.leeway.simulation.RunRequest;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;
import org.leeway.simulation.SimulatorType;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Task;

/**
 * Turns requests into the tasks of one simulator.
 *
 * @param keys the texts for the deck, by key
 */
record SimulatorTasks(
    SimulatorType simulator,
    Simulation base,
    PropertyVariation variation,
    Map<String, Template> keys,
    RunReducer reducer,
    SettingValues step) {

  /** Has the simulator check all that is known before any run is asked for. */
  void check(List<Condition> conditions) {
    Map<String, Double> fixed =
        new HashMap<>(
            Map.of(RunReducer.DURATION, base.duration(), RunRequest.START_UP, base.startUp()));
    conditions.forEach(
        each -> each.defaultValue().ifPresent(value -> fixed.put(each.column(), value)));
    RunRequest known = RunRequest.of(fixed, base.seed());
    // A key's name can be checked without its value.
    Map<String, Double> values = TemplateFields.values(known);
    conditions.forEach(each -> values.putIfAbsent(each.column(), 1.0));
    checked(simulation(known).withKeys(filledKeys(values, known)));
  }

  Task task(RunRequest request) {
    if (simulator instanceof ProgramSimulator program) {
      Map<String, String> filled = filledKeys(TemplateFields.values(request), request);
      return Task.ofProgram(
          request.toString(),
          new DeckRun(program, checked(simulation(request).withKeys(filled)), reducer, step));
    }
    // The models are copied by the task, so that only those of the runs under way are held.
    return Task.of(request.toString(), progress -> simulate(simulation(request), progress));
  }

  private Data simulate(Simulation simulation, Progress progress) {
    ChannelTable run = refusing(() -> ((Simulator) simulator).simulate(simulation, progress));
    return reducer.reduce(run, Double.NEGATIVE_INFINITY, simulation.duration());
  }

  private Simulation simulation(RunRequest request) {
    Map<String, Double> values = request.values();
    Map<String, Double> conditions = new HashMap<>();
    for (Condition condition : simulator.conditions()) {
      Double value = values.get(condition.column());
      if (value != null) {
        conditions.put(condition.name(), value);
      }
    }
    Simulation one =
        base.withConditions(conditions)
            .withSeed(request.seed())
            .withStartUp(SourceSettings.startUpOf(request))
            .withDuration(SourceSettings.durationOf(request));
    one =
        base.findTurbine()
            .map(model -> variation.apply(model, values))
            .map(one::withTurbine)
            .orElse(one);
    return base.findEnvironment()
        .map(model -> variation.apply(model, values))
        .map(one::withEnvironment)
        .orElse(one);
  }

  private Map<String, String> filledKeys(Map<String, Double> values, RunRequest request) {
    Map<String, String> filled = new LinkedHashMap<>();
    keys.forEach((key, template) -> filled.put(key, template.fill(values, request.seed())));
    return filled;
  }

  private Simulation checked(Simulation simulation) {
    return refusing(
        () -> {
          simulator.check(simulation);
          return simulation;
        });
  }

  /** Passes a simulator's refusal on as the step's. */
  static <T> T refusing(Supplier<T> call) {
    try {
      return call.get();
    } catch (SimulationException refusal) {
      throw new StepException(refusal.getMessage());
    }
  }
}
