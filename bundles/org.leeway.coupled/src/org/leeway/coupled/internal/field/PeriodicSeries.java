package org.leeway.coupled.internal.field;

/** Reads series that repeat, linearly between their samples. Not thread-safe. */
public final class PeriodicSeries {
  private static final double LONGEST_STEP = 0.2;

  private final float[][] rows;
  private final double rate;
  private float[] before;
  private float[] after;
  private double share;

  /** The series {@code rows[sample][series]}, whose first sample is at time 0. */
  public PeriodicSeries(float[][] rows, double period) {
    this.rows = rows;
    rate = rows.length / period;
    before = rows[0];
    after = rows[0];
  }

  /** The power of two of samples that resolves a period. */
  public static int samples(double period) {
    return 2 * Integer.highestOneBit((int) Math.ceil(period / LONGEST_STEP) - 1);
  }

  /** Moves to a time, which may be negative. */
  public void seek(double time) {
    double place = time * rate;
    double whole = Math.floor(place);
    int row = Math.floorMod((int) whole, rows.length);
    share = place - whole;
    before = rows[row];
    after = rows[row + 1 == rows.length ? 0 : row + 1];
  }

  /** The value of a series at the time sought. */
  public double value(int series) {
    return before[series] + share * (after[series] - before[series]);
  }
}
