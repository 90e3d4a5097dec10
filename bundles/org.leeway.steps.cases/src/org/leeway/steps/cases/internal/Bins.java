package org.leeway.steps.cases.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.leeway.model.Quantities;
import org.leeway.model.environment.Analysis;
import org.leeway.model.environment.CurrentCondition;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.LoadCase;
import org.leeway.model.environment.OperatingGust;
import org.leeway.model.environment.Situation;
import org.leeway.model.environment.TanhGust;
import org.leeway.model.environment.WindCondition;
import org.leeway.simulation.Condition;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.StepException;

/** Expands one load case into its bins. */
record Bins(LoadCase loadCase, Winds winds, Seas seas) {
  private static final int MOST_STEPS = 2000;

  /** IEC 61400-1, Table 3. */
  private static final double NORMAL_FACTOR = 1.35;

  private static final double ABNORMAL_FACTOR = 1.1;

  /** The conditions that the seeds of a bin share, and its share of the time. */
  record Bin(Map<Condition, Double> conditions, double probability) {}

  List<Bin> expand() {
    List<Double> directions =
        range(
            si(Literals.LOAD_CASE__MISALIGNMENT),
            Literals.LOAD_CASE__LAST_MISALIGNMENT,
            Literals.LOAD_CASE__MISALIGNMENT_STEP);
    // A whole turn brings the first direction again.
    double first = directions.get(0);
    directions.removeIf(direction -> direction > first + 2 * Math.PI - 1e-9);
    double lowest =
        Quantities.findSi(loadCase, Literals.LOAD_CASE__WIND_SPEED)
            .orElseGet(() -> winds.extremeSpeed(loadCase.getExtremes()));
    List<Bin> bins = new ArrayList<>();
    for (double speed :
        range(lowest, Literals.LOAD_CASE__LAST_WIND_SPEED, Literals.LOAD_CASE__WIND_SPEED_STEP)) {
      seas.at(speed, directions).forEach(sea -> bins.add(bin(sea)));
    }
    if (bins.isEmpty()) {
      throw new StepException(
          "The site lists no sea state at these wind speeds.", Place.of(loadCase, "windSpeed"));
    }
    return bins;
  }

  /** A fault together with a gust is an abnormal situation, as in case 2.3. */
  double loadFactor() {
    boolean abnormal = loadCase.getSituation() == Situation.GRID_LOSS && loadCase.getGust() != null;
    return Quantities.findSi(loadCase, Literals.LOAD_CASE__LOAD_FACTOR)
        .orElse(isFatigue() ? 1 : abnormal ? ABNORMAL_FACTOR : NORMAL_FACTOR);
  }

  boolean isFatigue() {
    return loadCase.getAnalysis() == Analysis.FATIGUE;
  }

  double si(EAttribute property) {
    return Quantities.si(loadCase, property);
  }

  private List<Double> range(double first, EAttribute last, EAttribute step) {
    double steps = (Quantities.findSi(loadCase, last).orElse(first) - first) / si(step);
    if (steps > MOST_STEPS || Math.abs(steps - Math.rint(steps)) > 1e-6) {
      throw new StepException(
          ("The range of " + loadCase.getName() + " has " + NumberText.of(steps) + " steps.")
              + (" Make that a whole number, of at most " + MOST_STEPS + "."),
          Place.of(loadCase, step.getName()));
    }
    List<Double> values = new ArrayList<>();
    for (int index = 0; index <= Math.round(steps); index++) {
      values.add(first + index * si(step));
    }
    return values;
  }

  private Bin bin(Sea sea) {
    if (isFatigue() && Double.isNaN(sea.probability())) {
      throw new StepException(
          "The weights of this fatigue case are unknown. Give the site a joint model, sea states"
              + " with probabilities, or an annual mean wind speed.",
          Place.of(loadCase, "analysis"));
    }
    Map<Condition, Double> values = new LinkedHashMap<>();
    values.put(Condition.WIND_SPEED, sea.windSpeed());
    values.put(Condition.TURBULENCE_INTENSITY, intensity(sea));
    values.put(Condition.SHEAR_EXPONENT, winds.shear(loadCase));
    values.put(Condition.YAW_ERROR, si(Literals.LOAD_CASE__YAW_ERROR));
    values.put(Condition.WAVE_HEIGHT, sea.height());
    values.put(Condition.PEAK_PERIOD, sea.period());
    values.put(Condition.WAVE_DIRECTION, sea.direction());
    addCurrent(values);
    if (loadCase.getSituation() == Situation.PARKED) {
      values.put(Condition.PARKED, 1.0);
    } else if (loadCase.getSituation() == Situation.GRID_LOSS) {
      values.put(Condition.GRID_LOSS, 1.0);
      values.put(Condition.GRID_LOSS_TIME, si(Literals.LOAD_CASE__GRID_LOSS_TIME));
    }
    addGust(values, sea.windSpeed());
    return new Bin(values, sea.probability());
  }

  private double intensity(Sea sea) {
    WindCondition wind = loadCase.getWindCondition();
    OptionalDouble listed =
        wind == WindCondition.NORMAL_TURBULENCE ? sea.intensity() : OptionalDouble.empty();
    double intensity =
        Quantities.findSi(loadCase, Literals.LOAD_CASE__TURBULENCE_INTENSITY)
            .orElseGet(() -> listed.orElseGet(() -> winds.intensity(wind, sea.windSpeed())));
    if (intensity > 1) {
      throw new StepException(
          ("At " + NumberText.of(sea.windSpeed()) + " m/s the turbulence would exceed the mean.")
              + " Start the case at a higher speed.",
          Place.of(loadCase, "windSpeed"));
    }
    return intensity;
  }

  private void addCurrent(Map<Condition, Double> values) {
    CurrentCondition condition = loadCase.getCurrentCondition();
    values.put(
        Condition.CURRENT_SPEED,
        switch (condition) {
          case NONE -> 0.0;
          case NORMAL -> Quantities.si(winds.site().getCurrent(), Literals.CURRENT_MODEL__SPEED);
          case EXTREME ->
              Quantities.si(loadCase.getExtremes(), Literals.EXTREME_CONDITIONS__CURRENT_SPEED);
        });
    if (condition != CurrentCondition.NONE) {
      values.put(
          Condition.CURRENT_DIRECTION,
          Quantities.si(winds.site().getCurrent(), Literals.CURRENT_MODEL__MISALIGNMENT));
    }
  }

  private void addGust(Map<Condition, Double> values, double speed) {
    if (loadCase.getGust() != null) {
      values.put(Condition.GUST_TIME, Quantities.si(loadCase.getGust(), Literals.GUST__TIME));
    }
    if (loadCase.getGust() instanceof OperatingGust gust) {
      values.put(
          Condition.GUST_SPEED,
          Quantities.findSi(gust, Literals.OPERATING_GUST__AMPLITUDE)
              .orElseGet(() -> winds.operatingGust(loadCase, speed)));
      values.put(Condition.GUST_DURATION, Quantities.si(gust, Literals.OPERATING_GUST__DURATION));
    } else if (loadCase.getGust() instanceof TanhGust gust) {
      double time = Quantities.si(gust, Literals.TANH_GUST__RISE_TIME);
      double acceleration = Quantities.si(gust, Literals.TANH_GUST__ACCELERATION);
      values.put(Condition.GUST_RISE, 2 * acceleration * time / Math.PI);
      values.put(Condition.GUST_RISE_TIME, time);
    }
  }
}
