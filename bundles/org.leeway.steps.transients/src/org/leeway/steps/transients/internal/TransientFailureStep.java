package org.leeway.steps.transients.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.formula.Formula;
import org.leeway.kriging.KrigingException;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingSpecs;
import org.leeway.ports.SitePorts;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.RandomVariable;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.Interval;
import org.leeway.simulation.LoadSource;
import org.leeway.site.SiteModel;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.transients.internal.GustStatistics;
import org.leeway.transients.internal.LoadLearning;
import org.leeway.transients.internal.LoadLearning.Case;
import org.leeway.transients.internal.LoadLearning.Share;
import org.osgi.service.component.annotations.Component;

/** The failure probability in operation, weighted over the sectors and the loss of the grid. */
@Component
public final class TransientFailureStep implements StepType {
  private static final String ID = "org.leeway.transient-failure";

  /** The share of failed runs above which the surrogate has too great a say. */
  private static final double MOST_LOST = 0.02;

  private static final int FEWEST_COUNTED = 20;
  private static final SettingSpec<Formula> LOAD =
      SettingSpec.formula(
          "load",
          "Load",
          "A formula such as 1.1 * stress_max. A name that is no variable, parameter or term is a reduced value of the run.");
  private static final SettingSpec<String> RESISTANCE =
      SettingSpec.text(
          "resistance",
          "Resistance",
          "The variable that the load must stay below. It must be independent of the others.");
  private static final SettingSpec<Double> LOSSES =
      SettingSpec.number(
              "grid-losses",
              "Grid losses a year",
              "How often the grid is lost; 0 leaves that event out.")
          .within(Range.closed(0, 10_000))
          .withDefault("10");
  private static final SettingSpec<Double> PERIOD =
      SettingSpec.number(
              "period", "Reference period", "The time that a run and its one gust stand for.")
          .withUnit("min")
          .within(Range.above(0))
          .withDefault("10 min");
  private static final SettingSpec<Double> COV =
      SettingSpec.number("cov", "Target CoV", "It stops at this coefficient of variation.")
          .within(Range.open(0, 1))
          .withDefault("0.15");
  private static final SettingSpec<Long> LEARNING =
      SettingSpec.integer(
              "learning-runs", "Learning runs", "The first runs, which only teach the surrogates.")
          .within(Range.closed(0, 10_000))
          .withDefault("300");
  private static final SettingSpec<Long> MOST =
      SettingSpec.integer(
              "most-runs",
              "Most runs",
              "The budget, with the learning runs. Raise it to go on from there.")
          .within(Range.closed(1, 1_000_000))
          .withDefault("2000");
  private static final SettingSpec<Long> BATCH =
      SettingSpec.integer(
              "batch", "Batch", "The runs that are chosen together and made side by side.")
          .within(Range.closed(4, 1000))
          .withDefault("40");

  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Transient failure")
          .category(Conditions.CATEGORY)
          .help(
              "The failure probability of an operating turbine under gusts and grid loss, weighted over the sectors and the loss (HIPERWIND"
                  + " D4.2, Eq. 5.9). Kriging surrogates of the load learn where to run, and the answer is a weighted mean over the runs."
                  + " Wind outside the range adds nothing here.")
          .inputs(LoadSource.INPUT, SitePorts.INPUT, Situations.VARIABLES)
          .settings(
              LOAD,
              FormulaTerms.SETTING,
              RESISTANCE,
              PERIOD,
              LOSSES,
              Situations.CUT_IN,
              Situations.CUT_OUT,
              Situations.EARLIEST,
              Situations.LATEST,
              COV,
              LEARNING,
              MOST,
              BATCH,
              SamplingSpecs.SEED,
              SimulatedFormula.RUN_SEED)
          .outputs(Ports.ESTIMATE_OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    LoadSource source = context.input(LoadSource.INPUT);
    double loss = -Math.expm1(-context.get(LOSSES) * context.get(PERIOD) / SiteModel.YEAR);
    List<List<Case>> events = new ArrayList<>(List.of(cases(context, false, 1 - loss)));
    if (loss > 0) {
      Conditions.require(source, List.of(Conditions.GRID_LOSS, Conditions.GRID_LOSS_TIME));
      events.add(cases(context, true, loss));
    }
    JointDistribution joint = events.get(0).get(0).joint();
    if (joint.names().contains(GustStatistics.ACCELERATION)) {
      Conditions.require(source, List.of(Conditions.GUST_RISE));
    }
    RandomVariable resistance = resistance(context, joint);
    List<SimulatedFormula> loads =
        IntStream.range(0, events.size())
            .mapToObj(
                event ->
                    new SimulatedFormula(
                        context,
                        LOAD,
                        events.get(event).get(0).joint(),
                        source,
                        loss > 0 ? Map.of(Conditions.GRID_LOSS, (double) event) : Map.of(),
                        Optional.of(resistance)))
            .toList();
    int fewest =
        Math.max(
                context.get(LEARNING).intValue(), LoadLearning.firstRuns(events, resistance.name()))
            + FEWEST_COUNTED;
    if (context.get(MOST) < fewest) {
      throw new StepException(
          "Learning leaves too few runs to count. Allow at least " + fewest + ".", Place.of(MOST));
    }
    Set<String> warnings = new LinkedHashSet<>();
    LoadLearning learning =
        new LoadLearning(
            context.get(COV),
            context.get(LEARNING).intValue(),
            context.get(MOST).intValue(),
            context.get(BATCH).intValue(),
            context.get(SamplingSpecs.SEED));
    try {
      LoadLearning.Result found =
          learning.solve(
              events,
              resistance.name(),
              (event, points) -> loads.get(event).values(context, points, warnings::add),
              context.workers(),
              context.progress());
      return result(context, found, warnings)
          .data(FailureData.of(context.input(SitePorts.INPUT), events, resistance, found))
          .data(
              Data.builder()
                  .put("seed", context.get(SamplingSpecs.SEED).longValue())
                  .put("grid_loss_probability", loss)
                  .build())
          .build();
    } catch (IllegalStateException | KrigingException | ProbabilityException fault) {

      throw new StepException((fault.getMessage() + " " + String.join(" ", warnings)).strip());
    }
  }

