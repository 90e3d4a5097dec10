package org.leeway.ui.forms.internal.tables;

import java.math.BigDecimal;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.tables.Sheet.Line;

/**
 * Reads pasted numbers that may have decimal commas. A number such as 1,500 can be read in two
 * ways, so it is taken only if the other numbers show what the decimal mark is.
 */
public final class SheetNumbers {
  /** The digits with their marks, then an exponent or a unit. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+\\-−]?)(\\d[\\d.,' ]*\\d|[.,]?\\d+)((?:[eE][+-]?\\d+)?(?:\\s*[\\p{L}%‰°\\[].*)?)");

  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern ONE_MARK = Pattern.compile("\\d*[.,]?\\d+");

  private final boolean semicolons;
  private boolean showsCommas;
  private boolean showsPoints;

  /** Learns the decimal mark from the numeric columns of a sheet. */
  public SheetNumbers(Sheet sheet, IntPredicate isNumeric) {
    semicolons = sheet.hasSemicolons();
    for (Line line : sheet.lines()) {
      for (int column = 0; column < line.cells().size(); column++) {
        Matcher number = NUMBER.matcher(line.cell(column));
        if (isNumeric.test(column) && number.matches() && isPlain(number)) {
          showsCommas |= number.group(2).contains(",");
          showsPoints |= number.group(2).contains(".");
        }
      }
    }
  }

  /** The text of a cell with a decimal point. What is no number, such as a formula, is kept. */
  public String read(Line line, int column) {
    String text = line.cell(column);
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      return text;
    }
    String digits = number.group(2);
    if (!ONE_MARK.matcher(digits).matches()) {
      throw line.refuse(column, Labels.quote(text) + " has thousands separators. Leave them out.");
    }
    boolean sure =
        digits.contains(",")
            ? showsCommas && !showsPoints
            : !showsCommas && (showsPoints || !semicolons);
    if (!isPlain(number) && !sure) {
      throw line.refuse(
          column,
          Labels.quote(text)
              + " could be "
              + digits.replaceAll("[.,]", "")
              + " or "
              + new BigDecimal(digits.replace(',', '.')).stripTrailingZeros().toPlainString()
              + ". Write all decimals with a point, and no thousands separators.");
    }
    String sign = number.group(1).replace('−', '-');
    return sign + digits.replace(',', '.') + number.group(3).replaceFirst("(?<=^|\\d)%$", " %");
  }

  /** Whether a mark in the number can only be the decimal one. */
  private static boolean isPlain(Matcher number) {
    boolean hasExponent = number.group(3).matches("[eE][+-]?\\d.*");
    return ONE_MARK.matcher(number.group(2)).matches()
        && (hasExponent || !MAYBE_THOUSANDS.matcher(number.group(2)).matches());
  }
}
