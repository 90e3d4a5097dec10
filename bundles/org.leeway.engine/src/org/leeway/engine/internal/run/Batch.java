package org.leeway.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import org.leeway.engine.internal.plan.Digest;
import org.leeway.engine.internal.plan.Findings;
import org.leeway.engine.internal.plan.Keys;
import org.leeway.engine.internal.plan.Node;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.step.StepException;
import org.leeway.step.Versions;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Job;
import org.leeway.step.jobs.JobBatch;
import org.leeway.step.jobs.JobExecutor;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskResult;

/** A step's tasks on their way through the store and the executor. */
final class Batch implements JobBatch {
  private final Run run;
  private final Node node;
  private final Progress progress;
  private final Progress reports;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Job> open = new ArrayList<>();
  private final DoubleAdder done = new DoubleAdder();

  Batch(Run run, Node node, Keys keys, List<Task> tasks, Progress progress, Progress reports) {
    if (tasks.stream().map(Task::name).distinct().count() < tasks.size()) {
      throw new IllegalArgumentException("Two tasks have the same name");
    }
    this.run = run;
    this.node = node;
    this.progress = progress;
    this.reports = reports;
    for (Task task : tasks) {
      String stepKey = task.dependsOnSettings() ? keys.of(node) : keys.ofInputs(node);
      Entry entry = new Entry(task, new Digest().add(stepKey).add(task.name()).toString());
      entries.add(entry);
      if (entry.succeeded()) {
        done.add(1);
      } else {
        open.add(entry);
      }
    }
  }

  /** The result of each task, in their order whatever the executor's. */
  List<TaskResult> execute(JobExecutor executor) {
    String who = "The executor of " + Versions.of(executor.getClass());
    try {
      if (!open.isEmpty()) {
        executor.execute(this);
      }
    } catch (StepException | CancelledException meant) {
      throw meant;
    } catch (Throwable thrown) {
      progress.checkCancelled();
      throw new StepException(who + " broke down (" + thrown + "). Report this to its makers.");
    }
    progress.checkCancelled();
    TaskResult forgotten = TaskResult.failure(who + " did not run it.");
    return entries.stream().map(entry -> entry.result.orElse(forgotten)).toList();
  }

  @Override
  public List<Job> jobs() {
    return List.copyOf(open);
  }

  @Override
  public Workers workers() {
    return run.workers;
  }

  @Override
  public boolean isCancelled() {
    return progress.isCancelled();
  }

  private final class Entry implements Job, Progress {
    private final Task task;
    private final String key;
    private volatile Optional<TaskResult> result;
    private double share;

    Entry(Task task, String key) {
      this.task = task;
      this.key = key;
      this.result = run.storedTask(key).map(TaskResult::of);
    }

    @Override
    public String name() {
      return task.name();
    }

    @Override
    public String key() {
      return key;
    }

    @Override
    public boolean run() {
      if (!succeeded() && !isCancelled()) {
        settle(attempt());
      }
      return succeeded();
    }

    @Override
    public void fail(String reason) {
      settle(TaskResult.failure(reason));
    }

    @Override
    public synchronized void report(double fraction) {
      // It never goes back, so that a job that is run again is not counted twice.
      if (fraction > share && share < 1) {
        done.add(Math.min(fraction, 1) - share);
        share = Math.min(fraction, 1);
        reports.report(done.sum() / entries.size());
      }
    }

    @Override
    public boolean isCancelled() {
      return progress.isCancelled();
    }

    private TaskResult attempt() {
      try {
        Data data = task.work().apply(this);
        TaskResult success = TaskResult.of(data);
        // Work that sees the cancellation may have returned early.
        checkCancelled();
        node.requireUnchangedFiles();
        run.keepTask(key, data);
        return success;
      } catch (Throwable thrown) {
        return TaskResult.failure(Findings.describe(node, thrown));
      }
    }

    private synchronized void settle(TaskResult outcome) {
      if (!succeeded()) {
        result = Optional.of(outcome);
      }
      report(1);
    }

    private boolean succeeded() {
      return result.flatMap(TaskResult::data).isPresent();
    }
  }
}
