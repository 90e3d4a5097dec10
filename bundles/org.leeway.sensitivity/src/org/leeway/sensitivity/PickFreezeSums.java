package org.leeway.sensitivity;

import org.apache.commons.math3.stat.StatUtils;

/**
 * The sums behind Saltelli's first-order and Jansen's total estimator. Values are always taken
 * about their mean, so a large mean costs no accuracy. Immutable.
 */
final class PickFreezeSums {
  private final long points;
  private final double mean;
  private final double squares;

  /**
   * For each factor, with d the change in y when it is taken from B: sum of d, d^2, d (yB - mean).
   */
  private final double[] changes;

  private final double[] squaredChanges;
  private final double[] products;

  private PickFreezeSums(long points, double mean, double squares, int factors) {
    this.points = points;
    this.mean = mean;
    this.squares = squares;
    changes = new double[factors];
    squaredChanges = new double[factors];
    products = new double[factors];
  }

  /** From y at two samples A and B, and at A with each factor in turn taken from B. */
  static PickFreezeSums of(double[] a, double[] b, double[][] mixed) {
    double mean = (StatUtils.mean(a) + StatUtils.mean(b)) / 2;
    double squares = 0;
    for (int k = 0; k < a.length; k++) {
      squares += (a[k] - mean) * (a[k] - mean) + (b[k] - mean) * (b[k] - mean);
    }
    PickFreezeSums sums = new PickFreezeSums(a.length, mean, squares, mixed.length);
    for (int factor = 0; factor < mixed.length; factor++) {
      for (int k = 0; k < a.length; k++) {
        double change = mixed[factor][k] - a[k];
        sums.changes[factor] += change;
        sums.squaredChanges[factor] += change * change;
        sums.products[factor] += change * (b[k] - mean);
      }
    }
    return sums;
  }

  PickFreezeSums plus(PickFreezeSums other) {
    long both = points + other.points;
    double gap = other.mean - mean;
    double shift = gap * other.points / both;
    PickFreezeSums sum =
        new PickFreezeSums(
            both, mean + shift, squares + other.squares + 2 * points * gap * shift, changes.length);
    for (int i = 0; i < changes.length; i++) {
      sum.changes[i] = changes[i] + other.changes[i];
      sum.squaredChanges[i] = squaredChanges[i] + other.squaredChanges[i];
      sum.products[i] =
          products[i] - shift * changes[i] + other.products[i] + (gap - shift) * other.changes[i];
    }
    return sum;
  }

  long points() {
    return points;
  }

  double mean() {
    return mean;
  }

  double variance() {
    return squares / (2 * points);
  }

  double first(int factor) {
    return 2 * products[factor] / squares;
  }

  double total(int factor) {
    return squaredChanges[factor] / squares;
  }
}
