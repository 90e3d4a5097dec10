package org.leeway.cli.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.leeway.engine.JobStatus;
import org.leeway.engine.JobTable;
import org.leeway.engine.Plan;
import org.leeway.engine.RunListener;

/**
 * A line on standard error for each external program that ends, for a script's or cluster's log.
 */
final class JobLog implements RunListener {
  private static final Set<JobStatus.State> ENDS =
      Set.of(JobStatus.State.DONE, JobStatus.State.FAILED);

  private final Terminal terminal;
  private final Map<String, String> names = new HashMap<>();

  JobLog(Plan plan, Terminal terminal) {
    this.terminal = terminal;
    plan.study().getSteps().forEach(step -> names.put(step.getId(), step.getName()));
  }

  @Override
  public void jobChanged(String stepId, JobStatus job, JobTable jobs) {
    if (ENDS.contains(job.state()) && job.log().isPresent()) {
      String how = job.state() == JobStatus.State.DONE ? " is done" : " failed";
      terminal
          .err()
          .println(
              (names.get(stepId)
                      + ": run "
                      + job.number()
                      + how
                      + " ("
                      + jobs.summary()
                      + "). "
                      + job.reason())
                  .strip());
    }
  }
}
