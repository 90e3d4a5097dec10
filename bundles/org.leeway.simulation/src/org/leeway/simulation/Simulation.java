package org.leeway.simulation;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Turbine;

/** All that one run of a simulator depends on. Immutable; nobody may change its models. */
public final class Simulation {
  /** Changed only on a fresh copy, before the simulation that holds it is made. */
  private static final class Parts {
    Optional<Turbine> turbine = Optional.empty();
    Optional<Environment> environment = Optional.empty();
    List<Path> deck = List.of();
    Map<String, String> keys = Map.of();
    Map<String, Double> conditions = Map.of();
    List<String> channels = List.of();
    double startUp = 60;
    long seed = 1;

    Parts copy() {
      Parts copy = new Parts();
      copy.turbine = turbine;
      copy.environment = environment;
      copy.deck = deck;
      copy.keys = keys;
      copy.conditions = conditions;
      copy.channels = channels;
      copy.startUp = startUp;
      copy.seed = seed;
      return copy;
    }
  }

  private final double duration;
  private final Parts parts;

  private Simulation(double duration, Parts parts) {
    this.duration = duration;
    this.parts = parts;
  }

  /**
   * A simulation of so many seconds after a start-up of 60 s, with no models and no conditions, all
   * channels, and the seed 1.
   */
  public static Simulation of(double duration) {
    return new Simulation(duration, new Parts());
  }

  /** The same, of a turbine at a site. */
  public static Simulation of(Turbine turbine, Environment environment, double duration) {
    return of(duration).withTurbine(turbine).withEnvironment(environment);
  }

  /** The same simulation of another turbine. */
  public Simulation withTurbine(Turbine turbine) {
    return with(copy -> copy.turbine = Optional.of(turbine));
  }

  /** The same simulation at another site. */
  public Simulation withEnvironment(Environment environment) {
    return with(copy -> copy.environment = Optional.of(environment));
  }

  /** The same simulation of a deck with these files, the main one first. */
  public Simulation withDeck(List<Path> files) {
    return with(copy -> copy.deck = List.copyOf(files));
  }

  /** The same simulation with these texts for keys of the deck. */
  public Simulation withKeys(Map<String, String> texts) {
    return with(copy -> copy.keys = Collections.unmodifiableMap(new LinkedHashMap<>(texts)));
  }

  /** The same simulation with these SI values, by the names of their conditions. */
  public Simulation withConditions(Map<String, Double> values) {
    return with(copy -> copy.conditions = Map.copyOf(values));
  }

  /** The same simulation, of which only these channels are needed. */
  public Simulation withChannels(List<String> names) {
    return with(copy -> copy.channels = List.copyOf(names));
  }

  /** The same simulation with another duration, in seconds. */
  public Simulation withDuration(double seconds) {
    return new Simulation(seconds, parts);
  }

  /** The same simulation after another start-up, in seconds. */
  public Simulation withStartUp(double seconds) {
    return with(copy -> copy.startUp = seconds);
  }

  /** The same simulation with another seed. */
  public Simulation withSeed(long other) {
    return with(copy -> copy.seed = other);
  }

  private Simulation with(Consumer<Parts> change) {
    Parts copy = parts.copy();
    change.accept(copy);
    return new Simulation(duration, copy);
  }

  /**
   * The turbine with its support structure.
   *
   * @throws SimulationException if there is none
   */
  public Turbine turbine() {
    return parts.turbine.orElseThrow(
        () -> new SimulationException("This simulator needs a turbine. Choose one."));
  }

  /**
   * The site.
   *
   * @throws SimulationException if there is none
   */
  public Environment environment() {
    return parts.environment.orElseThrow(
        () -> new SimulationException("This simulator needs a site. Choose one."));
  }

  /** The turbine, for a simulator that can do without. */
  public Optional<Turbine> findTurbine() {
    return parts.turbine;
  }

  /** The site, for a simulator that can do without. */
  public Optional<Environment> findEnvironment() {
    return parts.environment;
  }

  /** The files of the deck, the main one first; none if there is no deck. */
  public List<Path> deck() {
    return parts.deck;
  }

  /** The texts to put into the deck, by the keys' names as the user gave them. */
  public Map<String, String> keys() {
    return parts.keys;
  }

  /** The length of the series that is wanted, in seconds; the start-up comes on top. */
  public double duration() {
    return duration;
  }

  /** The seconds to simulate first and then drop. The times of events count from their end. */
  public double startUp() {
    return parts.startUp;
  }

  /** The SI value of a condition, or else its default; empty if it has neither. */
  public OptionalDouble find(Condition condition) {
    Double given = parts.conditions.get(condition.name());
    return given != null ? OptionalDouble.of(given) : condition.defaultValue();
  }

  /**
   * The SI value of a condition, or else its default.
   *
   * @throws SimulationException if it has neither
   */
  public double get(Condition condition) {
    return find(condition)
        .orElseThrow(() -> new SimulationException(condition.name() + " is not given."));
  }

  /** The names of the channels that are needed; none stands for all. */
  public List<String> channels() {
    return parts.channels;
  }

  /** The seed of all that is random. Neighbouring seeds must give independent series. */
  public long seed() {
    return parts.seed;
  }
}
