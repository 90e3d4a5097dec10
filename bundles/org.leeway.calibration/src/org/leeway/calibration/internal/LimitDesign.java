package org.leeway.calibration.internal;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Designs to the limit: Eq. 5 of Morat&oacute; and Sriramula (2021), for one design variable. */
public final class LimitDesign {
  private static final int SCAN = 200;

  private LimitDesign() {}

  /**
   * The least value between the bounds at which a design equation is at least 0, to the last bit. A
   * design at which it is NaN is not accepted. A window narrower than 1/200 of the range may be
   * missed.
   */
  public static OptionalDouble least(DoubleUnaryOperator equation, double lower, double upper) {
    double refused = lower;
    for (int index = 0; index <= SCAN; index++) {
      double accepted = index == SCAN ? upper : lower + (upper - lower) * index / SCAN;
      if (equation.applyAsDouble(accepted) >= 0) {
        return OptionalDouble.of(bisect(equation, refused, accepted));
      }
      refused = accepted;
    }
    return OptionalDouble.empty();
  }

  /** Bisection ends on the safe side, also at a jump such as a step in the yield strength. */
  private static double bisect(DoubleUnaryOperator equation, double low, double high) {
    double refused = low;
    double accepted = high;
    for (double middle = (low + high) / 2;
        middle > refused && middle < accepted;
        middle = (refused + accepted) / 2) {
      if (equation.applyAsDouble(middle) >= 0) {
        accepted = middle;
      } else {
        refused = middle;
      }
    }
    return accepted;
  }
}
