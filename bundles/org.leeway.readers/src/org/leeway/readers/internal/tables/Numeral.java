package org.leeway.readers.internal.tables;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.readers.internal.text.Decimals;

/**
 * A number as people write it, which may be read in one way or in two.
 *
 * @param withPoint its value if the decimal mark is a point; NaN if it cannot be
 * @param withComma its value if the decimal mark is a comma; NaN if it cannot be
 * @param unit the unit typed beside it, or nothing
 */
record Numeral(double withPoint, double withComma, String unit) {
  private static final Pattern TWO_WAYS = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([, '’])\\d{3}(?:\\1\\d{3}){0,9}(?:\\.\\d*)?");
  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}?\\d) ?([\\p{L}%°].{0,15})");
  private static final Pattern NEGATED = Pattern.compile("\\(([\\d.,' ]+)\\)|([\\d.,' ]+)-");

  /** The number in a cell; null if it holds none. */
  static @Nullable Numeral of(String cell) {
    double plain = Decimals.parse(cell);
    if (!Double.isNaN(plain)) {
      int point = cell.indexOf('.');
      if (point < 0) {
        return new Numeral(plain, plain, "");
      }
      boolean twoWays = point == cell.length() - 4 && readsTwoWays(cell);
      return new Numeral(plain, twoWays ? Math.rint(1000 * plain) : Double.NaN, "");
    }
    // Compatibility forms are full-width digits and no-break spaces, but also 10 to the power of 3.
    if (cell.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
        && !cell.matches(".*\\p{L}\\p{No}")) {
      return null;
    }
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceAll("[−–]", "-").strip();
    Numeral bare = of(text, "");
    Matcher parts = WITH_UNIT.matcher(text);
    return bare == null && parts.matches() && Headings.isKnownUnit(parts.group(2))
        ? of(parts.group(1), parts.group(2))
        : bare;
  }

  /** Whether the point in a number could also stand between thousands. */
  static boolean readsTwoWays(String number) {
    return TWO_WAYS.matcher(number).matches();
  }

  private static @Nullable Numeral of(String text, String unit) {
    Matcher negated = NEGATED.matcher(text);
    String signed = negated.matches() ? negated.replaceFirst("-$1$2") : text;
    double withPoint = value(signed);
    double withComma = value(signed.replace('.', '\n').replace(',', '.').replace('\n', ','));
    return Double.isNaN(withPoint) && Double.isNaN(withComma)
        ? null
        : new Numeral(withPoint, withComma, unit);
  }

  private static double value(String text) {
    Matcher grouped = GROUPED.matcher(text);
    return Decimals.parse(grouped.matches() ? text.replace(grouped.group(1), "") : text);
  }
}
