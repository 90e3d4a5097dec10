package org.leeway.steps.cases.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leeway.model.Quantities;
import org.leeway.model.environment.Analysis;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.LoadCase;
import org.leeway.model.environment.SeaCondition;
import org.leeway.model.environment.SeaState;
import org.leeway.model.environment.WindCondition;
import org.leeway.probability.StandardNormal;
import org.leeway.site.ConditionalStates;
import org.leeway.site.Conversions;
import org.leeway.site.SiteModel;
import org.leeway.site.SiteNames;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.StepException;
import org.leeway.steps.cases.internal.SeaGivenWind.Node;

/**
 * The sea state models of IEC 61400-3, for one load case.
 *
 * @param points how many wave heights, and periods for each, a fatigue case takes of a joint model
 */
record Seas(LoadCase loadCase, Winds winds, Optional<SiteModel> joint, int points) {
  static final double SEVERE_RETURN_PERIOD = 50 * SiteModel.YEAR;

  /** Simulators need a period even where there are no waves. */
  private static final double PERIOD_OF_NO_WAVES = 10;

  private static final int DIRECTION_FRACTILES = 100;

  private record Waves(double height, double period) {}

  /** The states of the wind bin about a speed, for each of the case's misalignments. */
  List<Sea> at(double speed, List<Double> directions) {
    boolean scattered =
        loadCase.getAnalysis() == Analysis.FATIGUE
            && loadCase.getSeaCondition() == SeaCondition.NORMAL
            && Quantities.findSi(loadCase, Literals.LOAD_CASE__WAVE_HEIGHT).isEmpty()
            && Quantities.findSi(loadCase, Literals.LOAD_CASE__PEAK_PERIOD).isEmpty();
    if (scattered) {
      return usesJointModel() ? scatter(speed, directions) : listed(speed, directions);
    }
    OptionalDouble height = Quantities.findSi(loadCase, Literals.LOAD_CASE__WAVE_HEIGHT);
    OptionalDouble period = Quantities.findSi(loadCase, Literals.LOAD_CASE__PEAK_PERIOD);
    Waves waves =
        new Waves(
            height.orElseGet(() -> waves(speed).height),
            period.orElseGet(() -> waves(speed).period));
    double share = probability(speed) / directions.size();
    return directions.stream()
        .map(to -> new Sea(speed, OptionalDouble.empty(), waves.height, waves.period, to, share))
        .toList();
  }

  boolean isSevereFromJointModel() {
    return loadCase.getSeaCondition() == SeaCondition.SEVERE && loadCase.getExtremes() == null;
  }

  private Environment site() {
    return winds.site();
  }

  private double halfBin() {
    return Quantities.si(loadCase, Literals.LOAD_CASE__WIND_SPEED_STEP) / 2;
  }

  /** The share of the time for which the wind is in a bin. */
  private double probability(double speed) {
    double from = Math.max(0, speed - halfBin());
    double to = speed + halfBin();
    if (loadCase.getWindCondition() == WindCondition.EXTREME_WIND) {
      return Double.NaN;
    }
    boolean fatigue = loadCase.getAnalysis() == Analysis.FATIGUE;
    if (joint.isPresent() || fatigue && declaresJointModel()) {
      return ConditionalStates.probability(model(), from, to);
    }
    if (declaresJointModel()) {
      return Double.NaN;
    }
    if (states().stream().anyMatch(state -> state.probability() > 0)) {
      return inBin(speed).stream().mapToDouble(Sea::probability).sum();
    }
    double mean = winds.annualMean().orElse(Double.NaN);
    return Math.exp(-Math.PI / 4 * Math.pow(from / mean, 2))
        - Math.exp(-Math.PI / 4 * Math.pow(to / mean, 2));
  }

  private boolean declaresJointModel() {
    return site().getJointModel() != null
        || site().getSectors().stream().anyMatch(sector -> sector.getJointModel() != null);
  }

  private boolean usesJointModel() {
    return joint.isPresent() || declaresJointModel() || site().getSeaStates().isEmpty();
  }

