package org.leeway.ui.forms.internal.fields;

import java.math.BigDecimal;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/** Gives a number that is typed without a unit the unit that its field shows. */
public final class BareNumbers {
  private BareNumbers() {}

  /** Whether a text is a number and nothing else. */
  public static boolean isBare(String text) {
    return Quantity.tryParse(text).filter(quantity -> !quantity.hasUnit()).isPresent();
  }

  /** The text with the unit, if it is a bare number. Refuses what may be a fraction or per cent. */
  public static String complete(String text, Unit unit) {
    if (unit.symbol().equals("%") && isBare(text)) {
      double size = Math.abs(Quantity.parse(text).value());
      if (size > 0 && size <= 1) {
        throw new Refusal(
            text
                + " could mean "
                + text
                + " % or "
                + asPercent(text)
                + ". Write the one that you mean.");
      }
    }
    return withUnit(text, unit);
  }

  /** A stored text for a field in a unit. Under a per cent sign, a bare fraction would mislead. */
  public static String shown(String text, Unit unit) {
    return unit.symbol().equals("%") && isBare(text) ? asPercent(text) : text;
  }

  /** A bare fraction in per cent. */
  public static String asPercent(String fraction) {
    BigDecimal value = BigDecimal.valueOf(Quantity.parse(fraction).value());
    return value.movePointRight(2).stripTrailingZeros().toPlainString() + " %";
  }

  /** The text with a unit that the user has stated, if it is a bare number. */
  public static String withUnit(String text, Unit unit) {
    if (!isBare(text) || unit.equals(Unit.ONE)) {
      return text;
    }
    String symbol = unit.symbol();
    return text + " " + (Character.isDigit(symbol.charAt(0)) ? "[" + symbol + "]" : symbol);
  }
}
