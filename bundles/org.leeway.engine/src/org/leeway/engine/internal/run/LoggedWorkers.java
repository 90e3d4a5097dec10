package org.leeway.engine.internal.run;

import java.util.function.IntConsumer;
import org.leeway.formula.RangeLog;
import org.leeway.parallel.Workers;

/** The run's threads as one step sees them: whichever helps it writes to that step's log. */
record LoggedWorkers(Workers shared, RangeLog log) implements Workers {
  @Override
  public int threads() {
    return shared.threads();
  }

  @Override
  public void forEach(int count, IntConsumer task) {
    shared.forEach(
        count,
        index ->
            log.during(
                () -> {
                  task.accept(index);
                  return index;
                }));
  }
}