  private SiteModel model() {
    return joint.orElseThrow(
        () ->
            new StepException(
                loadCase.getName()
                    + " needs the site's joint model. Wire a Site model or Fit site model step in."));
  }

  private Waves waves(double speed) {
    if (loadCase.getSeaCondition() == SeaCondition.STILL) {
      return new Waves(0, PERIOD_OF_NO_WAVES);
    }
    if (loadCase.getSeaCondition() == SeaCondition.NORMAL) {
      return usesJointModel() ? expected(speed) : interpolated(speed);
    }
    return isSevereFromJointModel()
        ? severe(speed)
        : new Waves(
            Quantities.si(loadCase.getExtremes(), Literals.EXTREME_CONDITIONS__WAVE_HEIGHT),
            Quantities.si(loadCase.getExtremes(), Literals.EXTREME_CONDITIONS__PEAK_PERIOD));
  }

  private Waves expected(double speed) {
    model().require(SiteNames.WAVE_HEIGHT);
    model().require(periodName());
    Map<String, Double> state = ConditionalStates.expected(model(), speed);
    return new Waves(
        limited(state.getOrDefault(SiteNames.WAVE_HEIGHT, Double.NaN)),
        state.getOrDefault(SiteNames.PEAK_PERIOD, Double.NaN));
  }

  /** The top of the 50-year IFORM contour at this wind speed. */
  private Waves severe(double speed) {
    double index = StandardNormal.inverseSurvival(model().stateDuration() / SEVERE_RETURN_PERIOD);
    double wind =
        StandardNormal.inverseSurvival(
            ConditionalStates.probability(model(), speed, Double.POSITIVE_INFINITY));
    if (!(Math.abs(wind) < index)) {
      throw new StepException(
          "A wind of " + NumberText.of(speed) + " m/s lies outside the 50-year contour.",
          Place.of(loadCase, "windSpeed"));
    }
    SeaGivenWind sea = SeaGivenWind.of(model(), speed);
    double height =
        limited(sea.quantile(SiteNames.WAVE_HEIGHT, Math.sqrt(index * index - wind * wind)));
    return new Waves(height, peak(sea.given(SiteNames.WAVE_HEIGHT, height), 0));
  }

  private double limited(double height) {
    return site().getWaves() == null
        ? height
        : Math.min(
            height,
            Quantities.findSi(site().getWaves(), Literals.WAVE_MODEL__LIMITING_HEIGHT)
                .orElse(height));
  }

  private String periodName() {
    return model().indexOf(SiteNames.PEAK_PERIOD) < 0
            && model().indexOf(SiteNames.ZERO_CROSSING_PERIOD) >= 0
        ? SiteNames.ZERO_CROSSING_PERIOD
        : SiteNames.PEAK_PERIOD;
  }

  private double peak(SeaGivenWind sea, double u) {
    return sea.quantile(periodName(), u)
        * (periodName().equals(SiteNames.PEAK_PERIOD) ? 1 : Conversions.PEAK_OVER_ZERO_CROSSING);
  }

  /** Damage grows fast with the height, so the mean sea alone would give too little. */
  private List<Sea> scatter(double speed, List<Double> directions) {
    SeaGivenWind sea = SeaGivenWind.of(model(), speed);
    double[] shares = shares(sea, directions);
    List<Sea> states = new ArrayList<>();
    for (Node byHeight : SeaGivenWind.nodes(points)) {
      double height = sea.quantile(SiteNames.WAVE_HEIGHT, byHeight.u());
      SeaGivenWind given = sea.given(SiteNames.WAVE_HEIGHT, height);
      for (Node byPeriod : SeaGivenWind.nodes(points)) {
        double period = peak(given, byPeriod.u());
        double share = probability(speed) * byHeight.weight() * byPeriod.weight();
        for (int turn = 0; turn < shares.length; turn++) {
          states.add(
              new Sea(
                  speed,
                  OptionalDouble.empty(),
                  limited(height),
                  period,
                  directions.get(turn),
                  share * shares[turn]));
        }
      }
    }
    return states;
  }

