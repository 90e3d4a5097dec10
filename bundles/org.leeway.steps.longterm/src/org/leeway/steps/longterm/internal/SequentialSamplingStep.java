package org.leeway.steps.longterm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.leeway.longterm.LongTermException;
import org.leeway.longterm.LongTermProblem;
import org.leeway.longterm.SequentialResult;
import org.leeway.longterm.SequentialSampling;
import org.leeway.longterm.SequentialSettings;
import org.leeway.longterm.ShortTermLaw;
import org.leeway.longterm.TailShape;
import org.leeway.ports.LongTermResponse;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.simulation.LoadSource;
import org.leeway.site.SiteModel;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The long-term law of a response, from runs that a Gaussian process chooses. */
@Component
public final class SequentialSamplingStep implements StepType {
  private static final String ID = "org.leeway.sequential-sampling";

  /** With more of its origin unsimulated than this, the answer does not stand. */
  private static final double MOST_UNSIMULATED = 0.25;

  private static final int MOST_STATES = 1000;

  private static final SettingSpec<String> LAW =
      SettingSpec.choice(
              "law",
              "Short-term law",
              "Of a run's maximum. GEV follows a bounded or heavy tail, but needs several times the runs.",
              List.of("gumbel", "gev"))
          .withDefault("gumbel");
  private static final SettingSpec<Long> SEEDS =
      SettingSpec.integer("seeds", "Seeds", "The runs at each state.")
          .within(Range.closed(5, 1000))
          .withDefault("20");
  private static final SettingSpec<Long> INITIAL =
      SettingSpec.integer(
              "initial",
              "Initial states",
              "Spread over the return period's contour, and shared among the regimes.")
          .within(Range.closed(1, 500))
          .withDefault("40");
  private static final SettingSpec<Long> BATCH =
      SettingSpec.integer(
              "batch", "Batch", "The states that each round adds and runs side by side.")
          .within(Range.closed(1, 200))
          .withDefault("20");
  private static final SettingSpec<Long> MAX_RUNS =
      SettingSpec.integer(
              "max-runs",
              "Most runs",
              "It stops here even if the tolerances are not met. Raise it to go on from there.")
          .within(Range.closed(1, StateRuns.MOST_RUNS))
          .withDefault("2400");
  private static final SettingSpec<Double> TOLERANCE =
      SettingSpec.number(
              "tolerance",
              "Tolerance of the return value",
              "Its 90 % interval must lie within this share of it.")
          .within(Range.open(0, 1))
          .withDefault("0.015");
  private static final SettingSpec<Double> FACTOR =
      SettingSpec.number(
              "factor",
              "Tolerance of the probability",
              "Its 90 % interval must lie within this factor of it.")
          .within(Range.above(1))
          .withDefault("1.7");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Sequential sampling")
          .category(ProblemSettings.CATEGORY)
          .help(
              "Gives the return value of a simulated response and, with a resistance, the annual"
                  + " failure probability, each with an interval. It fits an extreme-value law to the"
                  + " seeds of some states, spreads its parameters over the site by a Gaussian process,"
                  + " and runs further states where exceedances come from. Failed runs are left out,"
                  + " and no run is repeated. States are taken as independent, and the interval"
                  + " takes the short-term law's family as right.")
          .inputs(
              LoadSource.INPUT,
              ProblemSettings.SITE,
              ProblemSettings.VARIABLES,
              ResistanceSetting.INPUT)
          .settings(
              ProblemSettings.RESPONSE,
              ResistanceSetting.FORMULA,
              ProblemSettings.RETURN_PERIOD,
              ProblemSettings.REGIMES,
              ProblemSettings.CUT_IN,
              ProblemSettings.CUT_OUT,
              ProblemSettings.STATE_DURATION,
              LAW,
              SEEDS,
              INITIAL,
              BATCH,
              MAX_RUNS,
              TOLERANCE,
              FACTOR,
              StateRuns.SEED)
          .outputs(LongTermResponse.OUTPUT, Ports.ESTIMATE_OUTPUT, StateRuns.TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    ProblemSettings.check(setup);
    ResistanceSetting.check(setup);
    if (setup.get(MAX_RUNS) / setup.get(SEEDS) > MOST_STATES) {
      throw new StepException(
          "These runs come to more than "
              + MOST_STATES
              + " states, which is all that the process takes. Take more seeds at each.",
          Place.of(MAX_RUNS));
    }
    int regimes = setup.get(ProblemSettings.REGIMES).equals("both") ? 2 : 1;
    int dimension =
        setup.known(ProblemSettings.SITE).map(SiteModel::dimension).orElse(0)
            + setup.known(ProblemSettings.VARIABLES).map(JointDistribution::dimension).orElse(0);
    try {
      settings(setup).initialInRegime(dimension, regimes);
    } catch (LongTermException refusal) {
      throw new StepException(String.valueOf(refusal.getMessage()), Place.of(SEEDS));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    return ProblemSettings.refusing(() -> solve(context));
  }

  private static SequentialSettings settings(SettingValues values) {
    return new SequentialSettings(
        ShortTermLaw.valueOf(values.get(LAW).toUpperCase(Locale.ROOT)),
        values.get(SEEDS).intValue(),
        values.get(INITIAL).intValue(),
        values.get(BATCH).intValue(),
        values.get(MAX_RUNS).intValue(),
        values.get(TOLERANCE),
        values.get(FACTOR),
        values.get(StateRuns.SEED));
  }

  private static StepResult solve(StepContext context) {
    ResistanceSetting resistance = ResistanceSetting.of(context);
    LongTermProblem problem =
        ProblemSettings.problem(
            context, context.input(LoadSource.INPUT).duration(), resistance.resistance());
    SequentialSettings settings = settings(context);
    StateRuns runs = new StateRuns(context, problem, resistance, 0, settings.maxRuns());
    SequentialResult found;
    try {
      found =
          SequentialSampling.solve(problem, settings, runs, context.workers(), context.progress());
    } catch (LongTermException refusal) {
      throw new StepException(
          (refusal.getMessage() + " " + String.join(" ", runs.warnings())).strip());
    }
    boolean gumbel = settings.law() == ShortTermLaw.GUMBEL;
    List<String> doubts = new ArrayList<>(runs.warnings());
    if (gumbel && found.tail().isLighter()) {
      doubts.add(
          shapeText(found.tail(), "lighter")
              + " The answer is then too high, by more than its interval shows. GEV follows such a tail.");
    }
    LongTermResponse response =
        LawResults.response(
            context,
            problem,
            found.law(),
            runs.response(),
            new LongTermResponse.Standing(
                found.runs(), found.samplingError(), found.seedShare(), doubts));
    StepResult.Builder result =
        LawResults.of(ID, "sequential-sampling", problem, response)
            .data(data(settings, found, runs))
            .output(StateRuns.TABLE, runs.table());
    if (found.unsimulated() > MOST_UNSIMULATED) {
      result.status(
          Status.INCOMPLETE,
          Bands.percent(found.unsimulated())
              + " of the runs that the answer rests on failed, or gave the same response for every seed. Mend them.");
    } else if (gumbel && found.tail().isHeavier()) {
      result.status(
          Status.UNCONFIRMED,
          shapeText(found.tail(), "heavier") + " The answer is then too low. Choose GEV.");
    } else if (!found.precise()) {
      result.status(
          Status.IMPRECISE,
          "The intervals do not meet their tolerances after "
              + found.runs()
              + " runs. Allow more runs; those made are kept.");
    }
    return result.build();
  }

  private static String shapeText(TailShape tail, String comparison) {
    return "The maxima have a "
        + comparison
        + " tail than Gumbel's law: their shape is "
        + NumberText.of(tail.shape(), 2)
        + ", with a standard error of "
        + NumberText.of(tail.error(), 2)
        + ".";
  }

  private static Data data(SequentialSettings settings, SequentialResult found, StateRuns runs) {
    List<SequentialResult.Round> rounds = found.rounds();
    Data.Builder history =
        Data.builder()
            .put("calls", rounds.stream().mapToDouble(SequentialResult.Round::runs).toArray());
    Bands.put(
        history, "return_value", rounds.stream().map(SequentialResult.Round::returnValue).toList());
    Bands.put(history, "pf", rounds.stream().map(SequentialResult.Round::probability).toList());
    return Data.builder()
        .put("seed", settings.seed())
        .put("law", settings.law().name().toLowerCase(Locale.ROOT))
        .put("seeds", settings.seeds())
        .put("failed_runs", runs.failed())
        .put("unsimulated", found.unsimulated())
        .put("shape", found.tail().shape())
        .put("shape_error", found.tail().error())
        .put("history", history.build())
        .putObjects(
            "states",
            found.trials().stream()
                .map(
                    trial ->
                        Data.builder()
                            .put("round", trial.round())
                            .put("values", trial.x())
                            .put("failed", trial.failed())
                            .put("location", trial.isUsed() ? trial.fit()[0] : Double.NaN)
                            .put("scale", trial.isUsed() ? Math.exp(trial.fit()[1]) : Double.NaN)
                            .build())
                .toList())
        .build();
  }
}
