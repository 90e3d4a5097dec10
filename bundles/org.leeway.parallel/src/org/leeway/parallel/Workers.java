package org.leeway.parallel;

import java.util.function.IntConsumer;

/** The threads that a computation may use. Its answer must not depend on how many there are. */
public interface Workers {
  /** Runs everything on the calling thread. */
  Workers SERIAL =
      new Workers() {
        @Override
        public int threads() {
          return 1;
        }

        @Override
        public void forEach(int count, IntConsumer task) {
          for (int index = 0; index < count; index++) {
            task.accept(index);
          }
        }
      };

  /** The most tasks that run at once. */
  int threads();

  /**
   * Calls the task with every index from 0 to {@code count - 1} and returns when all calls have
   * ended. Calls may nest. Once a task throws, no further index is started, and what the lowest
   * failed index threw is thrown here, so the failure does not depend on the threads either.
   */
  void forEach(int count, IntConsumer task);
}
