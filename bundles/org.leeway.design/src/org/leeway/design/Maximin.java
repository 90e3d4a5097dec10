package org.leeway.design;

import java.util.Arrays;
import org.leeway.parallel.Progress;
import org.leeway.probability.RandomStream;

/**
 * Spreads the points of a Latin hypercube by simulated annealing on the sum of distance^-32 over
 * all pairs (Morris and Mitchell's criterion). It swaps coordinates, so the strata stay filled.
 */
final class Maximin {
  private static final int SWAPS_PER_COORDINATE = 300;

  /** Bounds the work, in coordinates read. A clock would make the design depend on the machine. */
  private static final double MOST_WORK = 5e8;

  private static final int SQUARINGS = 4;
  private static final double FIRST_TEMPERATURE = 1;
  private static final int SWAPS_PER_REPORT = 1024;

  private final double[][] points;
  private final int fixed;
  private final int size;
  private final double[] fromFirst;
  private final double[] fromSecond;
  private final double spacingSquared;

  /** Works in place on {@code points[axis][point]}, of which the first {@code fixed} stay. */
  Maximin(double[][] points, int fixed) {
    this.points = points;
    this.fixed = fixed;
    size = points[0].length;
    fromFirst = new double[size];
    fromSecond = new double[size];
    spacingSquared = StrictMath.pow(size, -2.0 / points.length);
  }

  void spread(RandomStream stream, Progress progress) {
    int free = size - fixed;
    double wanted = (double) SWAPS_PER_COORDINATE * free * points.length;
    int swaps = (int) Math.min(wanted, MOST_WORK / size / (points.length + SQUARINGS));
    for (int swap = 0; swap < swaps; swap++) {
      double done = (double) swap / swaps;
      if (swap % SWAPS_PER_REPORT == 0) {
        progress.checkCancelled();
        progress.report(done);
      }
      int first = swap % free;
      int second = (first + 1 + stream.nextInt(free - 1)) % free;
      double slack = FIRST_TEMPERATURE * (1 - done) * stream.nextStandardExponential();
      trySwap(points[stream.nextInt(points.length)], fixed + first, fixed + second, slack);
    }
  }

  private void trySwap(double[] axis, int first, int second, double slack) {
    measure(first, axis, fromFirst);
    measure(second, axis, fromSecond);
    // The pair's own distance does not change.
    fromFirst[first] = Double.POSITIVE_INFINITY;
    fromFirst[second] = Double.POSITIVE_INFINITY;
    fromSecond[first] = Double.POSITIVE_INFINITY;
    fromSecond[second] = Double.POSITIVE_INFINITY;
    double a = axis[first];
    double b = axis[second];
    double before = 0;
    double after = 0;
    for (int other = 0; other < size; other++) {
      double toA = (axis[other] - a) * (axis[other] - a);
      double toB = (axis[other] - b) * (axis[other] - b);
      before += crowding(fromFirst[other] + toA) + crowding(fromSecond[other] + toB);
      after += crowding(fromFirst[other] + toB) + crowding(fromSecond[other] + toA);
    }
    if (after < before * (1 + slack)) {
      axis[first] = b;
      axis[second] = a;
    }
  }

  /** The squared distances from one point to all, along every axis but one. */
  private void measure(int point, double[] leftOut, double[] squares) {
    Arrays.fill(squares, 0);
    for (double[] axis : points) {
      if (axis != leftOut) {
        double own = axis[point];
        for (int other = 0; other < size; other++) {
          squares[other] += (axis[other] - own) * (axis[other] - own);
        }
      }
    }
  }

  private double crowding(double squaredDistance) {
    double power = spacingSquared / squaredDistance;
    for (int squaring = 0; squaring < SQUARINGS; squaring++) {
      power *= power;
    }
    return power;
  }
}
