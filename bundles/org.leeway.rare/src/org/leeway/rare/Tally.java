package org.leeway.rare;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.Interval;

/**
 * Sums over independent samples whose mean is the probability of failure or NaN. The higher powers
 * are relative to the largest sample, so that they do not underflow.
 *
 * @param undefined the part of the sum that comes from points where g is NaN
 */
record Tally(
    long samples, double sum, double undefined, double largest, double squares, double fourths) {
  static final Tally EMPTY = new Tally(0, 0, 0, 0, 0, 0);

  /** A variance that rests on fewer samples than this says little. */
  static final double ENOUGH_SUPPORT = 10;

  private static final double TAIL = 0.025;

  static Tally of(double[] values, double undefined) {
    double sum = 0;
    double largest = 0;
    for (double value : values) {
      sum += value;
      largest = Math.max(largest, Math.abs(value));
    }
    double squares = 0;
    double fourths = 0;
    for (int k = 0; k < values.length && largest > 0; k++) {
      double square = (values[k] / largest) * (values[k] / largest);
      squares += square;
      fourths += square * square;
    }
    return new Tally(values.length, sum, undefined, largest, squares, fourths);
  }

  static Tally sum(List<Tally> parts) {
    return parts.stream().reduce(EMPTY, Tally::plus);
  }

  Tally plus(Tally other) {
    double top = Math.max(largest, other.largest);
    double mine = top > 0 ? (largest / top) * (largest / top) : 0;
    double theirs = top > 0 ? (other.largest / top) * (other.largest / top) : 0;
    return new Tally(
        samples + other.samples,
        sum + other.sum,
        undefined + other.undefined,
        top,
        mine * squares + theirs * other.squares,
        mine * mine * fourths + theirs * theirs * other.fourths);
  }

  boolean hasFailures() {
    return sum > 0;
  }

  double pf() {
    return hasFailures() ? Math.min(1, sum / samples) : 0;
  }

  /** The scatter counts one more sample as large as the largest, for those not yet seen. */
  double cov() {
    if (!hasFailures()) {
      return Double.POSITIVE_INFINITY;
    }
    double total = sum / largest;
    return Math.sqrt(Math.max(0, squares - total * total / samples) + 1) / total;
  }

  /** The number of equal samples that the sum is worth. */
  double effectiveFailures() {
    return hasFailures() ? (sum / largest) * (sum / largest) / squares : 0;
  }

  /** The number of equal samples that the variance is worth: its degrees of freedom. */
  double support() {
    return hasFailures() ? squares * squares / fourths : 0;
  }

  /** Whether the target is met, with a margin where the variance is itself uncertain. */
  boolean meets(double targetCov) {
    return cov() <= (support() >= ENOUGH_SUPPORT ? targetCov : targetCov / 2);
  }

  /** The samples that a target takes in all, at the present variance. */
  double samplesFor(double targetCov) {
    return samples * Math.pow(cov() / targetCov, 2);
  }

  /** Student's interval for ln Pf, since the samples are skewed to the right. */
  Optional<Estimate> estimate() {
    if (!hasFailures()) {
      return Optional.empty();
    }
    double t = TDistribution.of(Math.max(2, support())).inverseSurvivalProbability(TAIL);
    double factor = Math.exp(t * cov());
    return Optional.of(Estimate.of(pf(), new Interval(pf() / factor, Math.min(1, pf() * factor))));
  }
}