  /** Each misalignment stands for those nearest to it, or all count alike if there is no law. */
  private double[] shares(SeaGivenWind sea, List<Double> directions) {
    double[] shares = new double[directions.size()];
    if (shares.length == 1 || model().indexOf(SiteNames.WAVE_DIRECTION) < 0) {
      return directions.stream().mapToDouble(each -> 1.0 / shares.length).toArray();
    }
    for (int fractile = 0; fractile < DIRECTION_FRACTILES; fractile++) {
      double u = StandardNormal.quantile((fractile + 0.5) / DIRECTION_FRACTILES);
      double angle = sea.quantile(SiteNames.WAVE_DIRECTION, u);
      int nearest =
          IntStream.range(0, shares.length)
              .boxed()
              .max(Comparator.comparingDouble(turn -> Math.cos(directions.get(turn) - angle)))
              .orElseThrow();
      shares[nearest] += 1.0 / DIRECTION_FRACTILES;
    }
    return shares;
  }

  /** The case's misalignments are added to a state's own. */
  private List<Sea> listed(double speed, List<Double> directions) {
    List<Sea> states = new ArrayList<>();
    for (Sea one : inBin(speed)) {
      for (double direction : directions) {
        states.add(
            new Sea(
                one.windSpeed(),
                one.intensity(),
                one.height(),
                one.period(),
                one.direction() + direction,
                one.probability() / directions.size()));
      }
    }
    return states;
  }

  private List<Sea> inBin(double speed) {
    // A state on an edge belongs to the bin above, however the edge is rounded.
    return states().stream()
        .filter(state -> Math.floor((state.windSpeed() - speed) / halfBin() / 2 + 0.5 + 1e-9) == 0)
        .toList();
  }

  private List<Sea> states() {
    return site().getSeaStates().stream().map(this::state).toList();
  }

  private Sea state(SeaState listed) {
    return new Sea(
        winds.atHub(Quantities.si(listed, Literals.SEA_STATE__WIND_SPEED)),
        Quantities.findSi(listed, Literals.SEA_STATE__TURBULENCE_INTENSITY),
        Quantities.si(listed, Literals.SEA_STATE__WAVE_HEIGHT),
        Quantities.findSi(listed, Literals.SEA_STATE__PEAK_PERIOD)
            .orElseGet(
                () ->
                    Conversions.PEAK_OVER_ZERO_CROSSING
                        * Quantities.si(listed, Literals.SEA_STATE__ZERO_CROSSING_PERIOD)),
        Quantities.si(listed, Literals.SEA_STATE__MISALIGNMENT),
        Quantities.findSi(listed, Literals.SEA_STATE__PROBABILITY).orElse(Double.NaN));
  }

  /** Linear between the mean states at the listed speeds to either side. */
  private Waves interpolated(double speed) {
    double[] speeds = states().stream().mapToDouble(Sea::windSpeed).distinct().sorted().toArray();
    if (speed < speeds[0] - halfBin() || speed > speeds[speeds.length - 1] + halfBin()) {
      throw new StepException(
          "The site lists no sea state near " + NumberText.of(speed) + " m/s. Add one.",
          Place.of(loadCase, "windSpeed"));
    }
    int above = 0;
    while (above < speeds.length - 1 && speeds[above] < speed) {
      above++;
    }
    double low = speeds[Math.max(0, above - 1)];
    double high = speeds[above];
    double part = high == low ? 1 : Math.min(1, (speed - low) / (high - low));
    return new Waves(
        (1 - part) * mean(low, Sea::height) + part * mean(high, Sea::height),
        (1 - part) * mean(low, Sea::period) + part * mean(high, Sea::period));
  }

  private double mean(double speed, ToDoubleFunction<Sea> value) {
    List<Sea> cells = states().stream().filter(state -> state.windSpeed() == speed).toList();
    double total = cells.stream().mapToDouble(Sea::probability).sum();
    return total > 0
        ? cells.stream().mapToDouble(cell -> cell.probability() * value.applyAsDouble(cell)).sum()
            / total
        : cells.stream().mapToDouble(value).average().orElseThrow();
  }
}
