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
    if (isBare(text) && unit.symbol().equals("%")) {
      BigDecimal value = BigDecimal.valueOf(Quantity.parse(text).value());
      if (value.signum() != 0 && value.abs().compareTo(BigDecimal.ONE) <= 0) {
        String percent = value.movePointRight(2).stripTrailingZeros().toPlainString();
        throw new Refusal(
            text + " could mean " + text + " % or " + percent + " %. Write the one that you mean.");
      }
    }
    return withUnit(text, unit);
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
