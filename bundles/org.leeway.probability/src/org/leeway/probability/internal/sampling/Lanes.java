package org.leeway.probability.internal.sampling;

import java.util.stream.LongStream;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Many L64X128Mix generators (Steele and Vigna, 2021), read in turn. They are stepped together in
 * plain loops over arrays, which the JIT compiler turns into vector code: several times the speed
 * of the same generator in Commons RNG, against which each lane is tested bit for bit.
 *
 * <p>Every lane of every block has its own increment in the congruential part. That puts it on a
 * cycle of its own, of length near 2^192, so no two can overlap.
 */
public final class Lanes {
  static final int COUNT = 256;

  /** The first block index whose increments would not fit into 64 bits. */
  public static final long BLOCK_LIMIT = (1L << 62) / (COUNT / 2);

  private static final long MULTIPLIER = 0xd1342543de82ef95L;
  private static final long MIXER = 0xdaba0b6eb09322e3L;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;
  private static final long[] ODD_NUMBERS =
      LongStream.range(0, COUNT).map(i -> 2 * i + 1).toArray();

  private final long incrementBase;
  final long[] congruential;
  final long[] shiftLow;
  final long[] shiftHigh;

  /** Output that is handed out singly, from {@link #position} on. */
  private final long[] singles = new long[COUNT];

  private int position = COUNT;

  private final long[] round = new long[COUNT];

  /** The generators of a block, whose index is from 0 up to {@link #BLOCK_LIMIT}. */
  public Lanes(long seed, long block) {
    incrementBase = block * 2 * COUNT;
    SplitMix64 keys = new SplitMix64(new SplitMix64(seed).nextLong());
    congruential = hashes(keys.nextLong(), incrementBase);
    // A hash is 0 for one input only, so with an odd key and an even one they are never both 0.
    shiftLow = hashes(keys.nextLong() | 1, incrementBase);
    shiftHigh = hashes(keys.nextLong() & ~1L, incrementBase);
  }

  private static long[] hashes(long key, long base) {
    long[] values = new long[COUNT];
    for (int i = 0; i < COUNT; i++) {
      values[i] = mix((base + ODD_NUMBERS[i]) * GOLDEN_RATIO + key);
    }
    return values;
  }

  private static long mix(long value) {
    long z = (value ^ value >>> 32) * MIXER;
    z = (z ^ z >>> 32) * MIXER;
    return z ^ z >>> 32;
  }

  long increment(int lane) {
    return incrementBase + ODD_NUMBERS[lane];
  }

  /** The next 64 random bits. */
  public long next() {
    if (position == COUNT) {
      step(singles);
      position = 0;
    }
    return singles[position++];
  }

  /** A uniform value strictly between 0 and 1. */
  public double nextOpenUniform() {
    return ((next() >>> 12) + 0.5) * 0x1p-52;
  }

  /** The next output of each lane, in an array that the next call overwrites. */
  long[] nextRound() {
    step(round);
    return round;
  }

  /** Writes the next output of each lane. One long loop in place of three is not vectorised. */
  private void step(long[] out) {
    long[] sums = congruential;
    long[] low = shiftLow;
    long[] high = shiftHigh;
    long base = incrementBase;
    for (int i = 0; i < COUNT; i++) {
      out[i] = mix(sums[i] + low[i]);
    }
    for (int i = 0; i < COUNT; i++) {
      sums[i] = sums[i] * MULTIPLIER + (base + ODD_NUMBERS[i]);
    }
    for (int i = 0; i < COUNT; i++) {
      long first = low[i];
      long both = high[i] ^ first;
      low[i] = Long.rotateLeft(first, 24) ^ both ^ both << 16;
      high[i] = Long.rotateLeft(both, 37);
    }
  }
}