  private static List<Case> cases(StepContext context, boolean gridLoss, double share) {
    return Situations.sectors(context, gridLoss).stream()
        .map(sector -> new Case(share * sector.probability(), sector.joint()))
        .toList();
  }

  private static RandomVariable resistance(StepContext context, JointDistribution joint) {
    String name = context.get(RESISTANCE).strip();
    if (!joint.names().contains(name) || context.input(SitePorts.INPUT).indexOf(name) >= 0) {
      throw new StepException(
          "No wired variable is named '"
              + name
              + "'. Wire the Variables step that has the resistance.",
          Place.of(RESISTANCE));
    }
    if (joint.variable(name).isConditional()
        || joint.variables().stream()
            .anyMatch(
                other ->
                    other.parents().contains(name)
                        || !other.name().equals(name)
                            && joint.gaussianCorrelation(name, other.name()) != 0)) {
      throw new StepException(
          "The resistance must be independent of the other variables. Move its factors into the load.",
          Place.of(RESISTANCE));
    }
    return joint.variable(name);
  }

  private static StepResult.Builder result(
      StepContext context, LoadLearning.Result found, Set<String> warnings) {
    Share total = found.total();
    if (!(total.value() > 0 && Double.isFinite(total.cov()))) {
      StepResult.Builder none =
          StepResult.builder(ID)
              .data(Data.builder().put("pf", Double.NaN).put("calls", found.runs()).build())
              .status(
                  Status.NOT_CONVERGED,
                  "No counted run came near enough to the resistance to give a probability. Allow more runs, or check the load and its unit.");
      warnings.forEach(none::warning);
      return none;
    }
    warnings.add(
        "The probability is that for one seed of wind and waves, and its interval leaves out the scatter between seeds and any region"
            + " of high load that no run has hinted at. Try another seed of the runs.");
    if (found.lost() > 0) {
      warnings.add(
          found.lost()
              + " of the counted runs failed, and the surrogate's load stands in for theirs.");
    }
    Estimate estimate =
        Estimate.of(
            Math.min(1, total.value()), new Interval(Math.min(1, total.lower()), total.upper()));
    StepResult.Builder result =
        EstimateResults.of(
                ID,
                FailureProbability.of("active", estimate, context.get(PERIOD), found.runs())
                    .withDoubts(List.copyOf(warnings)))
            .data(Data.builder().put("cov", total.cov()).build());
    if (found.lost() > MOST_LOST * found.runs()) {
      return result.status(
          Status.UNCONFIRMED,
          "Too many runs failed, and they may be those of the highest load. Mend their cause.");
    }
    if (found.effectiveRuns() < LoadLearning.FEWEST_EFFECTIVE) {
      return result.status(
          Status.UNCONFIRMED,
          "A few runs carry the whole estimate, so its interval may not hold. Allow more runs.");
    }
    return total.cov() <= context.get(COV)
        ? result
        : result.status(
            Status.IMPRECISE,
            "The CoV is "
                + NumberText.of(total.cov(), 2)
                + " after "
                + found.runs()
                + " runs. Allow more; none is repeated.");
  }
}
