package org.leeway.longterm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.linear.Elementwise;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.RandomStream;

/**
 * The long-term law of a response from few simulations, by the Gaussian process with sequential
 * sampling of HIPERWIND's report D4.2, section 4.1.3.
 */
public final class SequentialSampling {
  /** Maxima that differ by less than this share differ by rounding alone. */
  private static final double ALIKE = 1e-9;

  private final LongTermProblem problem;
  private final SequentialSettings settings;
  private final Sampler sampler;
  private final Workers workers;
  private final List<Trial> trials = new ArrayList<>();
  private final Map<Integer, SeedFit> fits = new HashMap<>();

  private SequentialSampling(
      LongTermProblem problem, SequentialSettings settings, Sampler sampler, Workers workers) {
    this.problem = problem;
    this.settings = settings;
    this.sampler = sampler;
    this.workers = workers;
  }

  /**
   * Runs rounds until the intervals are narrow enough or the runs are spent. The initial design
   * alone is never called precise, since none of it was aimed at the answer.
   *
   * @param progress is only asked whether to stop; the sampler knows how far the runs are
   * @throws LongTermException if a regime has too few states that can be fitted
   */
  public static SequentialResult solve(
      LongTermProblem problem,
      SequentialSettings settings,
      Sampler sampler,
      Workers workers,
      Progress progress) {
    return new SequentialSampling(problem, settings, sampler, workers).solve(progress);
  }

  private SequentialResult solve(Progress progress) {
    int regimes = problem.regimes().size();
    int initial = settings.initialInRegime(problem.site().dimension(), regimes);
    IntStream.range(0, regimes)
        .mapToObj(
            regime ->
                InitialDesign.of(problem, regime, initial, Numbers.seedOf(settings.seed(), 0)))
        .toList()
        .forEach(states -> simulate(states, 0));
    Integration integration =
        new Integration(problem, Numbers.seedOf(settings.seed(), 1), progress);
    List<SequentialResult.Round> rounds = new ArrayList<>();
    while (true) {
      List<ParameterProcess> processes =
          IntStream.range(0, regimes).mapToObj(this::process).toList();
      RegimeModels models = new RegimeModels(settings.law(), processes, workers);
      Integration.Outcome outcome = integration.of(models);
      SequentialResult.Round round = round(outcome.annual());
      boolean precise = !rounds.isEmpty() && isPrecise(round);
      rounds.add(round);
      int count =
          Math.min(settings.batch(), (settings.maxRuns() - round.runs()) / settings.seeds());
      if (precise || count == 0) {
        return new SequentialResult(
            new LongTermLaw(outcome.annual(), outcome.kept()),
            List.copyOf(rounds),
            List.copyOf(trials),
            precise,
            integration.samplingError(models, outcome),
            seedShare(outcome, processes),
            unsimulated(outcome),
            tail(processes));
      }
      simulate(
          new Acquisition(problem, outcome, processes, trials).choose(count, settings.seeds()),
          rounds.size());
    }
  }

  private void simulate(States states, int round) {
    double[][] maxima = sampler.maxima(states, settings.seeds());
    int first = trials.size();
    List<Optional<SeedFit>> found =
        new ArrayList<>(Collections.nCopies(states.size(), Optional.<SeedFit>empty()));
    workers.forEach(states.size(), i -> found.set(i, fit(Numbers.finite(maxima[i]), first + i)));
    for (int i = 0; i < states.size(); i++) {
      found.get(i).ifPresent(fit -> fits.put(trials.size(), fit));
      trials.add(
          new Trial(
              round,
              states.regime()[i],
              Numbers.column(states.u(), i),
              states.state(i),
              maxima[i],
              found.get(i).map(SeedFit::mean).orElse(new double[0])));
    }
  }

  private Optional<SeedFit> fit(double[] maxima, int index) {
    boolean usable =
        maxima.length >= SeedFit.leastSeeds(settings.law())
            && Numbers.sd(maxima) > ALIKE * Math.abs(Numbers.mean(maxima));
    return usable
        ? Optional.of(
            SeedFit.of(
                settings.law(), maxima, RandomStream.of(Numbers.seedOf(settings.seed(), 2), index)))
        : Optional.empty();
  }

