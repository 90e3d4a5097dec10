package com.example.leeway;

import org.leeway.step.jobs.Job;
import org.leeway.step.jobs.JobBatch;
import org.leeway.step.jobs.JobExecutor;
import org.osgi.service.component.annotations.Component;

/** An executor, for a simulator whose licence allows one run at a time. */
@Component
public final class OneSeatExecutor implements JobExecutor {
  @Override
  public String name() {
    return "one-seat";
  }

  @Override
  public String description() {
    return "Runs one job at a time, and logs each.";
  }

  /** Synchronized, since several steps may bring their batches at once. */
  @Override
  public synchronized void execute(JobBatch batch) {
    for (Job job : batch.jobs()) {
      if (!batch.isCancelled()) {
        System.err.println("one-seat: " + job.name() + (job.run() ? " done" : " failed"));
      }
    }
  }
}
