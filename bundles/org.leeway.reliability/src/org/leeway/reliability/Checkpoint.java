package org.leeway.reliability;

import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.TDistribution;
import org.leeway.probability.StandardNormal;

/** The state of a sampling run after some number of samples. */
public final class Checkpoint {
  private static final double TAIL = 0.025;

  /** With fewer failures, or fewer survivals, a measured variance says little. */
  static final int ENOUGH_EVENTS = 10;

  private static final int ENOUGH_REPLICATES = 16;

  /** Added to the scatter between replicates, for events too rare to have shown in it yet. */
  private static final double UNSEEN_EVENTS = 3;

  private final Tally tally;
  private final boolean fromReplicates;

  Checkpoint(Tally tally, boolean stratified) {
    this.tally = tally;
    long events = Math.min(tally.failures(), tally.samples() - tally.failures());
    this.fromReplicates =
        stratified && tally.blocks() >= ENOUGH_REPLICATES && events >= ENOUGH_EVENTS;
  }

  /** Returns the number of samples so far. */
  public long samples() {
    return tally.samples();
  }

  /** Returns how many of them failed. */
  public long failures() {
    return tally.failures();
  }

  /** Returns the coefficient of variation of the estimate, or nothing if no sample has failed. */
  public OptionalDouble cov() {
    return failures() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt((1 - tally.pf()) / (tally.pf() * effectiveSamples())));
  }

  /**
   * Returns the share that failed with its 95 % Clopper-Pearson interval, or the one-sided 95 %
   * bound if none did.
   */
  public Estimate estimate() {
    if (failures() == 0) {
      return Estimate.atMost(-Math.expm1(Math.log(2 * TAIL) / samples()));
    }
    double trials = effectiveSamples();
    if (fromReplicates) {
      // Korn and Graubard (1998): fewer trials still, since the variance is itself an estimate.
      double t = TDistribution.of(tally.blocks() - 1.0).inverseSurvivalProbability(TAIL);
      trials *= Math.pow(StandardNormal.inverseSurvival(TAIL) / t, 2);
    }
    double failed = trials * failures() / samples();
    double survived = trials * (samples() - failures()) / samples();
    return Estimate.of(tally.pf(), Interval.ofCounts(failed, survived));
  }

  /** The number of independent samples that would give the same variance. */
  private double effectiveSamples() {
    if (!fromReplicates) {
      return samples();
    }
    double replicates = tally.blocks();
    double countVariance = (tally.scatter() + UNSEEN_EVENTS) * replicates / (replicates - 1);
    return (double) failures() * (samples() - failures()) / countVariance;
  }
}
