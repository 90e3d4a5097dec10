package org.leeway.steps.coupled.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.leeway.coupled.internal.model.CoupledModel;
import org.leeway.coupled.internal.model.RunFailure;
import org.leeway.parallel.Progress;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;
import org.leeway.step.StepException;
import org.osgi.service.component.annotations.Component;

/** The built-in coupled simulator. All that it keeps between runs is prepared turbines. */
@Component(service = Simulator.class)
public final class BuiltInSimulator implements Simulator {
  private final PreparedModels models = new PreparedModels();

  @Override
  public String name() {
    return "built-in";
  }

  @Override
  public String description() {
    return "Wind, waves, rotor, controller, tower and pile or floater, coupled in time. It leaves"
        + " out torsion, yielding soil, steep and breaking waves, and wave radiation.";
  }

  @Override
  public List<Condition> conditions() {
    return Scenarios.CONDITIONS;
  }

  @Override
  public String caveat() {
    return "The loads come from Leeway's built-in simulator alone. On three reference turbines in"
        + " production, its fore-aft tower and mudline moments differed from OpenFAST's by -11 to"
        + " +9 % in the mean, -6 to +7 % in the maximum and -23 to +4 % in the DEL; other channels"
        + " differed by more (docs/simulator.md).";
  }

  @Override
  public void check(Simulation simulation) {
    refusing(() -> model(simulation));
  }

  @Override
  public ChannelTable simulate(Simulation simulation, Progress progress) {
    return refusing(
        () -> {
          CoupledModel model = model(simulation);
          Scenarios scenarios = new Scenarios(simulation);
          ChannelTable run = model.run(scenarios.scenario(), simulation.channels(), progress);
          List<String> warnings = new ArrayList<>(scenarios.warnings());
          warnings.addAll(run.warnings());
          return run.withWarnings(warnings);
        });
  }

  /** The prepared turbine of a simulation. */
  public CoupledModel model(Simulation simulation) {
    CoupledModel model =
        models.of(
            simulation.turbine(),
            simulation.environment(),
            simulation.find(Condition.TOWER_STIFFNESS).orElse(1),
            simulation.find(Condition.TOWER_MASS).orElse(1));
    for (String channel : simulation.channels()) {
      if (!channel.equals(TIME) && !model.channels().contains(channel)) {
        throw new SimulationException(
            ("The built-in simulator has no channel \"" + channel + "\" for this turbine.")
                + (" Choose among " + String.join(", ", model.channels()) + "."));
      }
    }
    return model;
  }

  private static <T> T refusing(Supplier<T> work) {
    try {
      return work.get();
    } catch (RunFailure | StepException refusal) {
      throw new SimulationException(String.valueOf(refusal.getMessage()));
    }
  }
}
