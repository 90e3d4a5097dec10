package org.leeway.step.jobs;

import java.util.List;

/** Shares the run's threads among the jobs. */
final class LocalExecutor implements JobExecutor {
  @Override
  public String name() {
    return "local";
  }

  @Override
  public String description() {
    return "Runs jobs side by side on this machine.";
  }

  @Override
  public void execute(JobBatch batch) {
    List<Job> jobs = batch.jobs();
    batch.workers().forEach(jobs.size(), index -> jobs.get(index).run());
  }
}
