package org.leeway.rare;

import java.util.List;
import java.util.stream.Stream;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.reliability.Status;

/**
 * Chooses a method and confirms its answer by an independent one. Common failures go to Monte
 * Carlo. For rare ones three unlike searches map the regions of failure, importance sampling
 * measures them, and subset simulation must agree. The result's stages say what was done and why.
 */
public final class Auto {
  /** How much cheaper subset simulation must look, since its cost is the harder to foresee. */
  private static final double SUBSET_HANDICAP = 3;

  private static final double FEWEST_BEFORE_GIVING_UP = 200_000;

  /** How many times its calls so far a costly model may spend on settling a doubt. */
  private static final int COSTLY_FALLBACK = 4;

  private final Run run;
  private final SamplingSettings settings;
  private final Effort effort;
  private final Journal journal;
  private final Atlas atlas;
  private final Counting counting;
  private final Confirmation confirmation;

  private Auto(Run run, SamplingSettings settings) {
    this.run = run;
    this.settings = settings;
    this.effort = new Effort(run, settings);
    this.journal = new Journal(run);
    this.atlas = new Atlas(run, effort);
    this.counting = new Counting(run, settings, effort, journal);
    this.confirmation = new Confirmation(run, effort, journal, atlas);
  }

  /**
   * Solves the problem. The settings' samples are the calls of all stages together. An answer that
   * could not be confirmed has the status {@link Status#UNCONFIRMED}. A seed gives the same digits
   * with any workers.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static RareResult solve(
      ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress) {
    return new Auto(new Run(problem, settings, workers, progress), settings).solve();
  }

  private RareResult solve() {
    if (settings.maxSamples() < Effort.FEWEST_CALLS) {
      return counting.alone("So few calls leave no room for a search or a check.", Long.MAX_VALUE);
    }
    run.phaseUntil(0.05);
    List<Draws.Draw> draws =
        Draws.take(run, Mixture.standard(run.dimension()), effort.pilotSamples(), false);
    Tally pilot = Draws.tally(draws);
    List<double[]> failures = Draws.below(draws, 0).stream().map(Cloud.Member::u).toList();
    if (pilot.undefined() > 0) {
      journal.add("Pilot", "The limit state is NaN at some of the first samples.");
      return undefined(Counting.METHOD);
    }
    boolean common = pilot.pf() >= Effort.COMMON;
    journal.add(
        "Pilot",
        (failures.size() + " of " + draws.size() + " plain samples failed, so failure is ")
            + (common ? "common enough" : "too rare")
            + " for Monte Carlo.");
    return common ? counting.confirmed(pilot.pf()) : rare(failures);
  }

  private RareResult rare(List<double[]> pilotFailures) {
    run.phaseUntil(0.35);
    Splitting.Outcome subset = confirmation.split(Splitting.Guide.LIMIT_STATE, effort.levelSize());
    journal.add(
        "Subset simulation",
        subset.tally().estimate(),
        subset.arrived()
            ? "It followed g down to failure in "
                + Words.count(subset.levels().size(), "level")
                + "."
            : "It followed g down, but reached no failing point.");
    run.phaseUntil(0.45);
    int points = atlas.searchDesignPoints();
    journal.add(
        "Design points",
        "Gradient searches found " + Words.count(points, "region") + " of failure.");
    atlas.addChains(subset.failures());
    atlas.settle();
    journal.add("Adaptation", "The sampling density was fitted to all that had been found.");
    run.phaseUntil(0.75);
    boolean complete =
        sweep(Stream.concat(pilotFailures.stream(), subset.failures().stream()).toList());
    if (atlas.adapted().isEmpty()) {
      return counting.alone(
          "No search found a region of failure to sample.", COSTLY_FALLBACK * run.calls());
    }
    run.phaseUntil(0.95);
    return measure(subset, complete);
  }

  /** Tells whether the search ended because it found nothing more. */
  private boolean sweep(List<double[]> failures) {
    Atlas.Survey survey = atlas.survey(failures);
    String found =
        survey.gain() < Atlas.NOTABLE_GAIN
            ? "no further region that matters."
            : "further regions with about " + Math.round(100 * survey.gain()) + " % of Pf.";
    journal.add(
        "Wide sampling",
        Words.count(survey.sweeps(), "sweep") + " with the scatter scaled up found " + found);
    return survey.complete();
  }

