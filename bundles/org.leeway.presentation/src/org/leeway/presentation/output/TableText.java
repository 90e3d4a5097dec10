package org.leeway.presentation.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Table;

/**
 * Writes tables for spreadsheets. Numbers have all their digits and a decimal point, and a missing
 * one is left blank. A text that a spreadsheet would run as a formula gets an apostrophe in front.
 */
public final class TableText {
  private static final Pattern FORMULA =
      Pattern.compile("^[\\s\\p{Z}\\p{C}]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20]");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final CSVFormat TABS = CSVFormat.DEFAULT.builder().setDelimiter('\t').get();

  private TableText() {}

  /**
   * The content of a CSV file (RFC 4180), to be written as UTF-8. If it goes beyond ASCII it starts
   * with a byte order mark, without which Excel would misread it.
   */
  public static String csv(Table table) {
    String text = write(table, CSVFormat.DEFAULT);
    return text.chars().allMatch(character -> character < 128) ? text : "\uFEFF" + text;
  }

  /** Tab-separated lines, as spreadsheets take them from the clipboard. */
  public static String tabSeparated(Table table) {
    return write(table, TABS);
  }

  private static String write(Table table, CSVFormat format) {
    StringBuilder text = new StringBuilder();
    try {
      format.printRecord(text, table.headings().stream().map(TableText::inert).toArray());
      for (List<Cell> row : table.rows()) {
        format.printRecord(text, row.stream().map(TableText::field).toArray());
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static String field(Cell cell) {
    double value = cell.value();
    // A long count, such as a seed, has more digits in its text than in a double.
    boolean longCount = Math.abs(value) >= 0x1p53 && cell.text().matches("-?\\d+");
    if (!cell.isNumber() || longCount) {
      return inert(cell.text());
    }
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : inert(cell.text());
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  private static String inert(String text) {
    return FORMULA.matcher(text).find() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }
}
