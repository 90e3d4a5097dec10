package org.leeway.reliability;

import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;

/**
 * Crude Monte Carlo: the share of independent samples that fail. Memory does not grow with them.
 */
public final class MonteCarlo {
  /** Small enough for a block of a few dozen variables to stay in the cache. Part of the digits. */
  private static final int BLOCK = 1024;

  private record Plan(JointDistribution distribution, long samples) implements SamplingPlan {
    @Override
    public long blocks() {
      return (samples + BLOCK - 1) / BLOCK;
    }

    @Override
    public long start(long block) {
      return Math.min(samples, block * BLOCK);
    }

    @Override
    public boolean isStratified() {
      return false;
    }

    @Override
    public void fill(RandomStream stream, double[][] x, int count) {
      distribution.sample(stream, x, count);
    }
  }

  private MonteCarlo() {}

  /**
   * Samples the problem. A seed gives the same digits with any workers.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static SamplingResult solve(
      ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress) {
    Plan plan = new Plan(problem.distribution(), settings.maxSamples());
    return new SamplingRun(problem, settings, plan, progress).run(workers);
  }
}
