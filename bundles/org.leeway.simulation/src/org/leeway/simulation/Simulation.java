package org.leeway.simulation;

import java.util.List;
import java.util.Map;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Turbine;

/** All that one run of a simulator depends on. Immutable; nobody may change its models. */
public final class Simulation {
  private final Turbine turbine;
  private final Environment environment;
  private final double duration;
  private final Map<String, Double> conditions;
  private final List<String> channels;
  private final long seed;

  private Simulation(
      Turbine turbine,
      Environment environment,
      double duration,
      Map<String, Double> conditions,
      List<String> channels,
      long seed) {
    this.turbine = turbine;
    this.environment = environment;
    this.duration = duration;
    this.conditions = Map.copyOf(conditions);
    this.channels = List.copyOf(channels);
    this.seed = seed;
  }

  /** A simulation of so many seconds, with no conditions, all channels, and the seed 1. */
  public static Simulation of(Turbine turbine, Environment environment, double duration) {
    return new Simulation(turbine, environment, duration, Map.of(), List.of(), 1);
  }

  /** The same simulation with these SI values, by the names of their conditions. */
  public Simulation withConditions(Map<String, Double> values) {
    return new Simulation(turbine, environment, duration, values, channels, seed);
  }

  /** The same simulation, of which only these channels are needed. */
  public Simulation withChannels(List<String> names) {
    return new Simulation(turbine, environment, duration, conditions, names, seed);
  }

  /** The same simulation with another seed. */
  public Simulation withSeed(long other) {
    return new Simulation(turbine, environment, duration, conditions, channels, other);
  }

  /** The turbine with its support structure. */
  public Turbine turbine() {
    return turbine;
  }

  /** The site. */
  public Environment environment() {
    return environment;
  }

  /** The length of the series that is wanted, in seconds; any start-up comes on top. */
  public double duration() {
    return duration;
  }

  /**
   * The SI value of a condition, or else its default.
   *
   * @throws SimulationException if it has neither
   */
  public double get(Condition condition) {
    Double given = conditions.get(condition.name());
    if (given != null) {
      return given;
    }
    return condition
        .defaultValue()
        .orElseThrow(() -> new SimulationException(condition.name() + " is not given."));
  }

  /** The names of the channels that are needed; none stands for all. */
  public List<String> channels() {
    return channels;
  }

  /** The seed of all that is random. Neighbouring seeds must give independent series. */
  public long seed() {
    return seed;
  }
}
