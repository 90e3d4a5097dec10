package org.leeway.design;

import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.leeway.probability.RandomStream;

/**
 * Sobol's sequence, with Joe and Kuo's direction numbers and Owen's nested scrambling. Each point
 * is uniform in the open unit cube, and the first 2^k points are evenly spread. Immutable.
 */
public final class SobolSequence {
  /** The most axes that there are direction numbers for. */
  public static final int MAX_DIMENSION = 1000;

  private static final int BITS = 30;
  private static final int SPARE_BITS = 22;

  /** A binary tree of this depth has 63 forks, so one hash holds a coin for each. */
  private static final int BITS_PER_HASH = 6;

  private final int[][] directions;
  private final long[] keys;

  private SobolSequence(int[][] directions, long seed, long replicate) {
    this.directions = directions;
    keys = RandomStream.of(seed, replicate).longs(directions.length).toArray();
  }

  /** The sequence of a seed, with 1 to {@link #MAX_DIMENSION} axes. */
  public static SobolSequence of(int dimension, long seed) {
    if (dimension < 1 || dimension > MAX_DIMENSION) {
      throw new IllegalArgumentException("A Sobol sequence cannot have " + dimension + " axes");
    }
    SobolSequenceGenerator plain = new SobolSequenceGenerator(dimension);
    int[][] directions = new int[dimension][BITS];
    for (int bit = 0; bit < BITS; bit++) {
      // The point whose Gray code has this bit alone is the direction number itself.
      double[] point = plain.skipTo((2 << bit) - 1);
      for (int axis = 0; axis < dimension; axis++) {
        directions[axis][bit] = (int) Math.scalb(point[axis], BITS);
      }
    }
    return new SobolSequence(directions, seed, 0);
  }

  /** An independent scrambling for each index, so that their scatter can give an error estimate. */
  public SobolSequence replicate(long seed, long index) {
    return new SobolSequence(directions, seed, index);
  }

  /** The points from {@code first} on, as {@code p[axis][point]}. There are 2^30 in all. */
  public double[][] points(int first, int count) {
    if (first < 0 || count < 0 || (long) first + count > 1 << BITS) {
      throw new IllegalArgumentException("The sequence has no " + count + " points from " + first);
    }
    double[][] points = new double[directions.length][count];
    for (int axis = 0; axis < points.length; axis++) {
      for (int point = 0; point < count; point++) {
        int digits = 0;
        for (int rest = first + point; rest != 0; rest &= rest - 1) {
          digits ^= directions[axis][Integer.numberOfTrailingZeros(rest)];
        }
        points[axis][point] = scramble(digits, keys[axis]);
      }
    }
    return points;
  }

  /** Flips each digit by a coin that depends on the digits before it. */
  private static double scramble(int digits, long key) {
    long marked = digits | 1L << BITS;
    long flips = 0;
    for (int left = BITS; left > 0; left -= BITS_PER_HASH) {
      long coins = hash(key, marked >>> left);
      int fork = 1;
      for (int bit = left - 1; bit >= left - BITS_PER_HASH; bit--) {
        flips |= (coins >>> fork & 1) << bit;
        fork = 2 * fork + (digits >>> bit & 1);
      }
    }
    long spare = hash(key, marked) >>> (Long.SIZE - SPARE_BITS);
    return (((digits ^ flips) << SPARE_BITS | spare) + 0.5) * 0x1p-52;
  }

  /** The output of SplitMix64 at a place in its stream. */
  private static long hash(long key, long place) {
    long z = key + place * 0x9e3779b97f4a7c15L;
    z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
