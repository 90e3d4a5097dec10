package org.leeway.steps.coupled.internal;

import static org.leeway.model.Quantities.findSi;
import static org.leeway.model.Quantities.si;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.coupled.internal.model.Gust;
import org.leeway.coupled.internal.model.Scenario;
import org.leeway.coupled.internal.model.Sea;
import org.leeway.coupled.internal.model.Wind;
import org.leeway.model.environment.CurrentModel;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentFactory;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.WaveModel;
import org.leeway.model.environment.WaveSpectrum;
import org.leeway.model.environment.WindModel;
import org.leeway.model.environment.WindSpectrum;
import org.leeway.model.turbine.Control;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.simulation.Condition;
import org.leeway.simulation.Simulation;
import org.leeway.simulation.SimulationException;

/** Reads one simulation's conditions, and takes from the site what they leave out. */
public final class Scenarios {
  static final List<Condition> CONDITIONS =
      List.of(
          Condition.WIND_SPEED,
          Condition.TURBULENCE_INTENSITY.optional(),
          Condition.SHEAR_EXPONENT.optional(),
          Condition.YAW_ERROR.withDefault(0),
          Condition.WAVE_HEIGHT.optional(),
          Condition.PEAK_PERIOD.optional(),
          Condition.WAVE_DIRECTION.withDefault(0),
          Condition.CURRENT_SPEED.withDefault(0),
          Condition.CURRENT_DIRECTION.optional(),
          Condition.PARKED.optional(),
          Condition.GRID_LOSS.withDefault(0),
          Condition.GRID_LOSS_TIME.optional(),
          Condition.GUST_TIME.optional(),
          Condition.GUST_SPEED.withDefault(0),
          Condition.GUST_DURATION.optional(),
          Condition.GUST_RISE.withDefault(0),
          Condition.GUST_RISE_TIME.optional(),
          Condition.TOWER_STIFFNESS.withDefault(1),
          Condition.TOWER_MASS.withDefault(1));

  /** Three hours; the wind of a longer run would fill the memory. */
  private static final double LONGEST = 10_800;

  /** The highest wave, 1.86 Hs, breaks at 0.78 of the depth. */
  private static final double BREAKING = 0.78 / 1.86;

  private static final double SHORTEST_PEAK = 1;
  private static final double LONGEST_PEAK = 60;
  private static final double OPERATING_GUST_DURATION = 10.5;

  private final Simulation simulation;
  private final Environment site;
  private final List<String> warnings = new ArrayList<>();

  /** Reads nothing yet. */
  public Scenarios(Simulation simulation) {
    this.simulation = simulation;
    site = simulation.environment();
  }

  /** What happens in the run. */
  public Scenario scenario() {
    if (simulation.duration() > LONGEST || simulation.startUp() > LONGEST) {
      throw new SimulationException(
          "The built-in simulator runs for at most 3 h. Use several shorter runs.");
    }
    for (Condition condition : CONDITIONS) {
      simulation.find(condition).ifPresent(value -> requireInRange(condition, value));
    }
    return new Scenario(
        wind(),
        sea(),
        -given(Condition.YAW_ERROR, 0),
        parked(),
        isOn(Condition.GRID_LOSS)
            ? time(Condition.GRID_LOSS_TIME, "A grid loss")
            : Double.POSITIVE_INFINITY,
        simulation.startUp(),
        simulation.duration(),
        simulation.seed());
  }

  /** What making the scenario found. The texts hold no numbers, so that runs share them. */
  List<String> warnings() {
    return warnings;
  }

  private boolean parked() {
    Control control = simulation.turbine().getControl();
    double speed = simulation.get(Condition.WIND_SPEED);
    boolean outside =
        speed < si(control, TurbinePackage.Literals.CONTROL__CUT_IN_WIND_SPEED)
            || speed > si(control, TurbinePackage.Literals.CONTROL__CUT_OUT_WIND_SPEED);
    boolean parked = simulation.find(Condition.PARKED).isEmpty() ? outside : isOn(Condition.PARKED);
    if (outside && simulation.find(Condition.PARKED).isEmpty()) {
      warnings.add("The mean wind is below cut-in or above cut-out, so the rotor idles.");
    } else if (outside && !parked) {
      warnings.add("The turbine produces in a mean wind below cut-in or above cut-out.");
    }
    return parked;
  }

