package org.leeway.step.jobs;

import java.util.Map;

/**
 * Decides where and when jobs run. Register an implementation as an OSGi service, and {@code leeway
 * run --executor NAME} chooses it. The choice changes no digit of a result.
 *
 * <p>One instance serves all steps, several of them at once. If it throws, that step fails.
 */
public interface JobExecutor {
  /** Runs jobs side by side on this machine's threads. Its name is {@code local}. */
  JobExecutor LOCAL = new LocalExecutor();

  /** The name that users type, in lower case. */
  String name();

  /** A sentence for users. */
  String description();

  /**
   * The same executor with a user's options, such as a cluster's partition.
   *
   * @throws IllegalArgumentException with a message for the user, to refuse them
   */
  default JobExecutor withOptions(Map<String, String> options) {
    if (!options.isEmpty()) {
      throw new IllegalArgumentException("The executor " + name() + " takes no options.");
    }
    return this;
  }

  /**
   * Runs or fails every job of the batch, in any order and on any threads, and returns when none is
   * still running. Once the batch is cancelled it need start no more.
   */
  void execute(JobBatch batch);
}
