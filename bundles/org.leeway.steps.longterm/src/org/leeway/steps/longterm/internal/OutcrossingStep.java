package org.leeway.steps.longterm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.Scope;
import org.leeway.outcrossing.internal.CountedCrossings;
import org.leeway.outcrossing.internal.Crossing;
import org.leeway.outcrossing.internal.Oscillator;
import org.leeway.outcrossing.internal.Outcrossing;
import org.leeway.outcrossing.internal.Wind;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingSpecs;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.site.SiteNames;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The rate at which one mode's response to turbulence crosses a level, by FORM. */
@Component
public final class OutcrossingStep implements StepType {
  private static final String ID = "org.leeway.outcrossing";
  private static final int MOST_STATES = 200;

  /** FORM and the count may differ by this factor through the count's own scatter. */
  private static final double AGREEMENT = 1.5;

  private static final double LEAST_KEPT = 0.98;
  private static final Input<DataTable> TABLE =
      Input.of(
          "table",
          Ports.TABLE,
          "States, with the columns wind_speed, turbulence or turbulence_intensity, and weight, their share of the time.");
  private static final SettingSpec<Formula> LOAD =
      SettingSpec.formula(
          "load",
          "Load",
          "A formula of the wind v and its mean U, such as 0.5 * rho * A * C_T * v^2.");
  private static final SettingSpec<Formula> LEVEL =
      SettingSpec.formula(
          "level", "Level", "The response at which it fails, with the load's kind of unit.");
  private static final SettingSpec<Double> FREQUENCY =
      SettingSpec.number("frequency", "Natural frequency", "Of the mode that the load drives.")
          .withUnit("Hz")
          .within(Range.closed(0.01, 10));
  private static final SettingSpec<Double> DAMPING =
      SettingSpec.number("damping", "Damping ratio", "With the aerodynamic damping.")
          .within(Range.closed(Oscillator.LEAST_DAMPING, 0.99))
          .withDefault("0.08");
  private static final SettingSpec<Double> LENGTH =
      SettingSpec.number("length-scale", "Length scale", "Of Kaimal's spectrum.")
          .withUnit("m")
          .within(Range.above(0))
          .withDefault("340.2 m");
  private static final SettingSpec<Double> LAG =
      SettingSpec.number(
              "averaging",
              "Averaging time",
              "The time constant of a filter that stands for the rotor's averaging of the wind.")
          .withUnit("s")
          .within(Range.atLeast(0))
          .withDefault("1 s");
  private static final SettingSpec<Long> TERMS =
      SettingSpec.integer("terms", "Most terms", "Of the Karhunen-Loève expansion of the wind.")
          .within(Range.closed(2, 600))
          .withDefault("168");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Outcrossing rate")
          .category(ProblemSettings.CATEGORY)
          .help(
              "Finds by FORM the likeliest wind that drives one mode's response over a level, and from"
                  + " it the rate of upcrossings and an annual probability. It is exact for a linear load."
                  + " For any other it looks for rival design points and holds FORM against a count of"
                  + " crossings. Its structure is that one mode, not a simulator.")
          .inputs(TABLE)
          .settings(LOAD, LEVEL, FREQUENCY, DAMPING, LENGTH, LAG, TERMS, SamplingSpecs.SEED)
          .outputs(Ports.ESTIMATE_OUTPUT)
          .build();

  /** One state's answer; it has no crossing if no search converged. */
  private record State(Wind wind, double weight, Outcrossing method, Optional<Crossing> crossing) {
    double weightedRate() {
      return weight * crossing.map(Crossing::rate).orElse(Double.NaN);
    }
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    CompiledFormula load = load(setup);
    Optional<Dimension> ofLevel = level(setup).dimension();
    if (load.dimension().isPresent() && ofLevel.isPresent() && !load.dimension().equals(ofLevel)) {
      throw new StepException(
          "The level "
              + ResistanceSetting.hasUnit(Unit.si(ofLevel.get()))
              + ", but the load "
              + ResistanceSetting.hasUnit(Unit.si(load.dimension().get()))
              + ". Give both the same kind of unit.",
          Place.of(LEVEL));
    }
    if (!load.usedInputs().contains("v")) {
      throw new StepException(
          "The load does not depend on the wind v, so it crosses no level.", Place.of(LOAD));
    }
    FormulaTerms.warn(setup, load, Place.of(LOAD));
  }

  private static CompiledFormula load(StepSetup setup) {
    return ResistanceSetting.compile(
        setup, LOAD, Scope.builder().input("v", Dimension.SPEED).input("U", Dimension.SPEED));
  }

  private static CompiledFormula level(StepSetup setup) {
    return ResistanceSetting.compile(setup, LEVEL, Scope.builder());
  }

