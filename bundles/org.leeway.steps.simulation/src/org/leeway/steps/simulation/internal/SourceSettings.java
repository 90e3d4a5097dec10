package org.leeway.steps.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.leeway.simulation.Condition;
import org.leeway.simulation.LoadSource;
import org.leeway.simulation.RunReducer;
import org.leeway.simulation.RunRequest;
import org.leeway.step.NumberText;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Program;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskOwner;

/** What the steps that give a {@link LoadSource} have in common. */
final class SourceSettings {
  static final String CATEGORY = "Loads";
  static final SettingSpec<Double> DURATION =
      SettingSpec.number("duration", "Duration", "The length of each series, after any start-up.")
          .withUnit("s")
          .within(Range.above(0))
          .withDefault("600 s");
  static final SettingSpec<Double> START_UP =
      SettingSpec.number(
              "start-up", "Start-up", "Simulated first, and dropped with its transients.")
          .withUnit("s")
          .within(Range.atLeast(0))
          .withDefault("60 s");
  static final SettingSpec<Double> TIME_OUT =
      SettingSpec.number("time-out", "Time-out", "A run's programs are stopped after this time.")
          .withUnit("s")
          .within(Range.above(0))
          .optional()
          .changingNoResult();
  static final SettingSpec<Long> RETRIES =
      SettingSpec.integer(
              "retries", "Retries", "How often a run's programs are started again if they fail.")
          .within(Range.closed(0, 100))
          .withDefault("0")
          .changingNoResult();

  /** A source whose tasks belong to the step that made it. */
  record Source(
      List<Condition> conditions,
      double duration,
      double startUp,
      TaskOwner owner,
      Function<RunRequest, Task> tasks)
      implements LoadSource {
    @Override
    public Task task(RunRequest request) {
      return tasks.apply(request).ownedBy(owner);
    }
  }

  /** Programs with the time-out and the retries of their step. */
  abstract static class LimitedProgram implements Program {
    private final SettingValues step;

    LimitedProgram(SettingValues step) {
      this.step = step;
    }

    @Override
    public final OptionalDouble timeOut() {
      return step.find(TIME_OUT).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    @Override
    public final int retries() {
      return step.get(RETRIES).intValue();
    }

    /** The reductions only choose what is read. */
    @Override
    public final boolean outlivesInputs() {
      return true;
    }
  }

  private SourceSettings() {}

  static double durationOf(RunRequest request) {
    return Objects.requireNonNull(request.values().get(RunReducer.DURATION));
  }

  static double startUpOf(RunRequest request) {
    return Objects.requireNonNull(request.values().get(RunRequest.START_UP));
  }

  /**
   * The result of a source's step.
   *
   * @param conditions with the step's fixed values as their defaults
   */
  static StepResult.Builder result(
      StepContext context,
      String what,
      List<Condition> conditions,
      RunReducer reducer,
      Function<RunRequest, Task> tasks) {
    List<Data> described = new ArrayList<>();
    for (Condition condition : conditions) {
      described.add(
          Data.builder()
              .put("name", condition.column())
              .put("unit", condition.unit().symbol())
              .put("description", condition.description())
              .put("required", condition.isRequired())
              .put("default", condition.defaultValue().orElse(Double.NaN))
              .build());
    }
    double duration = context.get(DURATION);
    double startUp = context.get(START_UP);
    return StepResult.builder("org.leeway.load-source")
        .headline(what + ", " + NumberText.of(duration) + " s")
        .data(
            Data.builder()
                .put("simulator", what)
                .put("duration", duration)
                .put("start_up", startUp)
                .putTexts("channels", reducer.channels())
                .putObjects("conditions", described)
                .build())
        .output(
            LoadSource.OUTPUT, new Source(conditions, duration, startUp, context.asOwner(), tasks));
  }
}
