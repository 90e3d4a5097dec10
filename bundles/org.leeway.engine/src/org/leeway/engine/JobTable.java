package org.leeway.engine;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** The jobs that a step waits for, as they stand now. Any thread may read it. It may grow. */
public interface JobTable {
  /** The number of jobs. */
  int size();

  /** One job, counted from 0. */
  JobStatus job(int index);

  /** The number of jobs in a state. */
  int count(JobStatus.State state);

  /** The seconds until all have ended, at the pace so far; empty until there is a pace. */
  OptionalDouble secondsLeft();

  /** Such as "12 of 40 done, 1 failed, 2 running, about 3 min left". */
  default String summary() {
    int done = count(JobStatus.State.DONE) + count(JobStatus.State.REUSED);
    StringBuilder text = new StringBuilder(done + " of " + size() + " done");
    for (JobStatus.State state :
        List.of(
            JobStatus.State.FAILED,
            JobStatus.State.RUNNING,
            JobStatus.State.QUEUED,
            JobStatus.State.CANCELLED)) {
      if (count(state) > 0) {
        text.append(", " + count(state) + " " + state.name().toLowerCase(Locale.ROOT));
      }
    }
    secondsLeft().ifPresent(left -> text.append(", about " + span(left) + " left"));
    return text.toString();
  }

  private static String span(double seconds) {
    if (seconds < 90) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    return seconds < 2 * 3600
        ? Math.round(seconds / 60) + " min"
        : Math.round(seconds / 3600) + " h";
  }
}
