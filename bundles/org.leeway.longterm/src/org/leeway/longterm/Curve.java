package org.leeway.longterm;

import java.util.Arrays;

/**
 * The logarithm of the probability that one state's maximum exceeds a level: monotone cubic between
 * its knots, level before the first, and straight beyond the last.
 */
record Curve(double[] levels, double[] logs) {
  /** Stands for the logarithm of 0, as beyond the end of a bounded law. */
  static final double FLOOR = -700;

  static double log(double probability) {
    return Math.max(FLOOR, Math.min(0, Math.log(probability)));
  }

  double logAt(double level) {
    int last = levels.length - 1;
    if (level <= levels[0]) {
      return logs[0];
    }
    if (level >= levels[last]) {
      return Math.max(
          FLOOR,
          logs[last] + Math.min(-Double.MIN_NORMAL, chord(last - 1)) * (level - levels[last]));
    }
    int k = interval(level);
    double width = levels[k + 1] - levels[k];
    double t = (level - levels[k]) / width;
    double chord = chord(k);
    double bend = (1 - t) * (slope(k) - chord) - t * (slope(k + 1) - chord);
    return logs[k] + width * t * (chord + (1 - t) * bend);
  }

  /** The level with this probability; NaN if even the lowest is not exceeded as often. */
  double levelAt(double probability) {
    double log = Math.log(probability);
    if (!(log <= logs[0])) {
      return Double.NaN;
    }
    int last = levels.length - 1;
    if (log < logs[last]) {
      return levels[last] + (log - logs[last]) / Math.min(-Double.MIN_NORMAL, chord(last - 1));
    }
    int k = 0;
    while (logs[k + 1] > log) {
      k++;
    }
    return Numbers.whereFallsTo(this::logAt, log, levels[k], levels[k + 1], 50);
  }

  /** The index of the knot that starts the interval of a level, or of the nearest interval. */
  int interval(double level) {
    int found = Arrays.binarySearch(levels, level);
    return Math.max(0, Math.min(levels.length - 2, found >= 0 ? found : -found - 2));
  }

  private double chord(int k) {
    return (logs[k + 1] - logs[k]) / (levels[k + 1] - levels[k]);
  }

  /** Fritsch and Butland's weighted harmonic mean, which keeps the curve monotone. */
  private double slope(int k) {
    if (k == 0 || k == levels.length - 1) {
      return chord(Math.max(0, k - 1));
    }
    double before = chord(k - 1);
    double after = chord(k);
    if (before * after <= 0) {
      return 0;
    }
    double share = (1 + (levels[k + 1] - levels[k]) / (levels[k + 1] - levels[k - 1])) / 3;
    return 1 / (share / before + (1 - share) / after);
  }
}
