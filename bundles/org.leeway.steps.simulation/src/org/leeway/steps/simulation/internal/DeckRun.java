package org.leeway.steps.simulation.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.leeway.simulation.ProgramSimulator;
import org.leeway.simulation.RunReducer;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.step.data.Data;
import org.leeway.step.jobs.Permit;
import org.leeway.step.jobs.ProgramCall;

/** One simulation of a deck, as programs for an executor to start. */
final class DeckRun extends SourceSettings.LimitedProgram {
  private final ProgramSimulator simulator;
  private final Simulation simulation;
  private final RunReducer reducer;

  DeckRun(
      ProgramSimulator simulator, Simulation simulation, RunReducer reducer, SettingValues step) {
    super(step);
    this.simulator = simulator;
    this.simulation = simulation;
    this.reducer = reducer;
  }

  @Override
  public Permit permit() {
    return SimulatorTasks.refusing(() -> simulator.permit(simulation));
  }

  @Override
  public List<ProgramCall> prepare(Path folder) throws IOException {
    try {
      return simulator.prepare(simulation, folder);
    } catch (SimulationException refusal) {
      throw new StepException(refusal.getMessage());
    }
  }

  @Override
  public Data read(Path folder) throws IOException {
    try {
      return reducer.reduce(
          simulator.read(simulation, folder), simulation.startUp(), simulation.duration());
    } catch (SimulationException failure) {
      throw new StepException(failure.getMessage());
    }
  }

  @Override
  public String explain(String log) {
    return simulator.explain(log);
  }

  @Override
  public boolean keeps(String file) {
    return simulator.keeps(file);
  }
}
