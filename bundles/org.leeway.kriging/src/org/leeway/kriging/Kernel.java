package org.leeway.kriging;

import org.leeway.linear.Elementwise;

/**
 * The correlation of two points at a distance h, which is Euclidean once each input is divided by
 * its length scale.
 */
public enum Kernel {
  /** exp(-h): continuous, with a kink at each training point. */
  EXPONENTIAL(1),
  /** (1 + r) exp(-r) with r = h &radic;3: once differentiable. */
  MATERN_3_2(3),
  /** (1 + r + r&sup2;/3) exp(-r) with r = h &radic;5: twice differentiable. */
  MATERN_5_2(5),
  /** exp(-h&sup2;/2): smooth. */
  GAUSSIAN(0.5);

  private static final double THIRD = 1.0 / 3;

  private final double stretch;

  Kernel(double squaredStretch) {
    stretch = Math.sqrt(squaredStretch);
  }

  /** The ratio of r to h. Coordinates are multiplied by it once, so the loops see only r. */
  double stretch() {
    return stretch;
  }

  /** Replaces each r&sup2; by the correlation. */
  void correlate(double[] values, int from, int to, double[] work) {
    decay(values, from, to, work);
    finish(values, from, to, work);
  }

  /** Also writes the slopes: minus the correlation's derivative by r, over r. */
  void correlateWithSlopes(double[] values, int from, int to, double[] slopes, double[] work) {
    decay(values, from, to, work);
    switch (this) {
      case EXPONENTIAL -> {
        for (int i = from; i < to; i++) {
          slopes[i] = values[i] > 0 ? work[i] / values[i] : 0;
        }
      }
      case MATERN_3_2 -> System.arraycopy(work, from, slopes, from, to - from);
      case MATERN_5_2 -> {
        for (int i = from; i < to; i++) {
          slopes[i] = THIRD * (1 + values[i]) * work[i];
        }
      }
      default -> {
        for (int i = from; i < to; i++) {
          slopes[i] = 2 * work[i];
        }
      }
    }
    finish(values, from, to, work);
  }

  private void decay(double[] values, int from, int to, double[] decays) {
    if (this != GAUSSIAN) {
      roots(values, from, to);
    }
    Elementwise.decay(values, from, to, decays);
  }

  private static void roots(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = Math.sqrt(values[i]);
    }
  }

  private void finish(double[] r, int from, int to, double[] decays) {
    switch (this) {
      case MATERN_3_2 -> {
        for (int i = from; i < to; i++) {
          r[i] = (1 + r[i]) * decays[i];
        }
      }
      case MATERN_5_2 -> {
        for (int i = from; i < to; i++) {
          r[i] = (1 + r[i] * (1 + THIRD * r[i])) * decays[i];
        }
      }
      default -> System.arraycopy(decays, from, r, from, to - from);
    }
  }
}
