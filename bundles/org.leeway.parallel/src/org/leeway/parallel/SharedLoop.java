package org.leeway.parallel;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;

/** A loop whose indices are handed out in order to whichever threads work on it. */
final class SharedLoop {
  private static final int NONE = -1;

  private final int count;
  private final IntConsumer task;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition idle = lock.newCondition();
  private int next;
  private int running;
  private int failedIndex = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  SharedLoop(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
  }

  void work() {
    for (int index = claim(); index != NONE; index = claim()) {
      try {
        task.accept(index);
        release(index, null);
      } catch (Throwable thrown) {
        release(index, thrown);
      }
    }
  }

  /** Waits for the indices that other threads hold, then throws the first failure. */
  void finish() {
    lock.lock();
    try {
      while (running > 0) {
        idle.awaitUninterruptibly();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure != null) {
        throw new IllegalStateException(failure);
      }
    } finally {
      lock.unlock();
    }
  }

  private int claim() {
    lock.lock();
    try {
      if (next >= count || failure != null) {
        return NONE;
      }
      running++;
      return next++;
    } finally {
      lock.unlock();
    }
  }

  private void release(int index, @Nullable Throwable thrown) {
    lock.lock();
    try {
      if (thrown != null && index < failedIndex) {
        failedIndex = index;
        failure = thrown;
      }
      if (--running == 0) {
        idle.signalAll();
      }
    } finally {
      lock.unlock();
    }
  }
}
