package org.leeway.simulation;

import java.util.List;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.jobs.Task;

/**
 * Something that simulates a run on request and reduces it to a few numbers: a simulator with its
 * turbine, a deck, or a user's program. Steps use it through {@link Runs#execute}.
 */
public interface LoadSource {
  /** What travels from a step that can simulate to the steps that choose the runs. */
  PortType<LoadSource> PORT =
      PortType.of("org.leeway.load-source", "load source", LoadSource.class);

  /** The input of a step that chooses runs. */
  Input<LoadSource> INPUT = Input.of("source", PORT, "What simulates each run and reduces it.");

  /** The output of a step that can simulate. */
  Output<LoadSource> OUTPUT = Output.of("source", PORT, "Simulates runs on request.");

  /** What a request may set. Those that the source has fixed have that value as their default. */
  List<Condition> conditions();

  /** The seconds of each run after its start-up, unless a request gives another duration. */
  double duration();

  /** The seconds that are simulated first and dropped, unless a request gives others. */
  default double startUp() {
    return 0;
  }

  /**
   * The task that does a run. It gives what {@link RunReducer#reduce} gives, has the request's text
   * as its name, and is {@link Task#ownedBy owned by} the source's step.
   *
   * @param request holds the duration, the start-up, every condition that is required or has a
   *     default, and no other name
   * @throws org.leeway.step.StepException if the source cannot do such a run
   */
  Task task(RunRequest request);
}
