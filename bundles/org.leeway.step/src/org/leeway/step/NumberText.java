package org.leeway.step;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.leeway.units.Unit;

/** Writes numbers for people, the same way in every locale and every part of Leeway. */
public final class NumberText {
  /** Stands where there is no number. */
  public static final String NONE = "n/a";

  private static final int USUAL_DIGITS = 6;
  private static final int SMALLEST_PLAIN_EXPONENT = -3;
  private static final int LARGEST_PLAIN_EXPONENT = 6;

  private NumberText() {}

  /** Up to six significant digits, such as {@code 1.35} or {@code 2.1e11}. */
  public static String of(double value) {
    return of(value, USUAL_DIGITS);
  }

  /** Up to the given number of significant digits, with no trailing zeros. */
  public static String of(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? NONE : value > 0 ? "infinity" : "-infinity";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** An SI value in a unit, such as {@code 27 mm}. */
  public static String of(double si, Unit unit) {
    return (of(unit.fromSi(si)) + " " + unit.symbol()).strip();
  }

  /** A probability to four digits, such as {@code 6.304e-4} or {@code 0.8413}. */
  public static String probability(double value) {
    if (!(value > 0 && value < 0.01)) {
      return of(value, 4);
    }
    return String.format(Locale.ROOT, "%.3e", value).replace("e-0", "e-");
  }

  /** A reliability index to three decimals. */
  public static String index(double beta) {
    return Double.isFinite(beta) ? String.format(Locale.ROOT, "%.3f", beta) : NONE;
  }
}
