package org.leeway.reliability;

import org.leeway.probability.RandomStream;

/**
 * How a sampling method cuts its samples into blocks and fills one. The cut depends on the problem
 * and the settings, never on the threads.
 */
interface SamplingPlan {
  /** The number of blocks that hold the most samples allowed. */
  long blocks();

  /** The number of samples before a block, for any index up to {@link #blocks()}. */
  long start(long block);

  /** Whether the samples within a block depend on each other. */
  boolean isStratified();

  void fill(RandomStream stream, double[][] x, int count);

  /** The size of a block; no block is larger than the first. */
  default int size(long block) {
    return (int) (start(block + 1) - start(block));
  }
}
