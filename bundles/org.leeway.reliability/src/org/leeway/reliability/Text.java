package org.leeway.reliability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers and points in messages, the same in every locale. */
final class Text {
  private static final int MAX_NAMED = 20;

  private Text() {}

  static String number(double value) {
    return number(value, 4);
  }

  static String point(List<String> names, double[] x) {
    return IntStream.range(0, Math.min(x.length, MAX_NAMED))
        .mapToObj(i -> names.get(i) + " = " + number(x[i], 6))
        .collect(Collectors.joining(", ", "", x.length > MAX_NAMED ? ", ..." : ""));
  }

  private static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    boolean plain = value == 0 || Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6;
    int exponent = rounded.precision() - rounded.scale() - 1;
    return plain
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
