package org.leeway.probability.internal.laws;

import java.util.function.DoubleUnaryOperator;

/**
 * Inverts a tail probability over the positive numbers by Newton's method on ln(tail) against ln w.
 * That curve is concave for the gamma law, and for the beta law in its odds, so a few steps reach
 * any tail; a bracket catches the steps that underflow.
 */
final class TailInverse {
  private static final int MAX_STEPS = 200;

  private TailInverse() {}

  /**
   * The w at which the tail equals p, for 0 &lt; p &le; 1/2.
   *
   * @param logDensity the logarithm of the density of ln w, as a function of w
   * @param rising whether the tail is the lower one
   */
  static double solve(
      DoubleUnaryOperator tail,
      DoubleUnaryOperator logDensity,
      boolean rising,
      double p,
      double guess) {
    double low = Double.MIN_NORMAL;
    double high = 1 / low;
    double w = guess > low ? Math.min(guess, high) : low;
    for (int i = 0; i < MAX_STEPS; i++) {
      double value = tail.applyAsDouble(w);
      if (value < p == rising) {
        low = w;
      } else {
        high = w;
      }
      if (high == Double.MIN_NORMAL) {
        return 0;
      }
      double miss = Math.log(p / value);
      double step =
          (rising ? miss : -miss) * Math.exp(Math.log(value) - logDensity.applyAsDouble(w));
      double next = w * Math.exp(step);
      if (Math.abs(miss) < 1e-8 && Math.abs(step) < 1e-8 || Math.abs(step) < 4e-16) {
        return next;
      }
      if (high - low <= 1e-15 * low) {
        return w;
      }
      w = next > low && next < high ? next : Math.sqrt(low) * Math.sqrt(high);
    }
    return Double.NaN;
  }
}
