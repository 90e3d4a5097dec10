package org.leeway.sirius.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ILog;
import org.leeway.engine.Plan;
import org.leeway.engine.RunListener;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepRecord;
import org.leeway.engine.StudyFolders;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.report.ReportWriter;
import org.leeway.step.Status;
import org.leeway.ui.editing.PastRun;
import org.leeway.ui.editing.StepState;

/** The runs of a study: the one under way, and the latest record of each step. */
final class Runs {
  private static final int MOST_RUNS = 20;
  private static final Set<Status> NOT_RUN = Set.of(Status.SKIPPED, Status.CANCELLED);
  private static final Set<Status> NO_ANSWER =
      Set.of(Status.FAILED, Status.NOT_CONVERGED, Status.NOT_A_NUMBER);

  private final Path study;
  private final Map<String, StepRecord> records = new ConcurrentHashMap<>();
  private final Map<String, Double> progress = new ConcurrentHashMap<>();
  private final List<PastRun> past = new ArrayList<>();
  private volatile boolean cancelled;
  private int count;

  /** What a run found, if it came to an end, and what went wrong around it. */
  record Outcome(Optional<RunResult> result, Optional<String> trouble) {}

  Runs(Path study) {
    this.study = study;
  }

  /** Takes in the results of the other editor or the command line, and says if they are new. */
  boolean readResults() {
    Path file = StudyFolders.results(study).resolve(RunResult.FILE_NAME);
    try {
      RunResult run = RunResult.read(file);
      String json = run.toData().toJson();
      if (past.stream().anyMatch(known -> known.result().toData().toJson().equals(json))) {
        return false;
      }
      add(
          new PastRun(
              past.isEmpty() ? 0 : ++count, Files.getLastModifiedTime(file).toInstant(), run));
      return true;
    } catch (IOException noneUntilTheNextRun) {
      return false;
    }
  }

  /** Runs a plan, and writes its results and report. Call it off the UI thread. */
  Outcome execute(Plan plan, List<ReportWriter> writers) {
    Optional<RunResult> result = Optional.empty();
    try {
      RunResult run =
          plan.run(
              RunOptions.defaults()
                  .withCache(StudyFolders.cache(study))
                  .withListener(new Follower())
                  .withCancellation(() -> cancelled));
      result = Optional.of(run);
      run.write(StudyFolders.results(study));
      for (ReportWriter writer : writers) {
        writer.write(plan, run, StudyFolders.results(study));
      }
      return new Outcome(result, Optional.empty());
    } catch (IOException failure) {
      String trouble = "The results or the report were not saved: " + failure.getMessage();
      return new Outcome(result, Optional.of(trouble));
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      ILog.of(Runs.class).error("A run of " + study + " broke off.", fault);
      return new Outcome(result, Optional.of("The run broke off. Window > Error Log says why."));
    } finally {
      progress.clear();
    }
  }

  void setCancelled(boolean value) {
    cancelled = value;
  }

  void ended(RunResult run) {
    add(new PastRun(++count, Instant.now(), run));
  }

  private void add(PastRun run) {
    run.result().steps().forEach(this::keep);
    past.add(run);
    if (past.size() > MOST_RUNS) {
      past.remove(0);
    }
  }

  /** Cancelling a step does not take its earlier result away. */
  private void keep(StepRecord record) {
    if (record.result().status() != Status.CANCELLED || !records.containsKey(record.id())) {
      records.put(record.id(), record);
    }
  }

  List<PastRun> past() {
    return List.copyOf(past);
  }

  Optional<StepRecord> record(String stepId) {
    return Optional.ofNullable(records.get(stepId));
  }

  double progress(String stepId) {
    return progress.getOrDefault(stepId, 0.0);
  }

  StepState state(Step step, Check check) {
    if (progress.containsKey(step.getId())) {
      return StepState.RUNNING;
    }
    if (check.problems(step).stream().anyMatch(Problem::isError)) {
      return StepState.INVALID;
    }
    Optional<StepRecord> record =
        record(step.getId()).filter(each -> !NOT_RUN.contains(each.result().status()));
    if (record.isEmpty()) {
      return StepState.READY;
    }
    if (!record.get().key().equals(check.keys().get(step.getId()))) {
      return StepState.STALE;
    }
    return NO_ANSWER.contains(record.get().result().status()) ? StepState.FAILED : StepState.DONE;
  }

  private final class Follower implements RunListener {
    @Override
    public void started(String stepId) {
      progress.put(stepId, 0.0);
    }

    @Override
    public void progressed(String stepId, double fraction) {
      progress.replace(stepId, fraction);
    }

    @Override
    public void finished(StepRecord step) {
      keep(step);
      progress.remove(step.id());
    }
  }
}
