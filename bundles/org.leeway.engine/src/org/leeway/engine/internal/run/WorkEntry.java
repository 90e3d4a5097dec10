package org.leeway.engine.internal.run;

import org.leeway.engine.JobStatus;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Task;

/** A task that is done inside Leeway. */
final class WorkEntry extends Entry {
  WorkEntry(Batch batch, Owner owner, Task task, JobBoard.Line line) {
    super(batch, owner, task, line);
  }

  @Override
  public boolean run() {
    // Another step may have done it since the batch began.
    if (!isCancelled() && !reuse()) {
      line.begin(JobStatus.State.RUNNING);
      try {
        watchFiles();
        Data data = batch.ranges.during(() -> task.work().orElseThrow().apply(this));
        // Work that sees the cancellation may have returned early.
        checkCancelled();
        succeed(data, JobStatus.State.DONE);
      } catch (Throwable thrown) {
        fail(describe(thrown));
      }
    }
    return succeeded();
  }
}
