package org.leeway.coupled.internal.model;

import java.util.Collection;
import java.util.List;
import org.leeway.coupled.internal.Machine;
import org.leeway.coupled.internal.Run;
import org.leeway.parallel.Progress;
import org.leeway.series.ChannelTable;
import org.leeway.structure.internal.StructureException;

/** A turbine on its support, ready to be simulated by any number of threads. Immutable. */
public final class CoupledModel {
  private final Machine machine;
  private final List<String> channels;

  private CoupledModel(Machine machine) {
    this.machine = machine;
    channels = Run.channels(machine);
  }

  /**
   * Reduces the structure to its modes, and puts the rotor on it.
   *
   * @throws RunFailure if it does not stand or float
   */
  public static CoupledModel of(
      PreparedRotor rotor, TowerDesign tower, FoundationDesign foundation) {
    try {
      return new CoupledModel(new Machine(rotor.model, rotor.schedule, tower, foundation));
    } catch (StructureException unsound) {
      throw new RunFailure(unsound.getMessage());
    }
  }

  /** The names of the channels that it gives besides {@code Time}, which are OpenFAST's. */
  public List<String> channels() {
    return channels;
  }

  /**
   * Simulates a scenario. The same scenario gives the same digits.
   *
   * @param wanted the channels to keep; none stands for all
   * @return {@code Time}, from 0 in steps of 0.1 s, and those of the wanted channels that it has
   * @throws RunFailure if the turbine capsizes, runs away or leaves its performance table
   */
  public ChannelTable run(Scenario scenario, Collection<String> wanted, Progress progress) {
    try {
      return Run.simulate(machine, scenario, wanted, progress);
    } catch (StructureException unsound) {
      throw new RunFailure(unsound.getMessage());
    }
  }
}
