package org.leeway.simulation;

import org.leeway.parallel.Progress;
import org.leeway.series.ChannelTable;

/**
 * A source of load time series that computes inside Leeway.
 *
 * <p>Register an implementation as an OSGi service of this interface, and the Simulation and Load
 * source steps offer it.
 */
public interface Simulator extends SimulatorType {
  /** The name of the channel of times. */
  String TIME = "Time";

  /**
   * Runs one simulation. Leeway counts it as failed if it stops short, if its times do not rise, or
   * if a channel that was asked for is missing or not finite.
   *
   * @return {@link #TIME} and at least the {@link Simulation#channels() channels asked for}, under
   *     OpenFAST's names and units where it has them, with any start-up transient left out
   * @throws SimulationException to fail with a reason; any exception fails this simulation alone
   */
  ChannelTable simulate(Simulation simulation, Progress progress);
}
