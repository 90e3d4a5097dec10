package org.leeway.engine.internal.run;

import java.util.Optional;
import org.leeway.engine.JobStatus;
import org.leeway.engine.internal.plan.Findings;
import org.leeway.engine.internal.plan.InputFiles;
import org.leeway.parallel.Progress;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Job;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskResult;

/** One task of a batch, with its result so far. */
abstract class Entry implements Job, Progress {
  final Batch batch;
  final Owner owner;
  final Task task;
  final JobBoard.Line line;
  private final String key;
  private volatile InputFiles.Watch files;
  private volatile Optional<TaskResult> result = Optional.empty();

  Entry(Batch batch, Owner owner, Task task, JobBoard.Line line) {
    this.batch = batch;
    this.owner = owner;
    this.task = task;
    this.line = line;
    this.key = owner.keyOf(task);
    this.files = owner.node().files().latest();
  }

  /** Takes the result of an earlier run, and says whether it has one now. */
  boolean reuse() {
    if (!succeeded()) {
      batch
          .run
          .storedTask(key)
          .ifPresent(data -> settle(TaskResult.of(data), JobStatus.State.REUSED));
    }
    return succeeded();
  }

  /** Begins an attempt, if the input files are still those in the key. */
  final void watchFiles() {
    files = owner.node().files().watch();
  }

  final void requireUntouchedFiles() {
    files.requireUntouched();
  }

  /** Stores a success, unless it may come from other files than those in its key. */
  final void succeed(Data data, JobStatus.State state) {
    TaskResult success = TaskResult.of(data);
    requireUntouchedFiles();
    batch.run.keepTask(key, data);
    settle(success, state);
  }

  final String describe(Throwable thrown) {
    return Findings.describe(owner.node(), thrown);
  }

  final Optional<TaskResult> result() {
    return result;
  }

  final boolean succeeded() {
    return result.flatMap(TaskResult::data).isPresent();
  }

  private synchronized void settle(TaskResult outcome, JobStatus.State state) {
    if (!succeeded()) {
      result = Optional.of(outcome);
      line.end(state, outcome.reason());
    }
  }

  @Override
  public final void fail(String reason) {
    settle(
        TaskResult.failure(reason),
        isCancelled() ? JobStatus.State.CANCELLED : JobStatus.State.FAILED);
  }

  @Override
  public final String name() {
    return task.name();
  }

  @Override
  public final String key() {
    return key;
  }

  @Override
  public final void report(double fraction) {
    line.report(fraction);
  }

  @Override
  public final boolean isCancelled() {
    return batch.isCancelled();
  }
}