  @Override
  public StepResult run(StepContext context) {
    CompiledFormula load = load(context);
    double level = level(context).value(new double[0]);
    Oscillator oscillator =
        new Oscillator(
            context.get(FREQUENCY),
            context.get(DAMPING),
            (v, mean) -> load.value(new double[] {v, mean}));
    List<State> states = states(context, oscillator, level);
    Data table =
        Data.builder()
            .putObjects("states", states.stream().map(OutcrossingStep::data).toList())
            .build();
    long lost = states.stream().filter(state -> state.crossing().isEmpty()).count();
    if (lost > 0) {
      return StepResult.builder(ID)
          .status(
              Status.NOT_CONVERGED,
              "FORM found no design point in "
                  + lost
                  + " of "
                  + states.size()
                  + " states. The load may never reach the level there, or have a kink or a peak that the search cannot pass.")
          .data(table)
          .build();
    }
    if (states.stream().anyMatch(state -> state.crossing().orElseThrow().beta() < 1)) {
      throw new StepException(
          "In some state the response lies above the level, or within one deviation of it, so crossings are not rare. Raise the level.",
          Place.of(LEVEL));
    }
    State chief =
        states.stream().max(Comparator.comparingDouble(State::weightedRate)).orElseThrow();
    Crossing crossing = chief.crossing().orElseThrow();
    CountedCrossings counted =
        CountedCrossings.of(chief.wind(), oscillator, context.get(SamplingSpecs.SEED));
    double ratio =
        Double.isNaN(counted.level())
            ? Double.NaN
            : chief
                    .method()
                    .at(counted.level(), context.get(SamplingSpecs.SEED), context.progress())
                    .map(Crossing::rate)
                    .orElse(Double.NaN)
                / counted.rate();
    double rate = states.stream().mapToDouble(State::weightedRate).sum();
    List<String> doubts = doubts(crossing, ratio);
    long calls = states.stream().mapToLong(state -> state.crossing().orElseThrow().calls()).sum();
    StepResult.Builder result =
        EstimateResults.of(
            ID,
            FailureProbability.of(
                    "outcrossing",
                    Estimate.of(-Math.expm1(-rate * ReferencePeriods.YEAR)),
                    ReferencePeriods.YEAR,
                    calls)
                .withDoubts(doubts));
    if (!doubts.isEmpty()) {
      result.status(Status.UNCONFIRMED, doubts.get(0));
    }
    return result
        .data(table)
        .data(
            Data.builder()
                .put("rate", rate)
                .put("seed", context.get(SamplingSpecs.SEED).longValue())
                .put("terms", chief.method().terms())
                .put("wind_kept", chief.method().windKept())
                .put("response_kept", crossing.responseKept())
                .put("form_over_count", ratio)
                .put("counted_rate", counted.rate())
                .put("time", crossing.time())
                .put("wind", crossing.wind())
                .put("mean_wind", chief.wind().mean())
                .build())
        .build();
  }

  private static List<State> states(StepContext context, Oscillator oscillator, double level) {
    DataTable table = context.input(TABLE);
    if (table.rows() > MOST_STATES) {
      throw new StepException(
          "The table has "
              + table.rows()
              + " states, but at most "
              + MOST_STATES
              + " are searched. Lump them.");
    }
    double[] means = RunColumns.variable(table, SiteNames.WIND_SPEED, Unit.si(Dimension.SPEED));
    double[] deviations =
        RunColumns.variable(table, SiteNames.TURBULENCE, Unit.si(Dimension.SPEED));
    Column weights = table.column("weight", Place.STEP);
    RunColumns.requireShares(
        IntStream.range(0, table.rows()).mapToDouble(row -> RunColumns.share(weights, row)).sum());
    List<State> states = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      if (!(means[row] > 0 && deviations[row] > 0)) {
        throw new StepException("Row " + (row + 1) + " has no wind or no turbulence. Remove it.");
      }
      Wind wind = new Wind(means[row], deviations[row], context.get(LENGTH), context.get(LAG));
      Outcrossing method = Outcrossing.of(wind, oscillator, context.get(TERMS).intValue());
      states.add(
          new State(
              wind,
              weights.get(row),
              method,
              method.at(level, context.get(SamplingSpecs.SEED), context.progress())));
      context.progress().report((row + 1.0) / table.rows());
    }
    return states;
  }

  private static List<String> doubts(Crossing crossing, double ratio) {
    List<String> doubts = new ArrayList<>();
    if (!(Math.abs(Math.log(ratio)) < Math.log(AGREEMENT))) {
      doubts.add(
          Double.isNaN(ratio)
              ? "FORM could not be held against a count of crossings."
              : "At a level that can be counted, FORM gives "
                  + NumberText.of(ratio, 2)
                  + " times the counted rate. The load is too far from linear for one design point.");
    }
    long rivals =
        Arrays.stream(crossing.rivals()).filter(beta -> beta < crossing.beta() + 1).count();
    if (rivals > 0) {
      doubts.add(
          rivals + " other winds reach the level nearly as easily, and the rate leaves them out.");
    }
    if (crossing.responseKept() < LEAST_KEPT) {
      doubts.add(
          "The expansion holds only "
              + Bands.percent(crossing.responseKept())
              + " of the response's variance, so the rate is too low. Allow more terms.");
    }
    return doubts;
  }

  private static Data data(State state) {
    return Data.builder()
        .put("wind_speed", state.wind().mean())
        .put("turbulence", state.wind().sd())
        .put("weight", state.weight())
        .put("beta", state.crossing().map(Crossing::beta).orElse(Double.NaN))
        .put("rate", state.crossing().map(Crossing::rate).orElse(Double.NaN))
        .put(
            "design_points",
            state.crossing().map(found -> found.rivals().length + 1L).orElse(0L).longValue())
        .build();
  }
}
