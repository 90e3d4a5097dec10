package org.leeway.rare;

import java.util.List;

/**
 * A mixture after the cross-entropy method has fitted it to the failing samples.
 *
 * @param trial the last round, which was drawn from this very mixture
 * @param failures the failing samples of that round
 */
record Adaptation(Mixture mixture, Tally trial, List<Cloud.Member> failures) {
  private static final int MAX_ROUNDS = 7;
  private static final int SAMPLES_PER_AXIS = 10;
  private static final int SAMPLES_PER_PATCH = 40;
  private static final int FEWEST_EFFECTIVE = 40;

  /** With this share of the samples effective, another round would cost more than it saves. */
  private static final double EFFICIENT = 0.08;

  /** Nor is a round worth it if the target takes no more samples than this many rounds. */
  private static final int CHEAP_ROUNDS = 3;

  /** Bounds the numbers that one round keeps in memory. */
  private static final int MAX_VALUES = 4_000_000;

  /** Refits in rounds of at least the given size, until sampling is efficient or calls run out. */
  static Adaptation of(Run run, Mixture start, int fewest, double targetCov, long maxCalls) {
    int dimension = run.dimension();
    long end = run.calls() + maxCalls;
    Mixture mixture = start;
    int size = Math.max(fewest, SAMPLES_PER_AXIS * dimension);
    for (int round = 1; ; round++) {
      size = Math.max(size, SAMPLES_PER_PATCH * mixture.patches().size());
      size = (int) Math.max(1, Math.min(size, Math.min(MAX_VALUES / dimension, end - run.calls())));
      List<Draws.Draw> draws = Draws.take(run, mixture, size, false);
      Adaptation now = new Adaptation(mixture, Draws.tally(draws), Draws.below(draws, 0));
      double effective = now.trial.effectiveFailures();
      boolean efficient = effective >= Math.max(FEWEST_EFFECTIVE, EFFICIENT * size);
      boolean cheap =
          effective >= FEWEST_EFFECTIVE && now.trial.samplesFor(targetCov) < CHEAP_ROUNDS * size;
      if ((efficient || cheap) && round > 1 || round == MAX_ROUNDS || end - run.calls() < size) {
        return now;
      }
      mixture = MixtureFit.refit(mixture, now.failures);
      if (!efficient && effective < FEWEST_EFFECTIVE + 4 * dimension) {
        size *= 2;
      }
    }
  }
}
