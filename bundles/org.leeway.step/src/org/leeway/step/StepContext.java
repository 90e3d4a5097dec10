package org.leeway.step;

import java.util.List;
import java.util.Map;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.step.jobs.Task;
import org.leeway.step.jobs.TaskOwner;
import org.leeway.step.jobs.TaskResult;

/** What a running step can reach. Leeway implements it; it may grow. */
public interface StepContext extends StepSetup {
  /** The values at a port, one for each wire, ordered by the names of their steps. */
  <T> List<T> inputs(Input<T> port);

  /** The value at a port that takes exactly one wire. */
  default <T> T input(Input<T> port) {
    return inputs(port).get(0);
  }

  /**
   * Runs the part of the workflow behind a {@link Input#repeated() repeated} port again, with other
   * parameter values. Only the steps that depend on them are computed. Any thread may call it.
   *
   * @param parameters values in SI units, for any of {@link #parametersBehind}
   * @return the result of the step wired into the port, which may have failed
   */
  StepResult evaluate(Input<?> port, Map<String, Double> parameters);

  /**
   * Has the run's executor do long, independent pieces of work, and waits for them. It reports the
   * step's progress. Each success is stored at once, so a later run repeats only the others.
   *
   * @return the result of each task, in their order
   * @throws org.leeway.parallel.CancelledException if the user stops the run
   */
  default List<TaskResult> execute(List<Task> tasks) {
    return execute(tasks, progress());
  }

  /** The same for one of a step's many batches: the share that is done goes to the given place. */
  List<TaskResult> execute(List<Task> tasks, Progress reports);

  /** This step as the {@link Task#ownedBy owner} of tasks that it hands to later steps. */
  TaskOwner asOwner();

  /** The threads that this step may use. */
  Workers workers();

  /** Where to report progress and look for cancellation. */
  Progress progress();
}
