package org.leeway.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.leeway.parallel.Progress;
import org.leeway.probability.RandomStream;

/**
 * A Latin hypercube in the open unit cube that can grow. Added points go into the strata of the
 * larger design that the earlier points leave empty, so it is again an exact Latin hypercube
 * whenever its size is a multiple of the size before. Immutable.
 */
public final class Hypercube {
  private final double[][] points;
  private final int size;
  private final long seed;

  private Hypercube(double[][] points, int size, long seed) {
    this.points = points;
    this.size = size;
    this.seed = seed;
  }

  /** A design with no points yet. */
  public static Hypercube empty(int dimension, long seed) {
    return new Hypercube(new double[dimension][0], 0, seed);
  }

  /** This design and more points, paired at random. */
  public Hypercube plus(int count) {
    return new Hypercube(stratified(count, RandomStream.of(seed, size)), size + count, seed);
  }

  /** This design and more points, paired so as to lie far from each other and from the old ones. */
  public Hypercube plusMaximin(int count, Progress progress) {
    RandomStream stream = RandomStream.of(seed, size);
    double[][] all = stratified(count, stream);
    if (all.length > 1 && count > 1) {
      new Maximin(all, size).spread(stream, progress);
    }
    return new Hypercube(all, size + count, seed);
  }

  /** A copy of the points, as {@code p[axis][point]}. */
  public double[][] points() {
    return Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
  }

  private double[][] stratified(int count, RandomStream stream) {
    if (count < 1) {
      throw new IllegalArgumentException("Add at least one point, not " + count);
    }
    int total = Math.addExact(size, count);
    double[][] all = new double[points.length][];
    for (int axis = 0; axis < all.length; axis++) {
      boolean[] taken = new boolean[total];
      for (double old : points[axis]) {
        taken[Math.min((int) (old * total), total - 1)] = true;
      }
      int[] free = IntStream.range(0, total).filter(stratum -> !taken[stratum]).toArray();
      all[axis] = Arrays.copyOf(points[axis], total);
      for (int added = 0; added < count; added++) {
        int drawn = added + stream.nextInt(free.length - added);
        double value = (free[drawn] + stream.nextOpenUniform()) / total;
        all[axis][size + added] = Math.min(value, Math.nextDown(1.0));
        free[drawn] = free[added];
      }
    }
    return all;
  }
}
