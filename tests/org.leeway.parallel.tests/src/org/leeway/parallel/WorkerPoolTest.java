package org.leeway.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkerPoolTest {
  @Test
  void nestedLoopsVisitEveryIndexOnce() {
    AtomicIntegerArray visits = new AtomicIntegerArray(2500);
    try (WorkerPool pool = new WorkerPool(3)) {
      pool.forEach(
          50, row -> pool.forEach(50, column -> visits.incrementAndGet(50 * row + column)));
    }
    for (int index = 0; index < visits.length(); index++) {
      assertEquals(1, visits.get(index));
    }
  }

  @Test
  void tasksRunSideBySide() {
    Phaser meeting = new Phaser(3);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    try (WorkerPool pool = new WorkerPool(3)) {
      pool.forEach(
          3,
          index -> {
            threads.add(Thread.currentThread());
            meeting.arriveAndAwaitAdvance();
          });
    }
    assertEquals(3, threads.size());
  }

  @Test
  void theLowestFailedIndexIsReported() {
    Phaser meeting = new Phaser(4);
    try (WorkerPool pool = new WorkerPool(4)) {
      Exception thrown =
          assertThrows(
              IllegalStateException.class,
              () ->
                  pool.forEach(
                      100,
                      index -> {
                        if (index >= 7) {
                          meeting.arriveAndAwaitAdvance();
                          throw new IllegalStateException("index " + index);
                        }
                      }));
      assertEquals("index 7", thrown.getMessage());
    }
  }
}
