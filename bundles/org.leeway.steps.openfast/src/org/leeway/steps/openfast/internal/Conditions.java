package org.leeway.steps.openfast.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.Quantities;
import org.leeway.model.environment.CurrentModel;
import org.leeway.model.environment.CurrentProfile;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.WaveSpectrum;
import org.leeway.model.environment.WindModel;
import org.leeway.model.environment.WindSpectrum;
import org.leeway.openfast.internal.RunSettings;
import org.leeway.openfast.internal.RunSettings.Value;
import org.leeway.simulation.Condition;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;

/** Turns a simulation's conditions and site into what is set in a deck. */
final class Conditions {
  /** Those that go into the deck as they are. */
  private static final List<Map.Entry<Condition, Value>> PLAIN =
      List.of(
          Map.entry(Condition.TURBULENCE_INTENSITY, Value.TURBULENCE_INTENSITY),
          Map.entry(Condition.SHEAR_EXPONENT, Value.SHEAR_EXPONENT),
          Map.entry(Condition.YAW_ERROR, Value.YAW_ERROR),
          Map.entry(Condition.WAVE_HEIGHT, Value.WAVE_HEIGHT),
          Map.entry(Condition.PEAK_PERIOD, Value.PEAK_PERIOD),
          Map.entry(Condition.WAVE_DIRECTION, Value.WAVE_DIRECTION),
          Map.entry(Condition.CURRENT_DIRECTION, Value.CURRENT_DIRECTION),
          Map.entry(Condition.PARKED, Value.PARKED),
          Map.entry(Condition.GUST_TIME, Value.GUST_TIME),
          Map.entry(Condition.GUST_SPEED, Value.GUST_SPEED),
          Map.entry(Condition.GUST_DURATION, Value.GUST_DURATION),
          Map.entry(Condition.GUST_RISE, Value.GUST_RISE),
          Map.entry(Condition.GUST_RISE_TIME, Value.GUST_RISE_TIME),
          Map.entry(Condition.TOWER_STIFFNESS, Value.TOWER_STIFFNESS),
          Map.entry(Condition.TOWER_MASS, Value.TOWER_MASS));

  static final List<Condition> ALL =
      Stream.concat(
              Stream.of(Condition.WIND_SPEED),
              Stream.concat(
                      PLAIN.stream().map(Map.Entry::getKey),
                      Stream.of(
                          Condition.CURRENT_SPEED, Condition.GRID_LOSS, Condition.GRID_LOSS_TIME))
                  .map(Condition::optional))
          .toList();

  /** TurbSim's own, for any hub above 60 m. */
  private static final double TURBULENCE_SCALE = 42;

  private final Simulation simulation;
  private final Optional<Environment> site;
  private final boolean complete;
  private final Map<Value, Double> values = new EnumMap<>(Value.class);

  private Conditions(Simulation simulation, boolean complete) {
    this.simulation = simulation;
    this.complete = complete;
    site = simulation.findEnvironment();
  }

  static RunSettings of(Simulation simulation) {
    return new Conditions(simulation, true).settings();
  }

  /** For a check: harmless values stand in for the conditions that a table may yet give. */
  static RunSettings knownOf(Simulation simulation) {
    return new Conditions(simulation, false).settings();
  }

  private RunSettings settings() {
    PLAIN.forEach(
        pair -> simulation.find(pair.getKey()).ifPresent(si -> values.put(pair.getValue(), si)));
    values.put(Value.WIND_SPEED, needed(Condition.WIND_SPEED, 10));
    values.put(Value.PARKED, isOn(Condition.PARKED) ? 1.0 : 0.0);
    if (isOn(Condition.GRID_LOSS)) {
      values.put(Value.GRID_LOSS_TIME, needed(Condition.GRID_LOSS_TIME, 0));
    }
    boolean rising = simulation.find(Condition.GUST_RISE).orElse(0) != 0;
    boolean gusty = rising || simulation.find(Condition.GUST_SPEED).orElse(0) != 0;
    if (gusty) {
      values.put(Value.GUST_TIME, needed(Condition.GUST_TIME, 0));
    }
    if (rising) {
      values.put(Value.GUST_RISE_TIME, needed(Condition.GUST_RISE_TIME, 1));
    }
    if (!complete && !values.containsKey(Value.WAVE_HEIGHT)) {
      values.remove(Value.PEAK_PERIOD);
    }
    wind(gusty);
    sea();
    return new RunSettings(
        simulation.startUp(),
        simulation.duration(),
        simulation.seed(),
        values,
        simulation.keys(),
        simulation.channels());
  }

