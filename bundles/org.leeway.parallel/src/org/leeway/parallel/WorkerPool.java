package org.leeway.parallel;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;

/**
 * A fixed number of threads that whole tasks and the loops inside them share.
 *
 * <p>The caller of {@link #forEach} works on its own loop and idle threads join in, so nested loops
 * cannot starve each other.
 */
public final class WorkerPool implements Workers, AutoCloseable {
  private final int threads;
  private final ExecutorService executor;

  /** Creates a pool of at least one thread. */
  public WorkerPool(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1: " + threads);
    }
    this.threads = threads;
    executor =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "Leeway worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public int threads() {
    return threads;
  }

  /** Runs a task on one of the threads as soon as one is free. */
  public void submit(Runnable task) {
    executor.execute(task);
  }

  @Override
  public void forEach(int count, IntConsumer task) {
    SharedLoop loop = new SharedLoop(count, task);
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      executor.execute(loop::work);
    }
    loop.work();
    loop.finish();
  }

  /** Lets running tasks end and takes no new ones. */
  @Override
  public void close() {
    executor.shutdown();
  }
}
