package org.leeway.readers.internal.tables;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.leeway.readers.internal.text.Decimals;

/**
 * What a cell holds. A number or date has a value under each of two conventions: decimal point or
 * comma, day or month first. The value is NaN under a convention that does not fit it.
 */
record Content(Content.Kind kind, double first, double second, String unit) {
  enum Kind {
    MISSING,
    NUMBER,
    DATE,
    /** An infinity, or a spreadsheet's error. */
    NOT_FINITE,
    TEXT
  }

  private static final Set<String> MISSING_WORDS =
      Set.of(
          "", "-", "--", "---", "–", "—", ".", "?", "na", "n/a", "n.a.", "nan", "-nan", "nat",
          "#n/a", "#nv", "<na>", "null", "\\n", "none", "nil", "missing", "mm");
  private static final Pattern NOT_FINITE =
      Pattern.compile("[-+]?(inf|infinity|∞)|#[a-z/0]+[!?]|-?1\\.#[a-z]+\\d*");

  static Content of(String cell) {
    Stamp stamp = mayBeDate(cell) ? Stamp.of(cell) : null;
    if (stamp != null) {
      return new Content(Kind.DATE, stamp.dayFirst(), stamp.monthFirst(), "s");
    }
    Numeral number = hasDigit(cell) ? Numeral.of(cell) : null;
    if (number != null) {
      boolean overflows =
          Double.isInfinite(number.withPoint()) || Double.isInfinite(number.withComma());
      return overflows
          ? without(Kind.NOT_FINITE)
          : new Content(Kind.NUMBER, number.withPoint(), number.withComma(), number.unit());
    }
    String word = cell.replace('\u00A0', ' ').strip().toLowerCase(Locale.ROOT);
    if (MISSING_WORDS.contains(word)) {
      return without(Kind.MISSING);
    }
    return without(NOT_FINITE.matcher(word).matches() ? Kind.NOT_FINITE : Kind.TEXT);
  }

  /** Whether it is a number, finite or not, or a date. */
  boolean isValue() {
    return kind != Kind.MISSING && kind != Kind.TEXT;
  }

  private static Content without(Kind kind) {
    return new Content(kind, Double.NaN, Double.NaN, "");
  }

  private static boolean mayBeDate(String cell) {
    return cell.length() >= 6 && Double.isNaN(Decimals.parse(cell));
  }

  private static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
