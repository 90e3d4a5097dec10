package org.leeway.engine.internal.run;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.leeway.step.StepResult;

/**
 * A result with how it came about.
 *
 * @param seconds how long it took when it was computed
 * @param at when that was
 * @param reused whether it comes from an earlier run
 */
record Computed(StepResult result, double seconds, String at, boolean reused) {
  static Computed now(StepResult result, double seconds) {
    return new Computed(
        result, seconds, Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(), false);
  }

  Computed with(StepResult other) {
    return new Computed(other, seconds, at, reused);
  }
}
