package org.leeway.simulation;

import java.util.List;

/**
 * What a {@link Simulator} and a {@link ProgramSimulator} share. One instance serves many
 * simulations at once, so keep no state in it. The same simulation must give the same digits: take
 * every random number from its seed.
 */
public interface SimulatorType {
  /** The name that studies store, so never change it; in lower case. */
  String name();

  /** A sentence or two for users, which says what physics is left out. */
  String description();

  /** The conditions that it takes. */
  List<Condition> conditions();

  /**
   * Checks that it can do a simulation. It is called while the user types, with the conditions that
   * are known by then, so it must be quick and do without any other.
   *
   * @throws SimulationException to refuse it
   */
  default void check(Simulation simulation) {
    // Not every simulator needs more than a valid model.
  }

  /**
   * What every result that rests on it must say, such as its measured error; empty if nothing. See
   * {@link org.leeway.step.StepResult#caveats}.
   */
  default String caveat() {
    return "";
  }

  /**
   * Names the versions of whatever results depend on besides this bundle, such as an external
   * program. When the text changes, stored simulations are no longer reused. It is asked before the
   * user has allowed any program.
   */
  default String externalVersions() {
    return "";
  }
}