  private RareResult measure(Splitting.Outcome subset, boolean complete) {
    Tally trial = atlas.adapted().orElseThrow().trial();
    Check check = Check.of(SubsetSimulation.METHOD, "subset simulation", subset.tally());
    if (settings.targetCov().isEmpty()) {
      // The estimate takes all the calls that are left, so a second check must come before it.
      Check last = confirmation.of(provisional(trial), check);
      return judge(sample(Long.MAX_VALUE), last, complete);
    }
    double target = settings.targetCov().getAsDouble();
    double byWeights = trial.samplesFor(target);
    if (counting.callsFor(trial.pf()) < Math.min(byWeights, effort.callsLeft())) {
      return counting.checkedBy(check, "Importance sampling would take more calls.");
    }
    double byLevels = subset.calls() * Math.pow(subset.tally().cov() / target, 2);
    if (SUBSET_HANDICAP * byLevels < byWeights && check.confirms(provisional(trial))) {
      return bySubsets(target, trial, complete);
    }

    // A short trial hides rare heavy weights, with which the target may never be reached.
    double patience = Math.max(FEWEST_BEFORE_GIVING_UP, SUBSET_HANDICAP * byLevels);
    boolean limited = !check.fallsShortOf(provisional(trial)) && 2 * patience < effort.callsLeft();
    Findings answer = sample(limited ? (long) patience : Long.MAX_VALUE);
    if (limited && answer.status == Status.TARGET_NOT_REACHED) {
      return bySubsets(target, answer.total, complete);
    }
    if (answer.status == Status.OK) {
      Adaptation before = atlas.adapted().orElseThrow();
      check = confirmation.of(answer, check);
      if (atlas.adapted().orElseThrow() != before) {
        answer = sample(Long.MAX_VALUE);
      }
    }
    return judge(answer, check, complete);
  }

  private RareResult bySubsets(double target, Tally weighted, boolean complete) {
    Findings answer =
        SubsetSimulation.sample(
            run, SamplingSettings.untilCov(target, Math.max(1, effort.callsLeft())));
    journal.add(
        "Subset simulation",
        answer.estimate,
        "It gives the answer, since importance sampling would take more calls.");
    return judge(
        answer, Check.of(ImportanceSampling.METHOD, "importance sampling", weighted), complete);
  }

  private Findings provisional(Tally trial) {
    return new Findings(run, ImportanceSampling.METHOD).withEstimate(trial);
  }

  private Findings sample(long maxSamples) {
    Mixture mixture = atlas.adapted().orElseThrow().mixture();
    Rounds rounds =
        Draws.estimate(
            run,
            mixture,
            effort.fewestSamples(),
            settings.targetCov(),
            Math.max(1, Math.min(maxSamples, effort.callsLeft())));
    Findings answer =
        new Findings(run, ImportanceSampling.METHOD)
            .withRegions(mixture)
            .withSamples(rounds, settings.targetCov());
    journal.add(
        "Importance sampling",
        answer.estimate,
        "It measures all the regions at once, with samples round "
            + (Words.count(mixture.patches().size(), "centre") + "."));
    return answer;
  }

  private RareResult judge(Findings answer, Check check, boolean complete) {
    if (answer.cov.isEmpty()) {
      return answer.build(journal.stages(), "");
    }
    String doubt = complete ? "" : " The search was still finding new regions when it ended.";
    journal.add("Confirmation", check.compare(answer) + doubt);
    if (complete && check.confirms(answer)) {
      return answer.build(journal.stages(), check.method());
    }
    double pf = answer.estimate.orElseThrow().upper();
    if (settings.targetCov().isPresent()
        && counting.callsFor(pf) < Math.min(effort.callsLeft() / 2.0, fallbackCalls())) {
      return counting.alone(
          "The answer was in doubt, and Monte Carlo misses no region.", Long.MAX_VALUE);
    }
    if (answer.status != Status.OK) {
      answer.message += " Nor is the answer confirmed.";
      return answer.build(journal.stages(), "");
    }
    String reason =
        check.compare(answer)
            + doubt
            + " A region of failure may have been missed."
            + " Ask for a smaller CoV or allow more samples; both make the search wider.";
    return answer.withStatus(Status.UNCONFIRMED, reason).build(journal.stages(), "");
  }

  private long fallbackCalls() {
    return run.problem().limitState().isCheap() ? Long.MAX_VALUE : COSTLY_FALLBACK * run.calls();
  }

  private RareResult undefined(String method) {
    return new Findings(run, method)
        .undefinedAt(run.undefinedPoint().orElseThrow())
        .build(journal.stages(), "");
  }
}
