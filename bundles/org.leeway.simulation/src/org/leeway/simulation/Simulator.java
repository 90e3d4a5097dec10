package org.leeway.simulation;

import java.util.List;
import org.leeway.parallel.Progress;
import org.leeway.series.ChannelTable;

/**
 * A source of load time series. Register an implementation as an OSGi service, and the Simulation
 * step offers it.
 *
 * <p>One instance runs many simulations at once, so keep no state in it. The same simulation must
 * give the same digits: take every random number from its seed.
 */
public interface Simulator {
  /** The name of the channel of times. */
  String TIME = "Time";

  /** The name that studies store, so never change it; in lower case. */
  String name();

  /** A sentence or two for users, which says what physics is left out. */
  String description();

  /** The conditions that it takes. A study that gives any other is refused. */
  List<Condition> conditions();

  /**
   * Checks, before anything runs, that the turbine and site have what it needs. It must be quick.
   *
   * @throws SimulationException to refuse them
   */
  default void check(Simulation simulation) {
    // Not every simulator needs more than a valid model.
  }

  /**
   * Runs one simulation. Leeway counts it as failed if it stops short, if its times do not rise, or
   * if a channel that was asked for is missing or not finite.
   *
   * @return {@link #TIME} and at least the {@link Simulation#channels() channels asked for}, under
   *     OpenFAST's names and units where it has them, with any start-up transient left out
   * @throws SimulationException to fail with a reason; any exception fails this simulation alone
   */
  ChannelTable simulate(Simulation simulation, Progress progress);

  /**
   * Names the versions of whatever results depend on besides this bundle, such as an external
   * program. When the text changes, stored simulations are no longer reused.
   */
  default String externalVersions() {
    return "";
  }
}
