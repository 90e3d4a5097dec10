package org.leeway.steps.longterm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.leeway.longterm.LongTermProblem;
import org.leeway.longterm.NeuralExtremes;
import org.leeway.longterm.ShortTermLaw;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.LongTermResponse;
import org.leeway.ports.Ports;
import org.leeway.ports.SamplingSpecs;
import org.leeway.site.SiteModel;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The long-term law of a response, from a Bayesian neural network of a table of runs. */
@Component
public final class NeuralNetworkStep implements StepType {
  private static final String ID = "org.leeway.neural-extremes";
  private static final double MOST_BEYOND_DATA = 0.25;
  private static final Input<DataTable> TABLE =
      Input.of(
          "table",
          Ports.TABLE,
          "Runs in any design, with a column for each variable of the states, and their duration.");
  private static final SettingSpec<String> LAW =
      SettingSpec.choice(
              "law",
              "Output",
              "The law of a run's maximum. The Gaussian one has too light a tail.",
              List.of("gumbel", "gaussian"))
          .withDefault("gumbel");
  private static final SettingSpec<Long> UNITS =
      SettingSpec.integer("units", "Units", "In each of the two hidden layers.")
          .within(Range.closed(2, 64))
          .withDefault("8");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Bayesian neural network")
          .category(ProblemSettings.CATEGORY)
          .help(
              "Learns the law of a run's maximum in every state from a table of runs, and integrates"
                  + " it over the site. It fits the bulk of the runs, while the tail is that of the law"
                  + " chosen for its output. It checks that tail against the runs, and says how far it"
                  + " extrapolates. For design, use Sequential sampling.")
          .inputs(TABLE, ProblemSettings.SITE, ProblemSettings.VARIABLES, ResistanceSetting.INPUT)
          .settings(
              ProblemSettings.RESPONSE,
              ResistanceSetting.FORMULA,
              ProblemSettings.RETURN_PERIOD,
              ProblemSettings.REGIMES,
              ProblemSettings.CUT_IN,
              ProblemSettings.CUT_OUT,
              ProblemSettings.STATE_DURATION,
              LAW,
              UNITS,
              SamplingSpecs.SEED)
          .outputs(LongTermResponse.OUTPUT, Ports.ESTIMATE_OUTPUT)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    ProblemSettings.check(setup);
    ResistanceSetting.check(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    return ProblemSettings.refusing(() -> solve(context));
  }

  private static StepResult solve(StepContext context) {
    DataTable table = context.input(TABLE);
    Column column =
        table.column(
            context.get(ProblemSettings.RESPONSE).strip(), Place.of(ProblemSettings.RESPONSE));
    ResistanceSetting resistance = ResistanceSetting.of(context);
    resistance.require(column.name(), column.unit());
    LongTermProblem problem =
        ProblemSettings.problem(context, RunColumns.duration(table), resistance.resistance());
    SiteModel site = problem.site();
    double[][] x =
        IntStream.range(0, site.dimension())
            .mapToObj(
                axis -> RunColumns.variable(table, site.names().get(axis), site.units().get(axis)))
            .toArray(double[][]::new);
    ShortTermLaw law =
        context.get(LAW).equals("gumbel") ? ShortTermLaw.GUMBEL : ShortTermLaw.NORMAL;
    NeuralExtremes found =
        NeuralExtremes.solve(
            problem,
            new NeuralExtremes.Training(
                x,
                column.values(),
                law,
                context.get(UNITS).intValue(),
                context.get(SamplingSpecs.SEED)),
            context.workers(),
            context.progress());
    LongTermResponse response =
        LawResults.response(
            context,
            problem,
            found.law(),
            column,
            new LongTermResponse.Standing(
                found.used(), Double.NaN, Double.NaN, doubts(problem, found)));
    StepResult.Builder result = LawResults.of(ID, "neural-network", problem, response);
    faults(found).stream().findFirst().ifPresent(fault -> result.status(Status.UNCONFIRMED, fault));
    return result
        .data(
            Data.builder()
                .put("seed", context.get(SamplingSpecs.SEED).longValue())
                .put("law", context.get(LAW))
                .put("beyond_data", found.beyondData())
                .put(
                    "tail_fits",
                    found.tail().stream().noneMatch(count -> count.isTooMany() || count.isTooFew()))
                .putObjects("tail", found.tail().stream().map(NeuralNetworkStep::data).toList())
                .build())
        .build();
  }

  private static List<String> doubts(LongTermProblem problem, NeuralExtremes found) {
    List<String> doubts = new ArrayList<>();
    double chance =
        found.law().origin(problem.resistance(), problem.returnPeriod()).typicalExceedance()
            / problem.blocks();
    doubts.add(
        ("The network's answer rests on responses that a run exceeds with a chance of about "
                + NumberText.of(chance, 1))
            + (", and it has seen "
                + found.used()
                + " runs. The tail is that of its output law, and its")
            + " interval leaves out any error of that law. Confirm it by Sequential sampling.");
    misfit(found, NeuralExtremes.TailCount::isTooFew, "high").ifPresent(doubts::add);
    doubts.addAll(faults(found));
    return doubts;
  }

  /** Of the rarest fractile at which the count is wrong in this way. */
  private static Optional<String> misfit(
      NeuralExtremes found, Predicate<NeuralExtremes.TailCount> wrong, String side) {
    return found.tail().stream()
        .filter(wrong)
        .reduce((commoner, rarer) -> rarer)
        .map(
            count ->
                ("The network's tail does not fit: "
                        + count.observed()
                        + " runs exceed what "
                        + NumberText.of(count.expected(), 2))
                    + (" should, so its answer is likely too " + side + "."));
  }

  /** The doubts that may lie on the unsafe side. */
  private static List<String> faults(NeuralExtremes found) {
    List<String> doubts = new ArrayList<>();
    misfit(found, NeuralExtremes.TailCount::isTooMany, "low").ifPresent(doubts::add);
    if (found.beyondData() > MOST_BEYOND_DATA) {
      doubts.add(
          Bands.percent(found.beyondData())
              + " of the answer comes from states beyond the range of the runs. Add runs there.");
    }
    return doubts;
  }

  private static Data data(NeuralExtremes.TailCount count) {
    return Data.builder()
        .put("chance", count.chance())
        .put("expected", count.expected())
        .put("observed", count.observed())
        .put("held_out", count.heldOut())
        .build();
  }
}
