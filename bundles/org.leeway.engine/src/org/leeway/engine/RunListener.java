package org.leeway.engine;

/** Follows a run. It is called on the run's threads, several at once, and must return quickly. */
public interface RunListener {
  /** Listens to nothing. */
  RunListener NONE = new RunListener() {};

  /** The step with this id has started. */
  default void started(String stepId) {
    // Optional.
  }

  /** The step with this id has done this share of its work, from 0 to 1. */
  default void progressed(String stepId, double fraction) {
    // Optional.
  }

  /**
   * A job of the step with this id, such as a simulation, has changed its state.
   *
   * @param jobs all of its batch; they may be read at any later time
   */
  default void jobChanged(String stepId, JobStatus job, JobTable jobs) {
    // Optional.
  }

  /** A step has ended, whatever its status. */
  default void finished(StepRecord step) {
    // Optional.
  }
}