  private double needed(Condition condition, double standIn) {
    if (complete && simulation.find(condition).isEmpty()) {
      throw new SimulationException("This run needs " + condition.column() + ". Give it.");
    }
    return simulation.find(condition).orElse(standIn);
  }

  private boolean isOn(Condition flag) {
    double value = simulation.find(flag).orElse(0);
    if (value != 0 && value != 1) {
      throw new SimulationException(flag.column() + " must be 0 or 1.");
    }
    return value == 1;
  }

  private void wind(boolean gusty) {
    Optional<WindModel> model = site.map(Environment::getWind);
    double speed = values.getOrDefault(Value.WIND_SPEED, 0.0);
    if (model.isEmpty() || gusty && !complete || speed == 0) {
      values.put(
          Value.TURBULENCE_INTENSITY, speed == 0 ? 0 : needed(Condition.TURBULENCE_INTENSITY, 0));
    }
    if (model.isEmpty()) {
      return;
    }
    WindModel wind = model.get();
    values.putIfAbsent(
        Value.SHEAR_EXPONENT, Quantities.si(wind, Literals.WIND_MODEL__SHEAR_EXPONENT));
    double reference = Quantities.si(wind, Literals.WIND_MODEL__REFERENCE_INTENSITY);
    values.putIfAbsent(Value.TURBULENCE_INTENSITY, reference * (0.75 * speed + 5.6) / speed);
    double scale = Quantities.si(wind, Literals.WIND_MODEL__TURBULENCE_SCALE);
    if (values.getOrDefault(Value.TURBULENCE_INTENSITY, 0.0) > 0
        && (wind.getSpectrum() != WindSpectrum.KAIMAL || scale != TURBULENCE_SCALE)) {
      throw new SimulationException(
          "TurbSim gives the Kaimal spectrum with the standard's own scale, so it cannot follow the"
              + " site's wind model. Choose kaimal, and leave the turbulence scale at 42 m.");
    }
  }

  private void sea() {
    site.ifPresent(
        known -> {
          copy(known, Literals.ENVIRONMENT__WATER_DEPTH, Value.WATER_DEPTH);
          copy(known, Literals.ENVIRONMENT__AIR_DENSITY, Value.AIR_DENSITY);
          copy(known, Literals.ENVIRONMENT__WATER_DENSITY, Value.WATER_DENSITY);
        });
    site.map(Environment::getWaves)
        .ifPresent(
            waves -> {
              copy(waves, Literals.WAVE_MODEL__PEAK_ENHANCEMENT, Value.PEAK_ENHANCEMENT);
              if (waves.getSpectrum() == WaveSpectrum.PIERSON_MOSKOWITZ) {
                values.put(Value.PEAK_ENHANCEMENT, 1.0);
              }
            });
    Optional<CurrentModel> current = site.map(Environment::getCurrent);
    Value profile =
        switch (current.map(CurrentModel::getProfile).orElse(CurrentProfile.POWER_LAW)) {
          case POWER_LAW -> Value.TIDAL_CURRENT;
          case NEAR_SURFACE -> Value.SURFACE_CURRENT;
          case UNIFORM -> Value.UNIFORM_CURRENT;
        };
    OptionalDouble speed = simulation.find(Condition.CURRENT_SPEED);
    speed.ifPresent(si -> values.put(profile, si));
    if (speed.isPresent() && !values.containsKey(Value.CURRENT_DIRECTION)) {
      current.ifPresent(
          model -> copy(model, Literals.CURRENT_MODEL__MISALIGNMENT, Value.CURRENT_DIRECTION));
    }
  }

  private void copy(EObject model, EAttribute property, Value to) {
    Quantities.findSi(model, property).ifPresent(si -> values.put(to, si));
  }
}
