package org.leeway.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.engine.AllowedPrograms;
import org.leeway.formula.RangeLog;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.step.StepException;
import org.leeway.step.Versions;
import org.leeway.step.jobs.Job;
import org.leeway.step.jobs.JobBatch;
import org.leeway.step.jobs.JobExecutor;
import org.leeway.step.jobs.Permit;
import org.leeway.step.jobs.Program;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskResult;

/** A step's tasks on their way through the store and the executor. */
final class Batch implements JobBatch {
  final Run run;
  final RangeLog ranges;
  private final Owner step;
  private final Progress progress;
  private final Progress reports;
  private List<Job> open = List.of();

  Batch(Run run, Owner step, RangeLog ranges, Progress progress, Progress reports) {
    this.run = run;
    this.step = step;
    this.ranges = ranges;
    this.progress = progress;
    this.reports = reports;
  }

  /** The result of each task, in their order whatever the executor's. */
  List<TaskResult> execute(List<Task> tasks) {
    JobBoard board = new JobBoard(step.node().id(), tasks.size(), run.options.listener(), reports);
    List<Entry> entries = new ArrayList<>();
    for (Task task : tasks) {
      Owner owner = task.owner().map(Owner.class::cast).orElse(step);
      JobBoard.Line line = board.add(task.label());
      entries.add(
          task.program().isPresent()
              ? new ProgramEntry(this, owner, task, line)
              : new WorkEntry(this, owner, task, line));
    }
    if (entries.stream().map(Entry::key).distinct().count() < tasks.size()) {
      throw new IllegalArgumentException("Two tasks have the same name");
    }
    workers().forEach(entries.size(), index -> entries.get(index).reuse());
    progress.checkCancelled();
    List<Entry> left = entries.stream().filter(entry -> entry.result().isEmpty()).toList();
    requireConsent(left);
    open = List.copyOf(left);
    JobExecutor executor = run.options.executor();
    String who = "The executor of " + Versions.of(executor.getClass());
    try {
      if (!open.isEmpty()) {
        board.start();
        executor.execute(this);
      }
    } catch (StepException | CancelledException meant) {
      throw meant;
    } catch (Throwable thrown) {
      progress.checkCancelled();
      throw new StepException(who + " broke down (" + thrown + "). Report this to its makers.");
    } finally {
      board.close();
    }
    progress.checkCancelled();
    TaskResult forgotten = TaskResult.failure(who + " did not run it.");
    return entries.stream().map(entry -> entry.result().orElse(forgotten)).toList();
  }

  private void requireConsent(List<Entry> entries) {
    for (Entry entry : entries) {
      Optional<Permit> permit = entry.task.program().map(Program::permit);
      if (permit.isPresent() && !run.allows(permit.get())) {
        progress.checkCancelled();
        throw new StepException(
            "It would start programs that you have not allowed: "
                + AllowedPrograms.describe(permit.get())
                + "\nThey would run with your rights. If you trust the study, run it again and"
                + " allow them; on the command line, add --allow-programs.");
      }
    }
  }

  @Override
  public List<Job> jobs() {
    return open;
  }

  @Override
  public Workers workers() {
    return run.workers;
  }

  @Override
  public boolean isCancelled() {
    return progress.isCancelled();
  }
}
