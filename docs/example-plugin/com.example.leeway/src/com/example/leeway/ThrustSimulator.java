package com.example.leeway;

import java.util.List;
import org.leeway.model.Quantities;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.parallel.Progress;
import org.leeway.probability.RandomStream;
import org.leeway.series.Channel;
import org.leeway.series.ChannelTable;
import org.leeway.simulation.Condition;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;
import org.leeway.simulation.Simulator;
import org.leeway.step.NumberText;
import org.leeway.step.Range;
import org.osgi.service.component.annotations.Component;

/** A simulator: the thrust 0.5 rho A Ct u^2 of a disc, in wind that is a Gauss-Markov process. */
@Component
public final class ThrustSimulator implements Simulator {
  private static final double LONGEST_STEP = 0.25;
  private static final double CORRELATION_TIME = 10;
  private static final Condition THRUST_COEFFICIENT =
      Condition.of("thrust-coefficient", "", "thrust coefficient of the rotor")
          .within(Range.closed(0, 2))
          .withDefault(0.75);

  @Override
  public String name() {
    return "thrust-disc";
  }

  @Override
  public String description() {
    return "The thrust of a rigid disc in uniform gusts, with no control, dynamics or waves.";
  }

  @Override
  public List<Condition> conditions() {
    return List.of(Condition.WIND_SPEED, Condition.TURBULENCE_INTENSITY, THRUST_COEFFICIENT);
  }

  @Override
  public void check(Simulation simulation) {
    if (simulation.turbine().getRotor() == null) {
      throw new SimulationException("The turbine has no rotor. Add one.");
    }
  }

  @Override
  public ChannelTable simulate(Simulation simulation, Progress progress) {
    Turbine turbine = simulation.turbine();
    double radius = Quantities.si(turbine.getRotor(), TurbinePackage.Literals.ROTOR__RADIUS);
    double arm =
        Quantities.si(turbine.getRotor(), TurbinePackage.Literals.ROTOR__HUB_HEIGHT)
            - Quantities.si(turbine.getTower(), TurbinePackage.Literals.TUBE__BASE_ELEVATION);
    double density =
        Quantities.si(
            simulation.environment(), EnvironmentPackage.Literals.ENVIRONMENT__AIR_DENSITY);
    double drag = 0.5 * density * Math.PI * radius * radius * simulation.get(THRUST_COEFFICIENT);
    double mean = simulation.get(Condition.WIND_SPEED);
    double sd = mean * simulation.get(Condition.TURBULENCE_INTENSITY);

    int steps = Math.toIntExact((long) Math.ceil(simulation.duration() / LONGEST_STEP));
    double step = simulation.duration() / steps;
    double memory = Math.exp(-step / CORRELATION_TIME);
    double[] time = new double[steps + 1];
    double[] wind = new double[steps + 1];
    double[] moment = new double[steps + 1];
    RandomStream random = RandomStream.of(simulation.seed(), 0);
    double gust = random.nextStandardNormal();
    for (int row = 0; row <= steps; row++) {
      progress.checkCancelled();
      time[row] = row * step;
      wind[row] = mean + sd * gust;
      if (wind[row] < 0) {
        throw new SimulationException("The wind reversed at " + NumberText.of(time[row]) + " s.");
      }
      moment[row] = drag * wind[row] * wind[row] * arm / 1000;
      gust = memory * gust + Math.sqrt(1 - memory * memory) * random.nextStandardNormal();
    }
    return ChannelTable.of(
        List.of(
            Channel.of(TIME, "s", time),
            Channel.of("Wind1VelX", "m/s", wind),
            Channel.of("TwrBsMyt", "kN-m", moment)));
  }
}