  private ParameterProcess process(int regime) {
    int[] used =
        IntStream.range(0, trials.size())
            .filter(i -> trials.get(i).regime() == regime && trials.get(i).isUsed())
            .toArray();
    int dimension = problem.site().dimension();
    if (used.length < dimension + 3) {
      throw new LongTermException(
          ("Only " + used.length + " states of the regime \"" + problem.regimes().get(regime))
              + ("\" could be fitted, and " + (dimension + 3) + " are needed. At the others too")
              + " many runs failed, or the response was the same for every seed.");
    }
    double[][] x = new double[dimension][0];
    Arrays.setAll(
        x, axis -> Arrays.stream(used).mapToDouble(i -> trials.get(i).x()[axis]).toArray());
    return ParameterProcess.fit(
        x, Arrays.stream(used).mapToObj(i -> Objects.requireNonNull(fits.get(i))).toList());
  }

  private SequentialResult.Round round(AnnualMaximum annual) {
    return new SequentialResult.Round(
        trials.size() * settings.seeds(),
        annual.returnValue(problem.returnPeriod()),
        problem.resistance().map(annual::failureBand).orElse(Band.NONE));
  }

  /** A figure that does not exist, or a probability beyond reach, holds nothing up. */
  private boolean isPrecise(SequentialResult.Round round) {
    Band value = round.returnValue();
    Band pf = round.probability();
    double gap = Math.max(value.upper() - value.value(), value.value() - value.lower());
    double factor = Math.max(pf.upper() / pf.value(), pf.value() / pf.lower());
    return !(gap > settings.valueTolerance() * Math.abs(value.value()))
        && !(factor > settings.probabilityFactor() && pf.upper() > AnnualMaximum.SMALLEST);
  }

  /** Splits the variance of ln p, to first order in the parameters. */
  private static double seedShare(Integration.Outcome outcome, List<ParameterProcess> processes) {
    Integrand few = outcome.few();
    Event event = outcome.main();
    double[] shares = event.shares(few);
    double[] sums = new double[2];
    for (int regime = 0; regime < processes.size(); regime++) {
      int[] members = few.states().ofRegime(regime);
      double[] weights = new double[few.parameters().length * members.length];
      for (int i = 0; i < members.length; i++) {
        double[] leverage =
            Predictive.leverage(Numbers.column(few.parameters(), members[i]), event.chiefLevel());
        for (int a = 0; a < leverage.length; a++) {
          weights[a * members.length + i] = shares[members[i]] * leverage[a];
        }
      }
      if (members.length > 0) {
        Elementwise.addMultiple(
            1,
            processes.get(regime).variances(Numbers.pick(few.states().x(), members), weights),
            0,
            2,
            sums);
      }
    }
    return sums[1] > 0 ? sums[0] / sums[1] : 0;
  }

  private double unsimulated(Integration.Outcome outcome) {
    States states = outcome.few().states();
    double[] shares = outcome.main().shares(outcome.few());
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      int index = i;
      Trial nearest =
          trials.stream()
              .min(Comparator.comparingDouble(trial -> trial.squaredDistanceTo(states, index)))
              .orElseThrow();
      sum += shares[i] * (nearest.isUsed() ? (double) nearest.failed() / settings.seeds() : 1);
    }
    return sum;
  }

  /** Judged where it matters: at the states that the rule chose, if it chose enough. */
  private TailShape tail(List<ParameterProcess> processes) {
    List<Trial> used = trials.stream().filter(Trial::isUsed).toList();
    List<Trial> chosen = used.stream().filter(trial -> trial.round() > 0).toList();
    List<Trial> judged = chosen.size() >= 10 ? chosen : used;
    double[] scales =
        judged.stream()
            .mapToDouble(
                trial -> {
                  double[][] x =
                      Arrays.stream(trial.x())
                          .mapToObj(value -> new double[] {value})
                          .toArray(double[][]::new);
                  return Math.exp(processes.get(trial.regime()).mean(x)[1][0]);
                })
            .toArray();
    return TailShape.of(
        judged.stream().map(trial -> Numbers.finite(trial.maxima())).toList(), scales);
  }
}
