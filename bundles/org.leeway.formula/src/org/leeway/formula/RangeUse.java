package org.leeway.formula;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** How often and how far a function was called outside its {@link ValidRange}. Immutable. */
public final class RangeUse {
  private final ValidRange range;
  private final long[] below;
  private final long[] above;
  private final double[] least;
  private final double[] greatest;
  private long calls;
  private long outside;

  private RangeUse(ValidRange range) {
    this.range = range;
    below = new long[range.arity()];
    above = new long[range.arity()];
    least = new double[range.arity()];
    greatest = new double[range.arity()];
    Arrays.setAll(least, range::lower);
    Arrays.setAll(greatest, range::upper);
  }

  /** Counts the points of a block, or only those that are marked as used. */
  static RangeUse of(ValidRange range, double[][] x, int count, boolean @Nullable [] used) {
    RangeUse use = new RangeUse(range);
    boolean[] strayed = new boolean[count];
    for (int argument = 0; argument < range.arity(); argument++) {
      double lower = range.lower(argument) - range.slack(argument);
      double upper = range.upper(argument) + range.slack(argument);
      double[] values = x[argument];
      for (int point = 0; point < count; point++) {
        double value = values[point];
        if ((value < lower || value > upper) && (used == null || used[point])) {
          strayed[point] = true;
          (value < lower ? use.below : use.above)[argument]++;
          use.least[argument] = Math.min(use.least[argument], value);
          use.greatest[argument] = Math.max(use.greatest[argument], value);
        }
      }
    }
    for (int point = 0; point < count; point++) {
      use.calls += used == null || used[point] ? 1 : 0;
      use.outside += strayed[point] ? 1 : 0;
    }
    return use;
  }

  /** Only sums and extremes, so the order in which threads add their blocks does not matter. */
  RangeUse plus(RangeUse other) {
    RangeUse sum = new RangeUse(range);
    sum.calls = calls + other.calls;
    sum.outside = outside + other.outside;
    for (int argument = 0; argument < range.arity(); argument++) {
      sum.below[argument] = below[argument] + other.below[argument];
      sum.above[argument] = above[argument] + other.above[argument];
      sum.least[argument] = Math.min(least[argument], other.least[argument]);
      sum.greatest[argument] = Math.max(greatest[argument], other.greatest[argument]);
    }
    return sum;
  }

  /** The range. */
  public ValidRange range() {
    return range;
  }

  /** All calls. */
  public long calls() {
    return calls;
  }

  /** The calls in which any argument was outside. */
  public long outside() {
    return outside;
  }

  /** The calls in which an argument was below its range. */
  public long below(int argument) {
    return below[argument];
  }

  /** The calls in which an argument was above its range. */
  public long above(int argument) {
    return above[argument];
  }

  /** The least value of an argument, or its lower bound if it never fell below. */
  public double least(int argument) {
    return least[argument];
  }

  /** The greatest value of an argument, or its upper bound if it never rose above. */
  public double greatest(int argument) {
    return greatest[argument];
  }
}