  private Wind wind() {
    WindModel model =
        Optional.ofNullable(site.getWind())
            .orElseGet(EnvironmentFactory.eINSTANCE::createWindModel);
    double speed = simulation.get(Condition.WIND_SPEED);
    double deviation = 0;
    if (simulation.find(Condition.TURBULENCE_INTENSITY).isPresent()) {
      deviation = speed * simulation.get(Condition.TURBULENCE_INTENSITY);
    } else if (site.getWind() == null) {
      throw new SimulationException(
          "The site has no wind model. Add one, or give turbulence_intensity.");
    } else if (speed > 0) {
      deviation = si(model, Literals.WIND_MODEL__REFERENCE_INTENSITY) * (0.75 * speed + 5.6);
    }
    if (deviation > 0 && model.getSpectrum() != WindSpectrum.KAIMAL) {
      throw new SimulationException(
          "The built-in simulator has only the Kaimal spectrum. Choose it in the site's wind.");
    }
    return new Wind(
        speed,
        deviation,
        given(Condition.SHEAR_EXPONENT, si(model, Literals.WIND_MODEL__SHEAR_EXPONENT)),
        si(model, Literals.WIND_MODEL__TURBULENCE_SCALE),
        gust());
  }

  private Gust gust() {
    Gust gust = Gust.NONE;
    double magnitude = given(Condition.GUST_SPEED, 0);
    double rise = given(Condition.GUST_RISE, 0);
    if (magnitude != 0) {
      double duration = given(Condition.GUST_DURATION, OPERATING_GUST_DURATION);
      gust = Gust.operating(time(Condition.GUST_TIME, "A gust"), magnitude, duration);
    }
    if (rise != 0) {
      double riseTime = needed(Condition.GUST_RISE_TIME, "A tanh gust");
      gust = gust.plus(Gust.tanh(time(Condition.GUST_TIME, "A gust"), rise, riseTime));
    }
    return gust;
  }

  private Sea sea() {
    WaveModel model =
        Optional.ofNullable(site.getWaves())
            .orElseGet(EnvironmentFactory.eINSTANCE::createWaveModel);
    double height = given(Condition.WAVE_HEIGHT, 0);
    if (simulation.turbine().getFoundation() != null) {
      if (simulation.find(Condition.WAVE_HEIGHT).isEmpty()) {
        warnings.add("No wave_height is given, so the water is still.");
      } else if (height > BREAKING * si(site, Literals.ENVIRONMENT__WATER_DEPTH)) {
        warnings.add("The highest waves would break at this depth, which linear waves leave out.");
      }
    }
    double period = height > 0 ? needed(Condition.PEAK_PERIOD, "A sea") : Sea.STILL.peakPeriod();
    if (period < SHORTEST_PEAK || period > LONGEST_PEAK) {
      throw new SimulationException(
          "The built-in simulator resolves seas with a peak_period from 1 to 60 s. Check its unit.");
    }
    double enhancement =
        model.getSpectrum() == WaveSpectrum.PIERSON_MOSKOWITZ
            ? 1
            : findSi(model, Literals.WAVE_MODEL__PEAK_ENHANCEMENT)
                .orElse(Sea.usualPeakEnhancement(height, period));
    return new Sea(
        height,
        period,
        enhancement,
        given(Condition.WAVE_DIRECTION, 0),
        switch (model.getStretching()) {
          case NONE -> Sea.Stretching.NONE;
          case VERTICAL -> Sea.Stretching.VERTICAL;
          case WHEELER -> Sea.Stretching.WHEELER;
        },
        current());
  }

  private Sea.Current current() {
    CurrentModel model =
        Optional.ofNullable(site.getCurrent())
            .orElseGet(EnvironmentFactory.eINSTANCE::createCurrentModel);
    return new Sea.Current(
        given(Condition.CURRENT_SPEED, 0),
        given(Condition.CURRENT_DIRECTION, si(model, Literals.CURRENT_MODEL__MISALIGNMENT)),
        switch (model.getProfile()) {
          case UNIFORM -> Sea.Profile.UNIFORM;
          case POWER_LAW -> Sea.Profile.POWER_LAW;
          case NEAR_SURFACE -> Sea.Profile.NEAR_SURFACE;
        });
  }

  private double given(Condition condition, double otherwise) {
    return simulation.find(condition).orElse(otherwise);
  }

  private double needed(Condition condition, String what) {
    return simulation
        .find(condition)
        .orElseThrow(
            () -> new SimulationException(what + " needs " + condition.column() + ". Give it."));
  }

  private double time(Condition condition, String event) {
    double time = needed(condition, event);
    if (time >= simulation.duration()) {
      warnings.add(event + " comes after the end of the run. Check " + condition.column() + ".");
    }
    return time;
  }

  private boolean isOn(Condition flag) {
    double value = given(flag, 0);
    if (value != 0 && value != 1) {
      throw new SimulationException(flag.column() + " must be 0 or 1.");
    }
    return value == 1;
  }

  private static void requireInRange(Condition condition, double value) {
    if (!condition.range().contains(value)) {
      throw new SimulationException(condition.column() + " must be " + condition.range() + ".");
    }
  }
}
