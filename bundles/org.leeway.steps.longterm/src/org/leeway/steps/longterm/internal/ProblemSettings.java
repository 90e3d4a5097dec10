package org.leeway.steps.longterm.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.leeway.longterm.LongTermException;
import org.leeway.longterm.LongTermProblem;
import org.leeway.longterm.Resistance;
import org.leeway.ports.Ports;
import org.leeway.ports.SitePorts;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.site.Sector;
import org.leeway.site.SiteException;
import org.leeway.site.SiteModel;
import org.leeway.site.SiteNames;
import org.leeway.step.Input;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;

/** The ports and settings with which every long-term step says over which states it integrates. */
final class ProblemSettings {
  static final String CATEGORY = "Long-term extremes";
  static final Input<SiteModel> SITE = SitePorts.INPUT.optional();
  static final Input<JointDistribution> VARIABLES =
      Input.of(
              "variables",
              Ports.VARIABLES,
              "Variables that are drawn afresh in each state, such as the yaw error, named as the source's conditions.")
          .optional();
  static final SettingSpec<String> RESPONSE =
      SettingSpec.text(
          "response",
          "Response",
          "The column that holds each run's maximum, such as RootMyc1_max.");
  static final SettingSpec<Double> STATE_DURATION =
      SettingSpec.number(
              "state-duration",
              "Duration of a state",
              "Needed only without a site, which has its own.")
          .withUnit("s")
          .within(Range.closed(1, 86_400))
          .optional();
  static final SettingSpec<String> REGIMES =
      SettingSpec.choice(
              "regimes",
              "Regimes",
              "Operating, from cut-in to cut-out; parked, above cut-out; both; or all states, with the turbine as the source has it.",
              List.of("both", "operating", "parked", "all"))
          .withDefault("both");
  static final SettingSpec<Double> CUT_IN =
      SettingSpec.number("cut-in", "Cut-in speed", "Calmer states are taken to give no extreme.")
          .withUnit("m/s")
          .within(Range.atLeast(0))
          .withDefault("3 m/s");
  static final SettingSpec<Double> CUT_OUT =
      SettingSpec.number("cut-out", "Cut-out speed", "In a stronger wind the turbine is parked.")
          .withUnit("m/s")
          .within(Range.above(0))
          .withDefault("25 m/s");
  static final SettingSpec<Double> RETURN_PERIOD =
      SettingSpec.number(
              "return-period",
              "Return period",
              "The return value is exceeded in a year with one over this probability.")
          .withUnit("year")
          .within(Range.closed(2 * ReferencePeriods.YEAR, 1e6 * ReferencePeriods.YEAR))
          .withDefault("50 year");
  static final String PARKED = "parked";
  private static final int MOST_VARIABLES = 12;

  private ProblemSettings() {}

  static void check(StepSetup setup) {
    if (!setup.isWired(SITE) && !setup.isWired(VARIABLES)) {
      throw new StepException("Nothing gives the states. Wire a site, variables, or both.");
    }
    if (setup.isWired(SITE) == setup.find(STATE_DURATION).isPresent()) {
      throw new StepException(
          setup.isWired(SITE)
              ? "The site has its own duration of a state. Leave this empty."
              : "Without a site, say how long a state lasts, such as 10 min.",
          Place.of(STATE_DURATION));
    }
    if (setup.get(CUT_IN) >= setup.get(CUT_OUT)) {
      throw new StepException(
          "The cut-out speed must be above the cut-in speed.", Place.of(CUT_OUT));
    }
    if (setup.get(RESPONSE).strip().matches(".*_(min|mean|sd)")) {
      setup.warn(
          "This column is no maximum, but the step takes it for one and extrapolates upwards.",
          Place.of(RESPONSE));
    }
  }

  static double years(SettingValues values) {
    return values.get(RETURN_PERIOD) / ReferencePeriods.YEAR;
  }

  /** The problem for runs that last so many seconds. */
  static LongTermProblem problem(
      StepContext context, double runDuration, Optional<Resistance> resistance) {
    SiteModel site = states(context);
    if (site.dimension() > MOST_VARIABLES) {
      throw new StepException(
          "The states have "
              + site.dimension()
              + " variables, but at most "
              + MOST_VARIABLES
              + " can be learnt from runs. Fix those that matter least.");
    }
    LongTermProblem whole =
        new LongTermProblem(
            site,
            List.of("all"),
            x -> 0,
            site.stateDuration() / runDuration,
            years(context),
            resistance);
    String regimes = context.get(REGIMES);
    if (regimes.equals("all")) {
      return whole;
    }
    int wind = site.indexOf(SiteNames.WIND_SPEED);
    if (wind < 0) {
      throw new StepException(
          "The states have no " + SiteNames.WIND_SPEED + ", so they have no regimes. Choose all.",
          Place.of(REGIMES));
    }
    List<String> names = regimes.equals("both") ? List.of("operating", PARKED) : List.of(regimes);
    int operating = names.indexOf("operating");
    int parked = names.indexOf(PARKED);
    double cutIn = context.get(CUT_IN);
    double cutOut = context.get(CUT_OUT);
    return whole.withRegimes(
        names, x -> x[wind] < cutIn ? -1 : x[wind] <= cutOut ? operating : parked);
  }

  /** The site alone, or without one the variables. */
  static SiteModel site(StepContext context) {
    return context.isWired(SITE)
        ? context.input(SITE)
        : SiteModel.of(context.input(VARIABLES), context.get(STATE_DURATION));
  }

  private static SiteModel states(StepContext context) {
    SiteModel site = site(context);
    if (!context.isWired(SITE) || !context.isWired(VARIABLES)) {
      return site;
    }
    JointDistribution more = context.input(VARIABLES);
    for (String name : more.names()) {
      if (site.indexOf(name) >= 0) {
        throw new StepException("Both the site and the variables have " + name + ". Remove one.");
      }
    }
    return SiteModel.of(
        site.sectors().stream()
            .map(
                sector -> new Sector(sector.name(), sector.probability(), sector.joint().and(more)))
            .toList(),
        site.stateDuration());
  }

  /** Runs a kernel, and passes on its refusal as the step's. */
  static StepResult refusing(Supplier<StepResult> work) {
    try {
      return work.get();
    } catch (LongTermException | SiteException refusal) {
      throw new StepException(String.valueOf(refusal.getMessage()));
    }
  }
}
