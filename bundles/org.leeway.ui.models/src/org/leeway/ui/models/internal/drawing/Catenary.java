package org.leeway.ui.models.internal.drawing;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** The shape of a line that does not stretch, between an anchor on the sea bed and a fairlead. */
final class Catenary {
  private static final int HALVINGS = 80;

  private Catenary() {}

  /**
   * The height above the sea bed by the distance from the anchor. A line that is too short is drawn
   * straight.
   */
  static DoubleUnaryOperator of(double span, double height, double length) {
    if (length <= Math.hypot(span, height)) {
      return x -> height * x / span;
    }
    if (length >= span + height) {
      return x -> x < span ? 0 : height;
    }
    // The parameter a is the horizontal tension over the weight per length.
    double lifted = (length * length - height * height) / (2 * height);
    if (reach(lifted, height) >= span) {
      double a =
          root(
              each -> length - Math.sqrt(height * (height + 2 * each)) + reach(each, height) - span,
              length);
      double touchdown = span - reach(a, height);
      return x -> x <= touchdown ? 0 : a * (Math.cosh((x - touchdown) / a) - 1);
    }
    double chord = Math.sqrt(length * length - height * height);
    double a = root(each -> chord - 2 * each * Math.sinh(span / (2 * each)), length);
    double lowest = span / 2 - a * FastMath.atanh(height / length);
    return x -> a * (Math.cosh((x - lowest) / a) - Math.cosh(lowest / a));
  }

  /** The horizontal distance in which a line rises to a height from lying flat. */
  private static double reach(double a, double height) {
    return a * FastMath.acosh(1 + height / a);
  }

  /** The root of a rising function, which may lie many decades from the given scale. */
  private static double root(DoubleUnaryOperator function, double scale) {
    double low = 1e-9 * scale;
    double high = 1e6 * scale;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = Math.sqrt(low * high);
      if (function.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
