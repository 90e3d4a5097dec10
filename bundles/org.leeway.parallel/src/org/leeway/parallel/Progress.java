package org.leeway.parallel;

/**
 * How long work tells how far it is and learns that it should stop. Safe to call from any thread.
 */
public interface Progress {
  /** Ignores reports and never cancels. */
  Progress NONE =
      new Progress() {
        @Override
        public void report(double fraction) {
          // Nobody is watching.
        }

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  /** Reports the share of the work that is done, from 0 to 1. */
  void report(double fraction);

  /** Whether the user has asked to stop. */
  boolean isCancelled();

  /** Throws {@link CancelledException} if the user has asked to stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancelledException();
    }
  }
}
