package org.leeway.steps.effects.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.series.SeriesReader;
import org.leeway.simulation.Reduction;
import org.leeway.simulation.RunReducer;
import org.leeway.simulation.RunTable;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.TaskResult;
import org.leeway.units.Dimension;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Reduces many output files, a few at a time, to a table with a row for each. */
@Component(service = StepType.class)
public final class OutputFilesStep extends ReadingStep {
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
    // Not as tasks: after each task the engine looks at all the step's files again.
    context
        .workers()
        .forEach(
            outcomes.length,
            run -> {
              context.progress().checkCancelled();
              outcomes[run] = reduce(runs.files().get(run), reducer, startUp, durations[run]);
              context.progress().report((double) done.incrementAndGet() / outcomes.length);
            });
    List<Data> about =
        runs.names().stream().map(file -> Data.builder().put("file", file).build()).toList();
    return RunTable.result(runs.conditions(), about, List.of(outcomes), runs.names()::get, TABLE)
        .build();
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
}
