package org.leeway.site.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.leeway.site.SiteException;
import org.leeway.units.Unit;

/** Writes numbers into formulas and messages. */
public final class Figures {
  private Figures() {}

  /** A number to so many significant digits, as a formula reads it. */
  public static String text(double value, int digits) {
    if (!Double.isFinite(value)) {
      throw new SiteException(
          "A step of the fit gave no finite number. Check the record for wrong values.");
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size > 1e-5 && size < 1e9
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }

  /** A fitted constant. */
  public static String text(double value) {
    return text(value, 6);
  }

  /** A fitted constant with its SI unit. */
  public static String text(double value, Unit unit) {
    return (text(value) + " " + unit.symbol()).strip();
  }
}
