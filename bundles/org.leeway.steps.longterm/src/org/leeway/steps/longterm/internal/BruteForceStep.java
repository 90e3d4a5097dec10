package org.leeway.steps.longterm.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.longterm.Band;
import org.leeway.longterm.BruteForce;
import org.leeway.longterm.LongTermProblem;
import org.leeway.longterm.States;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.LongTermResponse;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.simulation.LoadSource;
import org.leeway.site.SiteModel;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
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
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Counts simulated states, and holds other methods' laws against the count. */
@Component
public final class BruteForceStep implements StepType {
  private static final String ID = "org.leeway.brute-force";
  private static final int CURVE_POINTS = 60;
  private static final double DAY = 86_400;
  private static final double[] INTERVALS = {
    DAY / 4, DAY, 7 * DAY, 30 * DAY, ReferencePeriods.YEAR, 10 * ReferencePeriods.YEAR
  };
  private static final Input<LongTermResponse> GUIDE =
      Input.of(
              "guide",
              LongTermResponse.PORT,
              "A law to check, which also says where to draw the states. Without it they come as at the site.")
          .optional();
  private static final SettingSpec<Long> RUNS =
      SettingSpec.integer("runs", "Runs", "The most runs to make.")
          .within(Range.closed(20, StateRuns.MOST_RUNS))
          .withDefault("1000");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Brute force")
          .category(ProblemSettings.CATEGORY)
          .help(
              "Simulates random states of the site and counts how often each level is exceeded, with"
                  + " no model of the response. With a guide it draws the states that matter more often"
                  + " and weights them down, which reaches rarer levels without bias. It gives no value"
                  + " beyond what its runs can vouch for.")
          .inputs(LoadSource.INPUT, ProblemSettings.SITE, ProblemSettings.VARIABLES, GUIDE)
          .settings(
              ProblemSettings.RESPONSE,
              ProblemSettings.RETURN_PERIOD,
              ProblemSettings.REGIMES,
              ProblemSettings.CUT_IN,
              ProblemSettings.CUT_OUT,
              ProblemSettings.STATE_DURATION,
              RUNS,
              StateRuns.SEED)
          .outputs(StateRuns.TABLE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    ProblemSettings.check(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    return ProblemSettings.refusing(() -> solve(context));
  }

  private static StepResult solve(StepContext context) {
    LongTermProblem problem =
        ProblemSettings.problem(
            context, context.input(LoadSource.INPUT).duration(), Optional.empty());
    Optional<LongTermResponse> guide = context.inputs(GUIDE).stream().findFirst();
    guide.ifPresent(given -> requireSameQuestion(context, problem, given));
    int budget = context.get(RUNS).intValue();
    StateRuns runs = new StateRuns(context, problem, ResistanceSetting.NONE, 1, budget);
    BruteForce counted =
        BruteForce.solve(
            problem, guide.map(LongTermResponse::law), budget, context.get(StateRuns.SEED), runs);
    Unit unit = runs.response().unit();
    double state = problem.site().stateDuration();
    double atReturn =
        -Math.expm1(Math.log1p(-1 / problem.returnPeriod()) / problem.site().statesPerYear());
    Band value = counted.level(atReturn);
    double reach =
        state / counted.stateExceedance(Math.max(counted.smallest(), counted.reach())).value();
    List<Data> checks =
        DoubleStream.concat(
                Arrays.stream(INTERVALS)
                    .map(interval -> state / interval)
                    .filter(p -> p > 1.5 * atReturn && p < 0.5),
                DoubleStream.of(atReturn))
            .mapToObj(
                p ->
                    check(
                        counted,
                        guide,
                        p,
                        p == atReturn ? context.get(ProblemSettings.RETURN_PERIOD) : state / p))
            .toList();
    StepResult.Builder result = judged(counted, value, reach, checks);
    runs.warnings().forEach(result::warning);
    return result
        .headline(
            Double.isNaN(value.value())
                ? "Reaches once in " + roughly(reach)
                : Bands.returnValueText(problem.returnPeriod(), value.value(), unit))
        .figures(Bands.returnValueFigure(problem.returnPeriod(), unit))
        .data(
            Bands.put(Data.builder(), "return_value", value)
                .put("return_years", problem.returnPeriod())
                .put("response", runs.response().name())
                .put("unit", unit.symbol())
                .put("calls", runs.size())
                .put("failed_runs", runs.failed())
                .put("seed", context.get(StateRuns.SEED).longValue())
                .put("reach", reach)
                .put("reach_text", roughly(reach))
                .put("reach_level", counted.reach())
                .put("largest", counted.largest())
                .putObjects("checks", checks)
                .put("curve", curve(counted, guide))
                .build())
        .output(StateRuns.TABLE, runs.table())
        .build();
  }

  private static StepResult.Builder judged(
      BruteForce counted, Band value, double reach, List<Data> checks) {
    StepResult.Builder result = StepResult.builder(ID);
    if (Double.isNaN(reach)) {
      result.status(
          Status.IMPRECISE, "No level is exceeded often enough to be counted. Allow more runs.");
    } else if (counted.lost() > counted.states().size() / 4) {
      result.status(
          Status.INCOMPLETE,
          "Runs failed in "
              + counted.lost()
              + " of "
              + counted.states().size()
              + " states. Mend them.");
    } else if (Double.isNaN(value.value())) {
      result.warning(
          "These runs reach the level that is exceeded once in "
              + roughly(reach)
              + ". They can neither confirm nor refute a rarer one.");
    }
    checks.stream()
        .filter(check -> check.text("agrees").equals("no"))
        .reduce((commoner, rarer) -> rarer)
        .ifPresent(
            check ->
                result.warning(
                    "The guide and the count differ by more than their intervals at the level that is exceeded once in "
                        + check.text("once_in")
                        + "."));
    return result;
  }

  private static void requireSameQuestion(
      StepContext context, LongTermProblem problem, LongTermResponse guide) {
    States states = guide.law().integrand().states();
    SiteModel site = ProblemSettings.site(context);
    boolean same =
        guide.name().equals(context.get(ProblemSettings.RESPONSE).strip())
            && guide.setting().variables().equals(problem.site().names())
            && guide.annual().statesPerYear() == site.statesPerYear()
            && Arrays.stream(states.sector()).allMatch(sector -> sector < site.sectors().size())
            && IntStream.range(0, states.size())
                .allMatch(
                    i -> problem.regimeOf().applyAsInt(states.state(i)) == states.regime()[i]);
    if (!same) {
      throw new StepException(
          "The guide is for another response, site or regimes. Give both steps the same.");
    }
  }

  private static String roughly(double seconds) {
    if (Double.isNaN(seconds)) {
      return NumberText.NONE;
    }
    double unit =
        DoubleStream.of(ReferencePeriods.YEAR, DAY, 3600)
            .filter(each -> seconds >= each)
            .findFirst()
            .orElse(60);
    return EstimateResults.periodText(
        unit * new BigDecimal(seconds / unit).round(new MathContext(2)).doubleValue());
  }

  private static Data check(
      BruteForce counted, Optional<LongTermResponse> guide, double perState, double interval) {
    Band own = counted.level(perState);
    Data.Builder check =
        Bands.put(
                Data.builder().put("interval", interval).put("once_in", roughly(interval)),
                "level",
                own)
            .put("agrees", "");
    guide
        .map(given -> given.annual().stateLevel(perState))
        .ifPresent(
            other -> {
              Bands.put(check, "guide", other);
              if (!Double.isNaN(own.lower() + other.value())) {
                check.put(
                    "agrees",
                    other.lower() <= own.upper() && own.lower() <= other.upper() ? "yes" : "no");
              }
            });
    return check.build();
  }

  private static Data curve(BruteForce counted, Optional<LongTermResponse> guide) {
    double from = counted.smallest();
    double[] levels =
        IntStream.range(0, CURVE_POINTS)
            .mapToDouble(k -> from + (counted.largest() - from) * k / (CURVE_POINTS - 1))
            .toArray();
    Data.Builder curve =
        Bands.put(
            Data.builder().put("levels", levels),
            "counted",
            Arrays.stream(levels).mapToObj(counted::stateExceedance).toList());
    guide.ifPresent(
        given ->
            Bands.put(
                curve,
                "guide",
                Arrays.stream(levels).mapToObj(given.annual()::stateExceedance).toList()));
    return curve.build();
  }
}
