package org.leeway.reliability;

import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.StandardNormal;

/**
 * Replicated Latin hypercube sampling. The samples are split into independent hypercubes, which
 * keeps memory constant and lets their scatter give the interval.
 */
public final class LatinHypercube {
  private static final int MIN_REPLICATES = 32;
  private static final int MAX_REPLICATE_SIZE = 2048;

  /** Replicates whose sizes differ by 1 at most, the larger ones first. */
  private record Plan(JointDistribution distribution, long samples, long blocks)
      implements SamplingPlan {
    @Override
    public long start(long block) {
      return block * (samples / blocks) + Math.min(block, samples % blocks);
    }

    @Override
    public boolean isStratified() {
      return true;
    }

    @Override
    public void fill(RandomStream stream, double[][] x, int count) {
      for (double[] column : x) {
        stratify(stream, column, count);
      }
      distribution.toPhysical(x, x, count);
    }
  }

  private LatinHypercube() {}

  /**
   * Samples the problem. A seed gives the same digits with any workers.
   *
   * @throws org.leeway.parallel.CancelledException if the user cancels
   */
  public static SamplingResult solve(
      ReliabilityProblem problem, SamplingSettings settings, Workers workers, Progress progress) {
    long samples = settings.maxSamples();
    long needed = (samples + MAX_REPLICATE_SIZE - 1) / MAX_REPLICATE_SIZE;
    long replicates = Math.min(samples, Math.max(MIN_REPLICATES, needed));
    Plan plan = new Plan(problem.distribution(), samples, replicates);
    return new SamplingRun(problem, settings, plan, progress).run(workers);
  }

  /** Draws one standard normal value from each of equally likely strata, in random order. */
  private static void stratify(RandomStream stream, double[] u, int count) {
    for (int stratum = 0; stratum < count; stratum++) {
      // The upper half is measured from the upper end, so that its tail keeps its digits too.
      int fromEnd = Math.min(stratum, count - 1 - stratum);
      double value = StandardNormal.quantile((fromEnd + stream.nextOpenUniform()) / count);
      int place = stream.nextInt(stratum + 1);
      u[stratum] = u[place];
      u[place] = fromEnd == stratum ? value : -value;
    }
  }
}
