package org.leeway.chaos;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

/**
 * Hybrid least-angle regression: the path of Efron et al. (2004) orders the candidate columns, and
 * least squares gives the coefficients. The chosen columns are then ordered by their coefficients
 * and cut again, which drops those that the path took up early and no longer needs.
 */
final class LeastAngle {
  /** An error, as a share of the variance, that only rounding is left in. */
  private static final double EXACT = 1e-22;

  private static final int MOST_TERMS = 400;
  private static final int LEAST_PATIENCE = 30;
  private static final int CELLS_PER_TASK = 250_000;

  private final double[][] candidates;
  private final Workers workers;
  private final double[] lengths;
  private final double[] correlations;
  private final double[] rates;
  private final boolean[] open;

  /** The direction along which the correlations of all chosen columns fall at the rate 1. */
  private final double[] direction;

  private double level;

  private LeastAngle(double[][] candidates, double[] y, Workers workers) {
    this.workers = workers;
    this.candidates = candidates;
    lengths = new double[candidates.length];
    correlations = new double[candidates.length];
    rates = new double[candidates.length];
    open = new boolean[candidates.length];
    direction = new double[y.length];
    double mean = StatUtils.mean(y);
    double[] centred = Arrays.stream(y).map(value -> value - mean).toArray();
    for (int j = 0; j < candidates.length; j++) {
      lengths[j] = Math.sqrt(StatUtils.populationVariance(candidates[j]) * y.length);
      open[j] = lengths[j] > 1e-7 * Math.sqrt(NestedFits.dot(candidates[j], candidates[j]));
      correlations[j] = open[j] ? NestedFits.dot(candidates[j], centred) / lengths[j] : 0;
      level = Math.max(level, Math.abs(correlations[j]));
    }
  }

  /** The best fit of y to a constant and some of {@code candidates[column][row]}. */
  static NestedFits.Fit fit(double[][] candidates, double[] y, Workers workers, Progress progress) {
    NestedFits.Fit fit = new LeastAngle(candidates, y, workers).follow(y, progress);
    double[] coefficients = fit.coefficients();
    int[] largestFirst =
        IntStream.range(0, fit.columns().length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -Math.abs(coefficients[k + 1])))
            .mapToInt(k -> fit.columns()[k])
            .toArray();
    NestedFits pruned = new NestedFits(y);
    for (int k = 0; k < largestFirst.length && pruned.best().error() > EXACT; k++) {
      progress.checkCancelled();
      pruned.add(largestFirst[k], candidates[largestFirst[k]]);
    }
    return pruned.best().error() <= Math.max(fit.error(), EXACT) ? pruned.best() : fit;
  }

  private NestedFits.Fit follow(double[] y, Progress progress) {
    NestedFits fits = new NestedFits(y);
    while (fits.size() < Math.min(MOST_TERMS, y.length - 2) && !isSettled(fits)) {
      progress.checkCancelled();
      int entering = advance();
      if (entering < 0) {
        break;
      }
      open[entering] = false;
      fits.add(entering, candidates[entering]).ifPresent(away -> turn(entering, away));
    }
    return fits.best();
  }

  private static boolean isSettled(NestedFits fits) {
    int kept = fits.best().columns().length;
    return fits.best().error() <= EXACT || fits.size() - kept > Math.max(LEAST_PATIENCE, kept / 2);
  }

  /** Moves on until another column is as correlated as the chosen ones, and gives it; else -1. */
  private int advance() {
    int entering = -1;
    double shortest = level;
    for (int j = 0; j < candidates.length; j++) {
      for (int sign = -1; sign <= 1 && open[j]; sign += 2) {
        double closing = 1 - sign * rates[j];
        double distance = Math.max(0, level - sign * correlations[j]) / closing;
        if (closing > 0 && distance < shortest) {
          shortest = distance;
          entering = j;
        }
      }
    }
    NestedFits.addTimes(correlations, -shortest, rates);
    level -= shortest;
    return entering;
  }

  /**
   * Turns the direction along {@code away}, which leaves the earlier columns' rates as they are.
   */
  private void turn(int entered, double[] away) {
    double reach = NestedFits.dot(candidates[entered], away) / lengths[entered];
    NestedFits.addTimes(
        direction, (Math.signum(correlations[entered]) - rates[entered]) / reach, away);
    int tasks = (int) (1 + (long) candidates.length * direction.length / CELLS_PER_TASK);
    workers.forEach(
        tasks,
        task -> {
          for (int j = task; j < candidates.length; j += tasks) {
            // The direction has no mean, so the columns need not be centred.
            rates[j] = open[j] ? NestedFits.dot(candidates[j], direction) / lengths[j] : 0;
          }
        });
  }
}
