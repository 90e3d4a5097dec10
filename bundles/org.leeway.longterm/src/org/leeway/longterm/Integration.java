package org.leeway.longterm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leeway.linear.Elementwise;
import org.leeway.parallel.Progress;

/**
 * Integrates a model of the short-term law over the site, by importance sampling that adapts to
 * every level from the commonest to the rarest. It remembers where it sampled last.
 */
final class Integration {
  private static final int ADAPTING_STATES = 2048;
  private static final int STATES = 8192;
  private static final int REPLICATE_STATES = 2048;
  private static final int REPLICATES = 8;

  /** The states that carry the joint draws, whose cost is cubic in their number. */
  private static final int DRAWN_STATES = 500;

  private static final int KEPT_STATES = 2000;
  private static final int DRAWS = 400;
  private static final double[] RUNGS = {1e-1, 1e-3, 1e-5, 1e-9, 1e-13, 1e-18, 1e-23, 1e-28};

  /** The weight of the return value and of failure, beside that of one rung. */
  private static final double CHIEF_WEIGHT = 6;

  /**
   * One model's long-term law.
   *
   * @param all the states that were summed
   * @param few those that carried the draws
   * @param kept those that tell where an exceedance comes from
   * @param events the return value's exceedance and, last, failure if there is a resistance
   */
  record Outcome(
      AnnualMaximum annual, Integrand all, Integrand few, Integrand kept, List<Event> events) {
    Event main() {
      return events.get(events.size() - 1);
    }
  }

  private final LongTermProblem problem;
  private final long seed;
  private final Progress progress;
  private Proposal proposal;
  private int uses;

  Integration(LongTermProblem problem, long seed, Progress progress) {
    this.problem = problem;
    this.seed = seed;
    this.progress = progress;
    proposal = Proposal.initial(problem);
  }

  Outcome of(RegimeModels models) {
    for (int pass = uses == 0 ? 4 : 2; pass > 0; pass--) {
      Integrand trial = sample(models, ADAPTING_STATES);
      AnnualMaximum rough = Tabulation.of(trial, problem.site().statesPerYear());
      proposal =
          Proposal.fitted(
              problem,
              trial.states(),
              aims(rough, trial, event -> event.shares(trial)),
              0.08,
              0.12);
    }
    Integrand all = sample(models, STATES);
    AnnualMaximum atMean = Tabulation.of(all, problem.site().statesPerYear());
    Predictive predictive = new Predictive(all, models.covariances(all.states()));
    double[] importance = new double[all.states().size()];
    for (Proposal.Aim aim : aims(atMean, all, event -> both(event, predictive))) {
      Elementwise.addMultiple(aim.weight(), aim.shares(), 0, importance.length, importance);
    }
    Integrand few = all.thinned(importance, DRAWN_STATES);
    AnnualMaximum annual = withDraws(atMean, few, models);
    return new Outcome(annual, all, few, all.thinned(importance, KEPT_STATES), events(annual));
  }

  /** The standard error that sampling the states leaves in ln p of the main event. */
  double samplingError(RegimeModels models, Outcome outcome) {
    Event event = outcome.main();
    double[] logs = new double[REPLICATES];
    for (int i = 0; i < REPLICATES; i++) {
      double[] atLevels =
          Arrays.stream(event.levels())
              .map(sample(models, REPLICATE_STATES).total())
              .map(Curve::log)
              .toArray();
      logs[i] = Elementwise.dot(atLevels, event.weights(), 0, atLevels.length);
    }
    return Numbers.sd(logs) * Math.sqrt((double) REPLICATE_STATES / STATES);
  }

  private Integrand sample(RegimeModels models, int count) {
    progress.checkCancelled();
    States states = proposal.draw(count, Numbers.seedOf(seed, uses++));
    return new Integrand(states, models.law(), models.mean(states), problem.blocks());
  }

  private List<Event> events(AnnualMaximum annual) {
    return Stream.concat(
            Stream.of(Event.ofReturnPeriod(annual, problem.returnPeriod())),
            problem.resistance().stream().map(given -> Event.ofFailure(annual, given)))
        .toList();
  }

  private List<Proposal.Aim> aims(
      AnnualMaximum annual, Integrand integrand, Function<Event, double[]> chief) {
    List<Proposal.Aim> aims = new ArrayList<>();
    events(annual).forEach(event -> aims.add(new Proposal.Aim(chief.apply(event), CHIEF_WEIGHT)));
    for (double rung : RUNGS) {
      aims.add(new Proposal.Aim(Event.withProbability(annual, rung).shares(integrand), 1));
    }
    return aims;
  }

  private static double[] both(Event event, Predictive predictive) {
    double[] atMean = event.shares(predictive.integrand());
    double[] inDoubt = predictive.shares(event);
    return Numbers.tabulate(atMean.length, i -> (atMean[i] + inDoubt[i]) / 2);
  }

  /**
   * Each draw scales the sum over all states by what it does to the sum over a few, in which ratio
   * most of their sampling error cancels. The central curve is the draws' median.
   */
  private AnnualMaximum withDraws(AnnualMaximum atMean, Integrand few, RegimeModels models) {
    double[] levels = atMean.levels();
    double[] logs = atMean.logs();
    double[] base = Arrays.stream(levels).map(few.total()).map(Curve::log).toArray();
    double[][][] parameters = models.draws(few.states(), DRAWS, Numbers.seedOf(seed, uses++));
    double[][] curves = new double[DRAWS][levels.length];
    models
        .workers()
        .forEach(
            DRAWS,
            draw -> {
              DoubleUnaryOperator total = few.withParameters(parameters[draw]).total();
              double previous = 0;
              for (int k = 0; k < levels.length; k++) {
                double log = logs[k] + Curve.log(total.applyAsDouble(levels[k])) - base[k];
                previous = Math.max(Curve.FLOOR, Math.min(previous, log));
                curves[draw][k] = previous;
              }
            });
    double[] median =
        Numbers.tabulate(levels.length, k -> Numbers.quantile(Numbers.column(curves, k), 0.5));
    return AnnualMaximum.of(atMean.statesPerYear(), levels, median, List.of(curves));
  }
}
