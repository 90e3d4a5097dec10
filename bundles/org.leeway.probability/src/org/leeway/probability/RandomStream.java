package org.leeway.probability;

import org.apache.commons.rng.UniformRandomProvider;
import org.leeway.probability.internal.sampling.Lanes;
import org.leeway.probability.internal.sampling.Ziggurat;

/**
 * The random numbers of one block of work. They depend on the seed and the block's index alone, so
 * a result does not depend on which thread or machine takes which block. The streams of different
 * blocks cannot overlap. Any sampler of Commons RNG can draw from one. Not thread-safe.
 */
public final class RandomStream implements UniformRandomProvider {
  private final Lanes lanes;

  private RandomStream(Lanes lanes) {
    this.lanes = lanes;
  }

  /**
   * The stream of a block. It takes a microsecond or two to make, whatever the index.
   *
   * @param block from 0 to 2^55 - 1
   */
  public static RandomStream of(long seed, long block) {
    if (block < 0 || block >= Lanes.BLOCK_LIMIT) {
      throw new IllegalArgumentException("A block index must be from 0 to 2^55 - 1: " + block);
    }
    return new RandomStream(new Lanes(seed, block));
  }

  @Override
  public long nextLong() {
    return lanes.next();
  }

  /** A uniform value strictly between 0 and 1. */
  public double nextOpenUniform() {
    return lanes.nextOpenUniform();
  }

  /** A standard normal value. */
  public double nextStandardNormal() {
    return Ziggurat.normal().next(lanes);
  }

  /** An exponential value with mean 1. */
  public double nextStandardExponential() {
    return Ziggurat.exponential().next(lanes);
  }

  /** Fills the first {@code count} places of {@code out} with standard normal values. */
  public void fillStandardNormal(double[] out, int count) {
    fillNormal(out, count, 0, 1);
  }

  /** Fills places with {@code mean + sd * U}, where U is standard normal. */
  public void fillNormal(double[] out, int count, double mean, double sd) {
    Ziggurat.normal().fill(lanes, out, count, mean, sd);
  }

  /** Fills places with {@code location + scale * G}, where G has the cdf exp(-exp(-g)). */
  public void fillGumbel(double[] out, int count, double location, double scale) {
    Ziggurat.gumbel().fill(lanes, out, count, location, scale);
  }

  /** Fills places with {@code location + scale * E}, where E is exponential with mean 1. */
  public void fillExponential(double[] out, int count, double location, double scale) {
    Ziggurat.exponential().fill(lanes, out, count, location, scale);
  }
}
