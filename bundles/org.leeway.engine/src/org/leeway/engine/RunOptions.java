package org.leeway.engine;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.leeway.step.jobs.JobExecutor;

/** How a plan is run. None of this changes a result. */
public final class RunOptions {
  private final int threads;
  private final Optional<Path> cache;
  private final RunListener listener;
  private final BooleanSupplier cancelled;
  private final JobExecutor executor;

  private RunOptions(
      int threads,
      Optional<Path> cache,
      RunListener listener,
      BooleanSupplier cancelled,
      JobExecutor executor) {
    this.threads = threads;
    this.cache = cache;
    this.listener = listener;
    this.cancelled = cancelled;
    this.executor = executor;
  }

  /** All cores of this machine, nothing stored, nobody listening. */
  public static RunOptions defaults() {
    return new RunOptions(
        Runtime.getRuntime().availableProcessors(),
        Optional.empty(),
        RunListener.NONE,
        () -> false,
        JobExecutor.LOCAL);
  }

  /** The same options with this many threads, at least 1. */
  public RunOptions withThreads(int count) {
    return new RunOptions(count, cache, listener, cancelled, executor);
  }

  /** The same options, storing and reusing results in a folder; see {@link StudyFolders}. */
  public RunOptions withCache(Path folder) {
    return new RunOptions(threads, Optional.of(folder), listener, cancelled, executor);
  }

  /** The same options with a listener. */
  public RunOptions withListener(RunListener follower) {
    return new RunOptions(threads, cache, follower, cancelled, executor);
  }

  /** The same options with a flag that stops the run. It is asked often and from any thread. */
  public RunOptions withCancellation(BooleanSupplier flag) {
    return new RunOptions(threads, cache, listener, flag, executor);
  }

  /** The same options with another place for jobs, such as simulations, to run. */
  public RunOptions withExecutor(JobExecutor chosen) {
    return new RunOptions(threads, cache, listener, cancelled, chosen);
  }

  /** Where jobs run. */
  public JobExecutor executor() {
    return executor;
  }

  /** The number of threads. */
  public int threads() {
    return threads;
  }

  /** Where results are stored, if they are. */
  public Optional<Path> cache() {
    return cache;
  }

  /** Who follows the run. */
  public RunListener listener() {
    return listener;
  }

  /** Whether the run should stop. */
  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }
}
