package org.leeway.active;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.active.Call.Purpose;
import org.leeway.active.Sums.Doubt;

/**
 * The loop: fit, sample, choose and call. Narrow bounds alone do not end it. They must outlast the
 * {@link Probes} and the {@link Checks}, and then hold on a large fresh sample.
 */
final class Learning {
  /** From this probability on, plain samples do as well as any. */
  private static final double COMMON = 0.05;

  /** The share of the allowed error that is left to the surrogate and the gaps. */
  private static final double SURROGATE_SHARE = 0.8;

  /** Checks have failed if they widen the bounds to this many times the target. */
  private static final double UPSET = 1.5;

  /** Where no call has failed, the surrogate is not followed to smaller probabilities. */
  private static final double NEGLIGIBLE = 1e-30;

  /** The gaps are not narrowed further once they have taken this many first designs of calls. */
  private static final int DESIGNS_FOR_GAPS = 3;

  private final Run run;
  private final Fitting fitting;
  private final Probes probes;
  private final Search search;
  private final List<Round> rounds = new ArrayList<>();
  private final Conclusion conclusion;

  /** The round whose surrogate was checked, unless the checks have failed. */
  private Optional<Round> checked = Optional.empty();

  Learning(Run run) {
    this.run = run;
    fitting = new Fitting(run);
    probes = new Probes(run);
    search = new Search(run);
    conclusion = new Conclusion(run, rounds);
  }

  ActiveResult solve() {
    retry(run.call(probes.design(), Purpose.DESIGN));
    Optional<ActiveResult> result = Optional.empty();
    while (result.isEmpty()) {
      Optional<Surrogate> surrogate = fitting.fit();
      if (surrogate.isEmpty()) {
        return conclusion.withoutSurrogate();
      }
      result = advance(sample(surrogate.get()));
    }
    return result.get();
  }

  private Population sample(Surrogate surrogate) {
    Gaps gaps = new Gaps(run.calls());
    Sampling sampling = run.settings.sampling();
    boolean wasCommon =
        rounds.isEmpty() || rounds.get(rounds.size() - 1).estimate().pf().orElse(0) >= COMMON;
    if (sampling == Sampling.MONTE_CARLO || (sampling == Sampling.AUTOMATIC && wasCommon)) {
      Population plain = Population.draw(run, surrogate, gaps, Proposal.plain(run.dimension()));
      if (sampling == Sampling.MONTE_CARLO || plain.pf() >= COMMON) {
        return plain;
      }
    }
    return Population.draw(run, surrogate, gaps, search.proposal(surrogate, gaps));
  }

  /** Makes the next calls, or ends the run. */
  private Optional<ActiveResult> advance(Population population) {
    Surrogate surrogate = population.surrogate();
    Selection.Batch batch =
        Selection.choose(
            run.settings.criterion(), surrogate, population.doubts(), run.settings.batch());
    Round round = new Round(run.spent(), population.estimate(), batch.criterion());
    if (!rounds.isEmpty() && shortfall(population) > UPSET) {
      Round previous = rounds.get(rounds.size() - 1);
      checked = checked.filter(earlier -> earlier != previous);
    }
    rounds.add(round);
    boolean met = shortfall(population) <= 1;
    boolean gapLeads = !met && population.gap() > population.doubt();
    boolean barren = !run.hasSeenFailure() && round.estimate().upper() < NEGLIGIBLE;
    boolean exhausted = !gapLeads && (barren || batch.points().isEmpty());
    if (met || exhausted) {
      List<double[]> far = probes.missing(surrogate, population.pf());
      List<double[]> near = barren || !far.isEmpty() ? List.of() : checksDue(population);
      if (!far.isEmpty()) {
        return callOrEnd(population, far, Purpose.PROBE);
      }
      if (!near.isEmpty()) {
        checked = Optional.of(round);
        return callOrEnd(population, near, Purpose.CHECK);
      }
      Population fine = population.refined();
      if (exhausted || fine.cov() <= run.settings.cov() || shortfall(fine) <= 1) {
        return Optional.of(conclusion.of(fine, !run.wasCutShort()));
      }
    }
    return gapLeads
        ? narrowGaps(population)
        : callOrEnd(population, batch.points(), Purpose.LEARNING);
  }

  /** The error from the surrogate and the gaps, over what the target leaves them. */
  private double shortfall(Population population) {
    return (population.doubt() + population.gap())
        / (SURROGATE_SHARE * Population.WIDTH * run.settings.cov() * population.pf());
  }

  /** None if a surrogate has passed its checks, and its bounds still hold the probability. */
  private List<double[]> checksDue(Population population) {
    double margin = Population.WIDTH * population.samplingError();
    double pf = population.pf();
    return checked
            .map(Round::estimate)
            .filter(then -> then.lower() - margin <= pf && pf <= then.upper() + margin)
            .isPresent()
        ? List.of()
        : Checks.of(population, run.calls());
  }

  private Optional<ActiveResult> narrowGaps(Population population) {
    int lost = population.gaps().lostCalls().size();
    if (lost >= DESIGNS_FOR_GAPS * Probes.designSize(run.dimension())) {
      return Optional.of(conclusion.of(population.refined(), false));
    }
    List<Doubt> within = Selection.thinned(population.unexplored(), run.settings.batch());
    return callOrEnd(population, within.stream().map(Doubt::u).toList(), Purpose.RETRY);
  }

  private Optional<ActiveResult> callOrEnd(
      Population population, List<double[]> points, Purpose purpose) {
    if (run.isSpent() || points.isEmpty()) {
      return Optional.of(conclusion.of(population.refined(), false));
    }
    List<Call> made = run.call(points, purpose);
    fitting.test(population.surrogate(), made);
    retry(made);
    return Optional.empty();
  }

  private void retry(List<Call> made) {
    while (!run.isSpent()) {
      List<double[]> points = new Gaps(run.calls()).retries(made, run.stream());
      if (points.isEmpty()) {
        return;
      }
      run.call(points, Purpose.RETRY);
    }
  }
}
