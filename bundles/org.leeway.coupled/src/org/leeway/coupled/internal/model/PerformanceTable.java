package org.leeway.coupled.internal.model;

import java.util.Arrays;

/** A rotor's coefficients of thrust and power by tip speed ratio and pitch. Immutable. */
public final class PerformanceTable {
  private final double[] ratios;
  private final double[] pitches;
  private final double[][] thrust;
  private final double[][] power;

  private PerformanceTable(double[] ratios, double[] pitches, double[][] thrust, double[][] power) {
    this.ratios = ratios.clone();
    this.pitches = pitches.clone();
    this.thrust = Arrays.stream(thrust).map(double[]::clone).toArray(double[][]::new);
    this.power = Arrays.stream(power).map(double[]::clone).toArray(double[][]::new);
  }

  /**
   * A table with a row for each tip speed ratio and a column for each pitch.
   *
   * @throws IllegalArgumentException with a sentence for the user, if they do not fit together
   */
  public static PerformanceTable of(
      double[] ratios, double[] pitches, double[][] thrust, double[][] power) {
    requireRising(ratios, "tip speed ratios");
    requireRising(pitches, "pitch angles");
    if (!(ratios[0] > 0)) {
      throw new IllegalArgumentException("The tip speed ratios must be above 0.");
    }
    for (double[][] rows : new double[][][] {thrust, power}) {
      if (rows.length != ratios.length
          || Arrays.stream(rows).anyMatch(row -> row.length != pitches.length)) {
        throw new IllegalArgumentException(
            ("Each table needs " + ratios.length + " rows, one for each tip speed ratio, of ")
                + (pitches.length + " numbers, one for each pitch."));
      }
    }
    return new PerformanceTable(ratios, pitches, thrust, power);
  }

  private static void requireRising(double[] values, String what) {
    boolean rising = values.length > 1;
    for (int i = 1; i < values.length; i++) {
      rising &= values[i] > values[i - 1];
    }
    if (!rising) {
      throw new IllegalArgumentException("Give two or more " + what + ", in rising order.");
    }
  }

  /** Whether the table reaches this pitch. */
  public boolean coversPitch(double pitch) {
    return pitch >= pitches[0] - 1e-9 && pitch <= pitches[pitches.length - 1] + 1e-9;
  }

  /** Whether the table reaches this tip speed ratio. */
  public boolean coversRatio(double ratio) {
    return ratio >= ratios[0] && ratio <= ratios[ratios.length - 1];
  }

  /** Writes the coefficients of thrust and of torque. Beyond the table they are its edge's. */
  public void coefficients(double ratio, double pitch, double[] out) {
    int row = cell(ratios, ratio);
    int column = cell(pitches, pitch);
    double down = share(ratios, row, ratio);
    double across = share(pitches, column, pitch);
    out[0] = blend(thrust, row, column, down, across);
    out[1] =
        blend(power, row, column, down, across)
            / (ratios[row] + down * (ratios[row + 1] - ratios[row]));
  }

  private static int cell(double[] axis, double value) {
    int found = Arrays.binarySearch(axis, value);
    return Math.max(0, Math.min(axis.length - 2, found >= 0 ? found : -found - 2));
  }

  private static double share(double[] axis, int cell, double value) {
    return Math.max(0, Math.min(1, (value - axis[cell]) / (axis[cell + 1] - axis[cell])));
  }

  private static double blend(double[][] table, int row, int column, double down, double across) {
    double upper = table[row][column] * (1 - across) + table[row][column + 1] * across;
    double lower = table[row + 1][column] * (1 - across) + table[row + 1][column + 1] * across;
    return upper + down * (lower - upper);
  }
}
