package org.leeway.simulation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.leeway.series.ChannelTable;
import org.leeway.step.jobs.Permit;
import org.leeway.step.jobs.ProgramCall;

/**
 * A source of load time series that external programs compute from a user's deck of input files.
 * Register an implementation as an OSGi service of this interface, and the Load source step offers
 * it. Leeway starts the programs, here or on a cluster. Each method that takes a simulation may
 * throw {@link SimulationException} to refuse or fail it.
 */
public interface ProgramSimulator extends SimulatorType {
  /**
   * Every file of the deck that a user has named, the main one first. They are hashed, and become
   * {@link Simulation#deck()}. It runs while the user types.
   *
   * @param folder the study's, at which paths start
   * @return none if the text names no deck of this simulator's kind
   * @throws SimulationException if it does, but the deck cannot be used
   */
  List<Path> deckFiles(Path folder, String text);

  /** What the user must allow: the programs, and any library that the deck or its keys load. */
  Permit permit(Simulation simulation);

  /**
   * Writes one simulation's input files into an empty folder, which is renamed after a success.
   *
   * @return the commands to run there, in order
   */
  List<ProgramCall> prepare(Simulation simulation, Path folder) throws IOException;

  /**
   * Reads what the commands wrote. Leeway drops the start-up, and fails a run that is short or not
   * finite.
   *
   * @return {@link Simulator#TIME}, from 0 and through the start-up, and the channels asked for
   */
  ChannelTable read(Simulation simulation, Path folder) throws IOException;

  /** Why a command failed, in a sentence, from the end of what it printed; empty if unknown. */
  default String explain(String log) {
    return "";
  }

  /**
   * Whether a file stays after a success; its path starts at the run's folder and has slashes. Keep
   * what {@link #read} needs, so that other reductions need no new simulation.
   */
  default boolean keeps(String file) {
    return true;
  }
}
