package org.leeway.rare;

import java.util.OptionalDouble;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.reliability.SamplingSettings;
import org.leeway.reliability.Status;

/** Subset simulation: Pf as a product of larger conditional probabilities, from Markov chains. */
public final class SubsetSimulation {
  static final String METHOD = "subset";
  private static final int FIRST_SIZE = 2000;
  private static final int LARGEST_SIZE = 50_000;
  private static final int MAX_VALUES = 4_000_000;

  private SubsetSimulation() {}

  /**
   * Pools independent runs until the target is met. An exact number of samples is that of each
   * level; the most samples bound the calls of all levels. A seed gives the same digits with any
   * workers.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static RareResult solve(
      ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress) {
    Run run = new Run(problem, settings, workers, progress);
    return sample(run, settings).build();
  }

  /** The most samples a level that fit in memory. */
  static int largestSize(Run run) {
    return Math.max(FIRST_SIZE, Math.min(LARGEST_SIZE, MAX_VALUES / run.dimension()));
  }

  static Findings sample(Run run, SamplingSettings settings) {
    OptionalDouble target = settings.targetCov();
    long most = settings.maxSamples();
    long end = target.isPresent() ? run.calls() + most : Long.MAX_VALUE;
    long runs = (most + largestSize(run) - 1) / largestSize(run);
    int size =
        (int) (target.isPresent() ? Math.max(1, Math.min(FIRST_SIZE, most / 10)) : most / runs);
    Splitting.Outcome first =
        Splitting.run(run, Splitting.Guide.LIMIT_STATE, size, end - run.calls());
    Findings findings = new Findings(run, METHOD).withLevels(first.levels());
    if (!first.arrived()) {
      findings.samples = size;
      return first.levels().isEmpty()
          ? findings.withoutFailures(size)
          : findings.withoutAnswer(Status.NOT_CONVERGED, whyNot(first));
    }

    Rounds rounds = new Rounds(run, size, size);
    rounds.add(first.tally());
    double callsPerSample = first.levels().size() + 1.0;
    while (target.isEmpty() || !rounds.total().meets(target.getAsDouble())) {
      long done = rounds.total().samples();
      double needed = target.isPresent() ? rounds.total().samplesFor(target.getAsDouble()) : most;
      long next =
          target.isPresent()
              ? (long)
                  Math.min(
                      Math.max(size, Math.min(2.0 * done, needed - done)),
                      (end - run.calls()) / callsPerSample)
              : (most - done) / Math.max(1, --runs);
      if (next < size) {
        break;
      }
      run.advance(done / Math.max(needed, done + next));
      int capped = (int) Math.min(next, largestSize(run));
      rounds.add(
          Splitting.run(run, Splitting.Guide.LIMIT_STATE, capped, end - run.calls()).tally());
    }
    return findings.withSamples(rounds, target);
  }

  private static String whyNot(Splitting.Outcome outcome) {
    RareResult.Level last = outcome.levels().get(outcome.levels().size() - 1);
    return ("No sample failed in " + Words.count(outcome.levels().size() + 1L, "level"))
        + (", which reached g <= " + Words.number(last.threshold()))
        + (" with a probability of " + Words.number(last.probability()))
        + ". Either g never fails, is flat or has a local minimum there, or the samples ran out."
        + " Use the automatic method, or allow more samples.";
  }
}
