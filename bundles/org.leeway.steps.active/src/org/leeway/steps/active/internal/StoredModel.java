package org.leeway.steps.active.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.leeway.active.Model;
import org.leeway.parallel.CancelledException;
import org.leeway.parallel.Progress;
import org.leeway.reliability.LimitState;
import org.leeway.step.StepContext;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskResult;

/**
 * Makes each call a task, which the engine stores under its point. A crash is stored like a value:
 * made again after a stop, it might end otherwise and lead the run to other points.
 */
final class StoredModel implements Model {
  private final LimitState limitState;
  private final StepContext context;
  private Optional<String> firstCrash = Optional.empty();
  private int made;

  StoredModel(LimitState limitState, StepContext context) {
    this.limitState = limitState;
    this.context = context;
  }

  @Override
  public double[] values(List<double[]> points) {
    List<Task> tasks = new ArrayList<>();
    for (double[] x : points) {
      String name = "call " + (made + tasks.size() + 1) + " at " + Arrays.toString(x);
      tasks.add(Task.of(name, progress -> call(x)).regardlessOfSettings());
    }
    List<TaskResult> results = context.execute(tasks, Progress.NONE);
    double[] g = new double[results.size()];
    for (int index = 0; index < g.length; index++) {
      TaskResult result = results.get(index);
      Data data = result.data().orElseGet(() -> crash(result.reason()));
      g[index] = data.number("g");
      made++;
      if (firstCrash.isEmpty() && data.has("crash")) {
        firstCrash = Optional.of("Call " + made + " was the first to crash: " + data.text("crash"));
      }
    }
    return g;
  }

  /** Tells users why the first call that crashed did so. */
  Optional<String> firstCrash() {
    return firstCrash;
  }

  private Data call(double[] x) {
    try {
      return Data.builder().put("g", limitState.value(x)).build();
    } catch (CancelledException stopped) {
      throw stopped;
    } catch (RuntimeException crashed) {
      return crash(Objects.toString(crashed.getMessage(), crashed.toString()));
    }
  }

  private static Data crash(String reason) {
    return Data.builder().put("g", Double.NaN).put("crash", reason).build();
  }
}
