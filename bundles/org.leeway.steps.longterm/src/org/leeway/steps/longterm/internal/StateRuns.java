package org.leeway.steps.longterm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.longterm.LongTermProblem;
import org.leeway.longterm.Sampler;
import org.leeway.longterm.States;
import org.leeway.parallel.Progress;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.simulation.Condition;
import org.leeway.simulation.LoadSource;
import org.leeway.simulation.RunReducer;
import org.leeway.simulation.RunRequest;
import org.leeway.simulation.Runs;
import org.leeway.site.SiteModel;
import org.leeway.site.SiteNames;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.jobs.TaskResult;
import org.leeway.units.Unit;

/** Has a load source simulate the states that a method asks for, and keeps the table of runs. */
final class StateRuns implements Sampler {
  static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "A row for each run: its state, seed and reduced values.");
  static final SettingSpec<Long> SEED =
      SettingSpec.integer(
              "seed",
              "Seed",
              "Of the choice of states and of the runs; the same seed gives the same digits.")
          .within(Range.closed(0, 1e6))
          .withDefault("1");

  /** Each value of the seed setting owns so many seeds of runs, half for each method. */
  static final int MOST_RUNS = 500_000;

  /** A site's variables that reach the source under another name. */
  private static final Map<String, String> CONVERTED =
      Map.of(
          SiteNames.TURBULENCE, Condition.TURBULENCE_INTENSITY.column(),
          SiteNames.ZERO_CROSSING_PERIOD, SiteNames.PEAK_PERIOD,
          SiteNames.WAVE_BEARING, SiteNames.WAVE_DIRECTION,
          SiteNames.WIND_DIRECTION, SiteNames.WAVE_DIRECTION);

  private final StepContext context;
  private final LoadSource source;
  private final LongTermProblem problem;
  private final ResistanceSetting resistance;
  private final long firstSeed;
  private final int budget;
  private final Map<String, Condition> conditions = new HashMap<>();
  private final List<double[]> rows = new ArrayList<>();
  private final List<TaskResult> outcomes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** For the method of this index, 0 or 1, so that a check shares no seed with what it checks. */
  StateRuns(
      StepContext context,
      LongTermProblem problem,
      ResistanceSetting resistance,
      int method,
      int budget) {
    this.context = context;
    this.problem = problem;
    this.resistance = resistance;
    this.budget = budget;
    source = context.input(LoadSource.INPUT);
    firstSeed = (2 * context.get(SEED) + method) * MOST_RUNS;
    source.conditions().forEach(condition -> conditions.put(condition.column(), condition));
    SiteModel site = problem.site();
    for (int axis = 0; axis < site.dimension(); axis++) {
      Condition condition = conditions.get(site.names().get(axis));
      Unit unit = site.units().get(axis);
      if (condition != null && !condition.unit().dimension().equals(unit.dimension())) {
        throw new StepException(
            ("The variable "
                    + condition.column()
                    + " "
                    + ResistanceSetting.hasUnit(unit)
                    + ", but the source's ")
                + (ResistanceSetting.hasUnit(condition.unit())
                    + ". Give both the same kind of unit."));
      }
    }
  }

  @Override
  public double[][] maxima(States states, int seeds) {
    int first = rows.size();
    List<RunRequest> requests = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      double[] state = states.state(i);
      Map<String, Double> values = conditionsOf(state, problem.regimes().get(states.regime()[i]));
      Optional<String> refusal = outOfRange(values);
      for (int k = 0; k < seeds; k++) {
        long seed = firstSeed + rows.size();
        if (refusal.isEmpty()) {
          places.add(rows.size());
          requests.add(RunRequest.of(values, seed));
        }
        rows.add(DoubleStream.concat(Arrays.stream(state), DoubleStream.of(seed)).toArray());
        outcomes.add(TaskResult.failure(refusal.orElse("")));
      }
    }
    Runs runs = Runs.execute(context, source, requests, share(first, requests.size()));
    IntStream.range(0, places.size())
        .forEach(run -> outcomes.set(places.get(run), runs.outcomes().get(run)));
    warnings.addAll(runs.warnings());
    double[] all = response().values();
    return IntStream.range(0, states.size())
        .mapToObj(i -> Arrays.copyOfRange(all, first + i * seeds, first + (i + 1) * seeds))
        .toArray(double[][]::new);
  }

  private Map<String, Double> conditionsOf(double[] state, String regime) {
    Map<String, Double> values = new HashMap<>(problem.site().conditions(state));
    Set<String> names = Set.copyOf(values.keySet());
    for (String name : names) {
      String converted = CONVERTED.getOrDefault(name, name);
      boolean passedOn = conditions.containsKey(converted) && names.contains(converted);
      if (!conditions.containsKey(name) && (passedOn || problem.site().indexOf(name) < 0)) {
        values.remove(name);
      }
    }
    if (!context.get(ProblemSettings.REGIMES).equals("all")
        && (conditions.containsKey(Condition.PARKED.column())
            || regime.equals(ProblemSettings.PARKED))) {
      values.put(Condition.PARKED.column(), regime.equals(ProblemSettings.PARKED) ? 1.0 : 0.0);
    }
    return values;
  }

  /** A state far out may be one that the source refuses. That loses it, not the whole analysis. */
  private Optional<String> outOfRange(Map<String, Double> values) {
    return source.conditions().stream()
        .filter(condition -> values.containsKey(condition.column()))
        .filter(
            condition ->
                !condition.range().contains(values.getOrDefault(condition.column(), Double.NaN)))
        .map(
            condition ->
                condition.column()
                    + " must be "
                    + condition.range()
                    + ", but is "
                    + NumberText.of(values.getOrDefault(condition.column(), Double.NaN))
                    + ".")
        .findFirst();
  }

  private Progress share(int done, int count) {
    return new Progress() {
      @Override
      public void report(double fraction) {
        context.progress().report(Math.min(1, (done + fraction * count) / budget));
      }

      @Override
      public boolean isCancelled() {
        return context.progress().isCancelled();
      }
    };
  }

  /** The response of every run so far. */
  Column response() {
    List<Column> columns = RunReducer.columns(outcomes);
    if (columns.isEmpty()) {
      throw new StepException("Every run failed. " + outcomes.get(0).reason());
    }
    Column column =
        DataTable.of(columns)
            .column(
                context.get(ProblemSettings.RESPONSE).strip(), Place.of(ProblemSettings.RESPONSE));
    resistance.require(column.name(), column.unit());
    return column;
  }

  int size() {
    return outcomes.size();
  }

  int failed() {
    return (int) outcomes.stream().filter(outcome -> outcome.data().isEmpty()).count();
  }

  /** The runs' own warnings, and one for those that failed. */
  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    IntStream.range(0, size())
        .filter(run -> outcomes.get(run).data().isEmpty())
        .findFirst()
        .ifPresent(
            run ->
                all.add(
                    failed()
                        + " of "
                        + size()
                        + " runs failed and are left out, which errs low if the largest responses are those that fail. Run "
                        + (run + 1)
                        + " was the first: "
                        + outcomes.get(run).reason()));
    return all;
  }

  DataTable table() {
    SiteModel site = problem.site();
    List<Column> columns = new ArrayList<>();
    columns.add(
        Column.of("run", Unit.ONE, IntStream.rangeClosed(1, size()).asDoubleStream().toArray()));
    for (int axis = 0; axis <= site.dimension(); axis++) {
      int index = axis;
      double[] values = rows.stream().mapToDouble(row -> row[index]).toArray();
      columns.add(
          axis < site.dimension()
              ? Column.of(site.names().get(axis), site.units().get(axis), values)
              : Column.of("seed", Unit.ONE, values));
    }
    columns.addAll(RunReducer.columns(outcomes));
    try {
      return DataTable.of(columns);
    } catch (IllegalArgumentException clash) {
      throw new StepException(clash.getMessage() + ". Rename the one among the variables.");
    }
  }
}
