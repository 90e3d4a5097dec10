package org.leeway.simulation;

import java.util.List;
import org.leeway.series.ChannelTable;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.PortType;

/**
 * Turns the series of one run into a few numbers, so that they need not be kept. A step that gives
 * runs takes reductions at {@link #INPUT} and applies them through a {@link RunReducer}.
 *
 * <p>One instance reduces many runs at once, so keep no state in it.
 */
public interface Reduction {
  /** What travels from a step that says what to compute to the step that has the runs. */
  PortType<Reduction> PORT = PortType.of("org.leeway.reduction", "reduction", Reduction.class);

  /** The input of a step that has runs. */
  Input<Reduction> INPUT =
      Input.of("reductions", PORT, "What to compute from each run.").multiple();

  /** The output of a step that gives a reduction. */
  Output<Reduction> OUTPUT = Output.of("reduction", PORT, "What to compute from each run.");

  /** The names of the channels that it needs, besides the time. */
  List<String> channels();

  /**
   * Gives the same names for every run.
   *
   * @param run {@link Simulator#TIME} in seconds, rising, and the channels in their source's units.
   *     All values are finite, and the start-up is dropped.
   * @throws org.leeway.step.StepException to fail this run with a reason
   */
  List<ReducedValue> reduce(ChannelTable run);
}
