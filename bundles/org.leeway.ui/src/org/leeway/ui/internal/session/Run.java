package org.leeway.ui.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.swt.widgets.Display;
import org.leeway.engine.JobStatus;
import org.leeway.engine.JobTable;
import org.leeway.engine.Plan;
import org.leeway.engine.RunListener;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepRecord;
import org.leeway.engine.StudyFolders;
import org.leeway.report.ReportWriter;
import org.leeway.step.jobs.JobExecutor;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ExecutorChoice;
import org.leeway.ui.internal.Log;
import org.leeway.ui.internal.Services;
import org.leeway.ui.internal.Texts;

/** One run in the background. The UI thread collects its news when it has time. */
final class Run implements RunListener {
  /** What the run found, if it came to an end, and what went wrong around it. */
  record Outcome(Optional<RunResult> result, Optional<String> trouble) {}

  private final Map<String, Double> progress = new ConcurrentHashMap<>();
  private final Queue<StepRecord> finished = new ConcurrentLinkedQueue<>();
  private final Map<String, Double> shown = new HashMap<>();
  private final Map<String, JobTable> jobs = new ConcurrentHashMap<>();
  private volatile boolean cancelled;

  /** Runs a plan and writes its results and report. Call it off the UI thread. */
  Outcome execute(Plan plan, Path studyFile, Display display) {
    JobExecutor executor;
    try {
      executor = ExecutorChoice.current().executor();
    } catch (IllegalArgumentException refusal) {
      return new Outcome(
          Optional.empty(),
          Optional.of(
              "Choose another executor in Window > Preferences > Simulations. "
                  + refusal.getMessage()));
    }
    Optional<RunResult> result = Optional.empty();
    try {
      RunResult run =
          plan.run(
              RunOptions.defaults()
                  .withCache(StudyFolders.cache(studyFile))
                  .withListener(this)
                  .withExecutor(executor)
                  .withConsent(
                      permit -> ConsentDialog.decide(display, studyFile, permit, this::isCancelled))
                  .withCancellation(() -> cancelled));
      result = Optional.of(run);
      Path folder = StudyFolders.results(studyFile);
      run.write(folder);
      for (ReportWriter writer : Services.all(ReportWriter.class)) {
        writer.write(plan, run, folder);
      }
      return new Outcome(result, Optional.empty());
    } catch (IOException failure) {
      return new Outcome(
          result,
          Optional.of("The results or the report were not saved. " + Texts.reason(failure)));
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      Log.error("A run of " + studyFile + " broke off.", fault);
      String what = result.isPresent() ? "The report was not written." : "The run broke off.";
      return new Outcome(result, Optional.of(what + " Window > Error Log has the details."));
    }
  }

  void cancel() {
    cancelled = true;
  }

  boolean isCancelled() {
    return cancelled;
  }

  /** The progress of a step as of the last collection; empty if it is not running. */
  Optional<Double> progress(String stepId) {
    return Optional.ofNullable(shown.get(stepId));
  }

  Optional<JobTable> jobs(String stepId) {
    return Optional.ofNullable(jobs.get(stepId));
  }

  /** Moves the news to where the UI thread reads it, and says what changed. */
  List<Change> collect(Results results) {
    Map<String, Double> now = new HashMap<>(progress);
    boolean anyFinished = false;
    while (!finished.isEmpty()) {
      StepRecord record = finished.remove();
      results.add(record);
      now.remove(record.id());
      anyFinished = true;
    }
    boolean moved = !now.equals(shown);
    shown.clear();
    shown.putAll(now);
    if (anyFinished) {
      return List.of(Change.STATES, Change.RESULTS);
    }
    return moved ? List.of(Change.STATES) : List.of();
  }

  @Override
  public void started(String stepId) {
    progress.put(stepId, 0.0);
  }

  @Override
  public void progressed(String stepId, double fraction) {
    progress.replace(stepId, fraction);
  }

  @Override
  public void jobChanged(String stepId, JobStatus job, JobTable table) {
    jobs.put(stepId, table);
  }

  @Override
  public void finished(StepRecord step) {
    finished.add(step);
    progress.remove(step.id());
  }
}
