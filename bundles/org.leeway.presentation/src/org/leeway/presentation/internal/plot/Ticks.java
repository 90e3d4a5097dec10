package org.leeway.presentation.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Chooses round values along an axis, and labels them the same way in every locale. */
final class Ticks {
  /** A tick with no label is a minor one. */
  record Tick(double value, String label) {}

  private static final double SLACK = 1e-9;

  private Ticks() {}

  /** Multiples of 1, 2 or 5 times a power of ten, two or more, in about {@code most} steps. */
  static List<Tick> linear(double lower, double upper, int most, boolean whole) {
    double rough = Math.max((upper - lower) / most, whole ? 1 : Double.MIN_NORMAL);
    int exponent = (int) Math.floor(Math.log10(rough));
    double mantissa = rough / power(exponent) - SLACK;
    int multiple = mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(multiple, -exponent).stripTrailingZeros();
    double largest = Math.max(Math.abs(lower), Math.abs(upper));
    boolean plain = largest < 1e6 && largest >= 1e-3;
    List<Tick> ticks = new ArrayList<>();
    long first = (long) Math.ceil(lower / step.doubleValue() - SLACK);
    long last = (long) Math.floor(upper / step.doubleValue() + SLACK);
    for (long n = first; n <= last; n++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(n));
      ticks.add(new Tick(value.doubleValue(), plain ? value.toPlainString() : scientific(value)));
    }
    return ticks.size() >= 2 || whole && rough == 1 ? ticks : linear(lower, upper, most + 1, whole);
  }

  /** Decades; within two or three of them 2 and 5 too, and within less than one, round values. */
  static List<Tick> logarithmic(double lower, double upper, int most) {
    double decades = Math.log10(upper) - Math.log10(lower);
    if (decades < 0.7) {
      return linear(lower, upper, Math.min(most, 5), false);
    }
    int stride = (int) Math.ceil(decades / most);
    boolean between = decades < 2 - SLACK && most >= 3 * decades;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(Math.log10(lower));
        exponent <= Math.log10(upper) + SLACK;
        exponent++) {
      for (int multiple = 1; multiple < (decades <= most / 1.5 || between ? 10 : 2); multiple++) {
        BigDecimal exact = BigDecimal.valueOf(multiple, -exponent);
        double value = exact.doubleValue();
        boolean labelled =
            multiple == 1 ? exponent % stride == 0 : between && (multiple == 2 || multiple == 5);
        if (value >= lower * (1 - SLACK) && value <= upper * (1 + SLACK)) {
          boolean plain = exponent == 0 || lower >= 0.0099 && upper <= 10_001;
          ticks.add(
              new Tick(value, !labelled ? "" : plain ? exact.toPlainString() : scientific(exact)));
        }
      }
    }
    // One label alone would not tell the scale.
    boolean enough = ticks.stream().filter(tick -> !tick.label().isEmpty()).count() >= 2;
    return enough || between ? ticks : logarithmic(lower, upper, most + 1);
  }

  /** Ten to a power, correctly rounded. */
  static double power(int exponent) {
    return Double.parseDouble("1e" + exponent);
  }

  private static String scientific(BigDecimal value) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = value.precision() - value.scale() - 1;
    return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
