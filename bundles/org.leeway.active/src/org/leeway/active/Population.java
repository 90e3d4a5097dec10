package org.leeway.active;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.leeway.active.Sums.Doubt;
import org.leeway.design.SobolSequence;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.Interval;

/**
 * Samples of the surrogate, and the probability that they give. Each block is a Sobol sequence with
 * its own scrambling, so the scatter between blocks measures the sampling error.
 */
final class Population {
  /** The half-width of a 95 % interval, in standard deviations. */
  static final double WIDTH = 1.96;

  /** The same for the sampling error, which comes from few blocks with skewed means. */
  private static final double SAMPLING_WIDTH = 2.6;

  private static final int LEARNING_BLOCK = 1024;
  private static final int LEARNING_BLOCKS = 6;
  private static final int MAX_LEARNING_BLOCKS = 256;
  private static final int FINAL_BLOCK = 4096;
  private static final int FINAL_BLOCKS = 16;
  private static final int MAX_FINAL_BLOCKS = 1024;

  /** Plain samples go on until this many fail, so that some lie close to g = 0. */
  private static final int LEAST_FAILURES = 500;

  /** The sampling error to aim for, as a share of the whole error. */
  private static final double SAMPLING_SHARE = 0.15;

  private final Run run;
  private final Surrogate surrogate;
  private final Gaps gaps;
  private final Proposal proposal;
  private final boolean learning;
  private final int blockSize;
  private final SobolSequence sequence;
  private final long seed;
  private final List<Sums> blocks = new ArrayList<>();

  private Population(Run run, Surrogate surrogate, Gaps gaps, Proposal proposal, boolean learning) {
    this.run = run;
    this.surrogate = surrogate;
    this.gaps = gaps;
    this.proposal = proposal;
    this.learning = learning;
    blockSize = learning ? LEARNING_BLOCK : FINAL_BLOCK;
    seed = run.stream().nextLong();
    sequence = SobolSequence.of(run.dimension() + 1, seed);
  }

  /** Enough samples to choose the next calls from. */
  static Population draw(Run run, Surrogate surrogate, Gaps gaps, Proposal proposal) {
    Population population = new Population(run, surrogate, gaps, proposal, true);
    population.grow(LEARNING_BLOCKS);
    if (run.settings.sampling() == Sampling.MONTE_CARLO) {
      double wanted = LEAST_FAILURES / population.pf() / LEARNING_BLOCK;
      population.grow((int) Math.min(MAX_LEARNING_BLOCKS, wanted));
    }
    return population;
  }

  /** Fresh samples, so many that their error adds little to the surrogate's. */
  Population refined() {
    Population fine = new Population(run, surrogate, gaps, proposal, false);
    fine.grow(FINAL_BLOCKS);
    while (fine.blocks.size() < MAX_FINAL_BLOCKS
        && fine.samplingError()
            > SAMPLING_SHARE * Math.max(run.settings.cov() * fine.pf(), fine.doubt() / WIDTH)) {
      fine.grow(2 * fine.blocks.size());
    }
    return fine;
  }

  Surrogate surrogate() {
    return surrogate;
  }

  Gaps gaps() {
    return gaps;
  }

  boolean isPlain() {
    return proposal.isPlain();
  }

  long size() {
    return (long) blocks.size() * blockSize;
  }

  /** The posterior mean probability. */
  double pf() {
    return Math.min(1, mean(block -> block.pf));
  }

  /** The larger distance from the probability to a bound, from the surrogate's error alone. */
  double doubt() {
    return Math.max(mean(block -> block.upper - block.pf), mean(block -> block.pf - block.lower));
  }

  /** The probability of the regions where the model gives no value. */
  double gap() {
    return mean(block -> block.failingGap + block.safeGap);
  }

  double samplingError() {
    double mean = mean(block -> block.pf);
    double variance = mean(block -> (block.pf - mean) * (block.pf - mean)) / (blocks.size() - 1);
    // Blocks may agree by chance, but they cannot resolve less than one sample.
    return Math.max(Math.sqrt(variance), (isPlain() ? 1 : mean) / size());
  }

  /** The probability, with bounds for the surrogate, the gaps and the sampling. */
  Estimate estimate() {
    double pf = pf();
    double sampling = SAMPLING_WIDTH * samplingError();
    double below = mean(block -> block.pf - block.lower + block.failingGap) + sampling;
    double above = mean(block -> block.upper - block.pf + block.safeGap) + sampling;
    return Estimate.of(pf, new Interval(Math.max(0, pf - below), Math.min(1, pf + above)));
  }

  /** The CoV whose 95 % interval reaches the farther bound. */
  double cov() {
    Estimate estimate = estimate();
    return Math.max(estimate.upper() - pf(), pf() - estimate.lower()) / (WIDTH * pf());
  }

  List<Doubt> doubts() {
    return blocks.stream().flatMap(block -> block.doubts.stream()).toList();
  }

  List<Doubt> beyondBoundary() {
    return blocks.stream().flatMap(block -> block.beyondBoundary.stream()).toList();
  }

  List<Doubt> unexplored() {
    return blocks.stream().flatMap(block -> block.unexplored.stream()).toList();
  }

  private double mean(ToDoubleFunction<Sums> of) {
    return blocks.stream().mapToDouble(of).sum() / blocks.size();
  }

  private void grow(int total) {
    int first = blocks.size();
    blocks.addAll(
        run.inParallel(
            Math.max(0, total - first),
            index ->
                new Sums(
                    proposal.draw(sequence.replicate(seed, first + index), blockSize),
                    surrogate,
                    gaps,
                    learning)));
  }
}
