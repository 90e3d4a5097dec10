package org.leeway.step.jobs;

import java.util.function.Function;
import org.leeway.parallel.Progress;
import org.leeway.step.data.Data;

/** A piece of work that a step hands to {@link org.leeway.step.StepContext#execute}. Immutable. */
public final class Task {
  private final String name;
  private final Function<Progress, Data> work;
  private final boolean dependsOnSettings;

  private Task(String name, Function<Progress, Data> work, boolean dependsOnSettings) {
    this.name = name;
    this.work = work;
    this.dependsOnSettings = dependsOnSettings;
  }

  /**
   * Describes a task.
   *
   * @param name tells it from every other task of the step, whose settings and inputs settle, with
   *     this name, what the work gives: the result is stored under them
   * @param work throws {@link org.leeway.step.StepException} to fail with a reason for the user
   */
  public static Task of(String name, Function<Progress, Data> work) {
    return new Task(name, work, true);
  }

  /**
   * The same task, whose name and the step's inputs alone settle what it gives. Its stored result
   * outlives a change of the step's settings.
   */
  public Task regardlessOfSettings() {
    return new Task(name, work, false);
  }

  /** Whether its result is stored under the step's settings too. */
  public boolean dependsOnSettings() {
    return dependsOnSettings;
  }

  /** The name, which is also the job's. */
  public String name() {
    return name;
  }

  /** The work. */
  public Function<Progress, Data> work() {
    return work;
  }
}
