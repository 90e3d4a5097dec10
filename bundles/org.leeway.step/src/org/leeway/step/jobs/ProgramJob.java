package org.leeway.step.jobs;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A job whose commands an executor may start on another machine, in place of {@link Job#run}. The
 * user has allowed them. Leeway implements it; it may grow.
 */
public interface ProgramJob extends Job {
  /** The file in the {@link #folder} that must get all that the commands print. */
  String LOG = "leeway.log";

  /**
   * The absolute path of its folder, which is the same after Leeway restarts. An executor may keep
   * files there whose names start with {@code .leeway}; they last until the next {@link #prepare}
   * or a success.
   */
  Path folder();

  /**
   * Begins an attempt: empties the folder and writes the input files.
   *
   * @return the commands to run in order until one fails; none if the job has ended instead
   */
  List<ProgramCall> prepare();

  /** Tells that the commands wait in a queue, or that they have started. */
  void setRunning(boolean started);

  /**
   * Ends an attempt whose last command exited with this code: reads and stores the result, or
   * records why there is none.
   *
   * @return whether it succeeded
   */
  boolean finish(int exitCode);

  /** The seconds after which the executor must stop the commands, and call {@link #timedOut}. */
  OptionalDouble timeOut();

  /** Ends an attempt that was stopped at its time-out. */
  void timedOut();

  /** Whether it has failed and has a retry left. */
  boolean wantsRetry();
}
