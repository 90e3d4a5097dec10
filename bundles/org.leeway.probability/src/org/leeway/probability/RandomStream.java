package org.leeway.probability;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.L64X128Mix;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.leeway.probability.internal.sampling.Ziggurat;

/**
 * The random numbers of one block of work. They depend on the seed and the block's index alone, so
 * a result does not depend on which thread or machine takes which block. Not thread-safe.
 *
 * <p>The generator is L64X128Mix. The block index is the increment of its linear congruential part,
 * so each block runs on a cycle of its own, of length near 2^192, and no two can overlap.
 */
public final class RandomStream implements UniformRandomProvider {
  private final L64X128Mix generator;

  private RandomStream(L64X128Mix generator) {
    this.generator = generator;
  }

  /** The stream of a block, whose index is 0 or more. Takes the same time for any block. */
  public static RandomStream of(long seed, long block) {
    if (block < 0) {
      throw new IllegalArgumentException("A block index cannot be negative: " + block);
    }
    // Hashed twice, so that neighbouring seeds and blocks start from unrelated states.
    long key = new SplitMix64(new SplitMix64(seed).nextLong() + block).nextLong();
    SplitMix64 state = new SplitMix64(key);
    return new RandomStream(
        new L64X128Mix(block << 1 | 1, state.nextLong(), state.nextLong(), state.nextLong()));
  }

  @Override
  public long nextLong() {
    return generator.next();
  }

  /** A uniform value strictly between 0 and 1. */
  public double nextOpenUniform() {
    return ((nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** A standard normal value. */
  public double nextStandardNormal() {
    return Ziggurat.normal().next(this);
  }

  /** Fills the first {@code count} places of {@code out} with standard normal values. */
  public void fillStandardNormal(double[] out, int count) {
    Ziggurat.normal().fill(this, out, count, 0, 1);
  }
}
