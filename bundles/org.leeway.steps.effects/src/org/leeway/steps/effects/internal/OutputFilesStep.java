package org.leeway.steps.effects.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.series.SeriesReader;
import org.leeway.simulation.Reduction;
import org.leeway.simulation.RunReducer;
import org.leeway.step.Output;
import org.leeway.step.Place;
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
import org.leeway.step.jobs.TaskResult;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reduces many output files, a few at a time, to a table with a row for each. */
@Component(service = StepType.class)
public final class OutputFilesStep extends ReadingStep {
  private static final String RUN = "run";
  private static final SettingSpec<List<Path>> PATTERN =
      SettingSpec.files(
              "files",
              "Files",
              "A pattern such as runs/*.outb; ** spans folders.",
              FilePattern::find)
          .optional();
  private static final SettingSpec<List<Path>> LIST =
      SettingSpec.files(
              "list",
              "List of runs",
              "Or a CSV file with a column \"file\" and others such as \"wind [m/s]\" and \"seed\".",
              RunList::find)
          .optional();
  private static final SettingSpec<Double> DURATION =
      SettingSpec.number(
              "duration",
              "Duration",
              "What each run must hold after the start-up, unless the list has such a column.")
          .withUnit("s")
          .within(Range.above(0))
          .withDefault("600 s");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "A row for each run: its conditions and reduced values.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.output-files", "Output files")
          .category(Reductions.CATEGORY)
          .help(
              "Applies reductions to many files of time series, and gives a table with a row for"
                  + " each. A run that is unreadable, short or not finite is recorded with its"
                  + " reason, and its values are left empty.")
          .inputs(Reduction.INPUT)
          .settings(PATTERN, LIST, START_UP, DURATION, TIME)
          .outputs(TABLE)
          .build();

  @Activate
  public OutputFilesStep(
      @Reference(
              name = "readers",
              cardinality = ReferenceCardinality.MULTIPLE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<SeriesReader> readers) {
    super(readers);
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    if (setup.find(PATTERN).isPresent() == setup.find(LIST).isPresent()) {
      throw new StepException("Give either a pattern or a list of runs.", Place.of(PATTERN));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    RunList runs =
        context
            .find(PATTERN)
            .map(RunList::of)
            .orElseGet(() -> RunList.read(context.get(LIST).get(0)));
    RunReducer reducer =
        RunReducer.of(context.inputs(Reduction.INPUT)).withTime(context.get(TIME).strip());
    double startUp = context.get(START_UP);
    double[] durations = durations(runs, context.get(DURATION));
    TaskResult[] outcomes = new TaskResult[durations.length];
    AtomicInteger done = new AtomicInteger();
    // Not as tasks: after each task the engine hashes all the step's files again.
    context
        .workers()
        .forEach(
            outcomes.length,
            run -> {
              context.progress().checkCancelled();
              outcomes[run] = reduce(runs.files().get(run), reducer, startUp, durations[run]);
              context.progress().report((double) done.incrementAndGet() / outcomes.length);
            });
    return result(runs, List.of(outcomes));
  }

  private static double[] durations(RunList runs, double usual) {
    Optional<Column> own = runs.conditions().find(RunReducer.DURATION);
    if (own.isPresent() && !own.get().unit().dimension().equals(Dimension.TIME)) {
      throw new StepException("Give the durations a unit, as in duration [s].", Place.of(LIST));
    }
    return own.map(Column::values)
        .orElseGet(() -> runs.files().stream().mapToDouble(file -> usual).toArray());
  }

  private TaskResult reduce(Path file, RunReducer reducer, double startUp, double duration) {
    try {
      return TaskResult.of(
          reducer.reduce(read(file, reducer.channels(), Place.STEP), startUp, duration));
    } catch (StepException unsound) {
      return TaskResult.failure(unsound.getMessage().replace(file + ": ", ""));
    }
  }

  private static StepResult result(RunList runs, List<TaskResult> outcomes) {
    StepResult.Builder result = StepResult.builder("org.leeway.table");
    List<Data> records = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (TaskResult outcome : outcomes) {
      String file = runs.names().get(records.size());
      boolean sound = outcome.data().isPresent();
      outcome.data().orElse(Data.EMPTY).texts("warnings").forEach(result::warning);
      if (!sound) {
        failures.add(file + ": " + outcome.reason());
      }
      records.add(
          Data.builder()
              .put("file", file)
              .put("status", (sound ? Status.OK : Status.FAILED).key())
              .put("reason", outcome.reason())
              .build());
    }
    int sound = outcomes.size() - failures.size();
    if (!failures.isEmpty()) {
      result.status(
          sound == 0 ? Status.FAILED : Status.INCOMPLETE,
          failures.size() + " of " + outcomes.size() + " runs failed. " + failures.get(0));
    }
    if (sound > 0) {
      List<Column> values = RunReducer.columns(outcomes);
      DataTable table = table(runs, values);
      List<String> responses =
          values.stream()
              .map(Column::name)
              .filter(
                  name -> !name.equals(RunReducer.DURATION) && !name.matches(".*(_at_.*|_[0-9]+)"))
              .toList();
      result
          .data(table.toData())
          .data(
              Data.builder()
                  .put("rows", table.rows())
                  .putTexts("responses", responses)
                  .putTexts("against", runs.conditions().names())
                  .build())
          .output(TABLE, table);
    }
    return result
        .headline(sound + " of " + outcomes.size() + " runs sound")
        .data(Data.builder().putObjects("runs", records).build())
        .build();
  }

  private static DataTable table(RunList runs, List<Column> values) {
    List<Column> columns = new ArrayList<>();
    if (runs.conditions().find(RUN).isEmpty()) {
      double[] numbers = IntStream.rangeClosed(1, runs.files().size()).asDoubleStream().toArray();
      columns.add(Column.of(RUN, Unit.ONE, numbers));
    }
    runs.conditions().columns().stream()
        .filter(column -> !column.name().equals(RunReducer.DURATION))
        .forEach(columns::add);
    columns.addAll(values);
    try {
      return DataTable.of(columns);
    } catch (IllegalArgumentException clash) {
      throw new StepException(clash.getMessage() + ". Rename the list's.", Place.of(LIST));
    }
  }
}
