package org.leeway.step.jobs;

import java.util.List;
import org.leeway.parallel.Workers;

/** The jobs that a step waits for. Leeway implements it; it may grow. */
public interface JobBatch {
  /** The jobs that have no stored result; at least one. */
  List<Job> jobs();

  /** The threads that the user has allowed on this machine. */
  Workers workers();

  /** Whether the user has asked to stop. */
  boolean isCancelled();
}
