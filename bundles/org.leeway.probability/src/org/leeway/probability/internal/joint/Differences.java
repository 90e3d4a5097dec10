package org.leeway.probability.internal.joint;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.probability.ProbabilityException;

/**
 * Derivatives by central differences, extrapolated to a step of zero (Ridders, 1982). They serve
 * for the arguments of a law, where closed forms would be needed for every parameterisation of
 * every family, and do not exist for the shapes of gamma and beta laws.
 */
final class Differences {
  private static final int MAX_LEVELS = 10;
  private static final int MAX_RETREATS = 40;
  private static final double TOLERANCE = 1e-11;

  private Differences() {}

  /**
   * Writes the derivative of each value at a shift of 0; NaN where either side has no law.
   *
   * @param values for each shift; it may throw if the shift is too large
   * @param firstStep a shift over which the values are fairly linear
   */
  static void derivative(
      DoubleFunction<double[]> values, double firstStep, double[] out, int count) {
    double[] errors = new double[count];
    Arrays.fill(errors, Double.POSITIVE_INFINITY);
    Arrays.fill(out, 0, count, Double.NaN);
    double[][] tableaux = new double[count][MAX_LEVELS];
    double step = firstStep;
    int level = 0;
    for (int retreats = 0; level < MAX_LEVELS && retreats < MAX_RETREATS; step /= 2) {
      double[] slopes = central(values, step);
      if (slopes == null) {
        retreats++;
        level = 0;
        continue;
      }
      boolean settled = level > 0;
      for (int i = 0; i < count; i++) {
        extrapolate(tableaux[i], level, slopes[i], i, out, errors);
        settled &= errors[i] <= TOLERANCE * Math.abs(out[i]);
      }
      if (settled) {
        return;
      }
      level++;
    }
  }

  /** Adds a row to Neville's tableau, and keeps the estimate that agrees best with its sources. */
  private static void extrapolate(
      double[] row, int level, double slope, int i, double[] best, double[] errors) {
    double estimate = slope;
    double factor = 4;
    for (int order = 0; order < level; order++, factor *= 4) {
      double coarser = row[order];
      row[order] = estimate;
      estimate += (estimate - coarser) / (factor - 1);
      double error = Math.abs(estimate - coarser);
      if (error < errors[i]) {
        errors[i] = error;
        best[i] = estimate;
      }
    }
    row[level] = estimate;
  }

  private static double @Nullable [] central(DoubleFunction<double[]> values, double step) {
    try {
      double[] above = values.apply(step);
      double[] below = values.apply(-step);
      for (int i = 0; i < above.length; i++) {
        above[i] = (above[i] - below[i]) / (2 * step);
      }
      return above;
    } catch (ProbabilityException noLaw) {
      return null;
    }
  }
}
