package org.leeway.step.jobs;

/**
 * A task as an executor sees it; one that external programs do is a {@link ProgramJob}. Any thread
 * may use it. Leeway implements it; it may grow.
 */
public interface Job {
  /** The name for people, such as "seed 3". */
  String name();

  /**
   * A hash of all that the result depends on, fit for a file's name. The same work has the same key
   * after Leeway restarts, so an executor can recognise what it has started before.
   */
  String key();

  /**
   * Does the work on this machine, waits for it and stores its result. It throws nothing. A job
   * that has failed may be run again; one that has succeeded is not repeated.
   *
   * @return whether it succeeded
   */
  boolean run();

  /** Gives the job up, with a reason for the user, unless it has succeeded. */
  void fail(String reason);
}
