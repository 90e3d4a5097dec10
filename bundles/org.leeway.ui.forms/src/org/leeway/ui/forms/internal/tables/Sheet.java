package org.leeway.ui.forms.internal.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.leeway.ui.forms.internal.fields.Refusal;
import org.leeway.units.Quantity;

/** The cells that a spreadsheet puts on the clipboard. */
public final class Sheet {
  private static final int MOST_ROWS = 5000;
  private static final String FORMULA_STARTS = "=+-@";
  private static final Pattern WORDS_WITH_COMMAS =
      Pattern.compile(
          "\"?\\p{L}[^,=()]*(\\([^,]*\\))?\"?(,\\s*\"?\\p{L}[^,=()]*(\\([^,]*\\))?\"?)+");

  /**
   * One row of cells.
   *
   * @param number its place in what was pasted, from 1
   */
  public record Line(int number, List<String> cells) {
    /** The cell in a column; empty beyond the last. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public boolean isBlank() {
      return cells.stream().allMatch(String::isEmpty);
    }

    /** Refuses the paste for a fault in one of the cells. */
    public Refusal refuse(int column, String reason) {
      return new Refusal(
          "Nothing was pasted. Row " + number + ", column " + (column + 1) + ": " + reason);
    }
  }

  private final List<Line> lines;
  private final char delimiter;

  private Sheet(List<Line> lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
  }

  /** Reads cells between tabs; or between semicolons; or between commas, below a row of words. */
  public static Sheet parse(String pasted) {
    String text = pasted.replace("\uFEFF", "");
    char delimiter = delimiter(text);
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreEmptyLines(false).get();
    List<Line> lines = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        lines.add(new Line(lines.size() + 1, row.stream().map(Sheet::plain).toList()));
        if (lines.size() > MOST_ROWS) {
          throw new Refusal("Nothing was pasted. Paste at most " + MOST_ROWS + " rows.");
        }
      }
    } catch (IOException | UncheckedIOException fault) {
      throw new Refusal(
          "Nothing was pasted. Row "
              + (lines.size() + 1)
              + ": a quote is not closed at the end of its cell.");
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
      lines.remove(lines.size() - 1);
    }
    if (lines.isEmpty()) {
      throw new Refusal("There is no text to paste. Copy cells in the spreadsheet first.");
    }
    Sheet sheet = new Sheet(List.copyOf(lines), delimiter);
    sheet.requireEvenRows();
    return sheet;
  }

  /** Writes cells for a spreadsheet, which must not take any of them for a formula. */
  public static String format(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(Sheet::guarded).collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n", "", rows.size() > 1 ? "\n" : ""));
  }

  /** Every row, down to the last that is not blank. */
  public List<Line> lines() {
    return lines;
  }

  /** The rows that are not blank. There is at least one. */
  public List<Line> filled() {
    return lines.stream().filter(line -> !line.isBlank()).toList();
  }

  /** The number of columns, up to the last that holds something. */
  public int width() {
    int width = 0;
    for (Line line : lines) {
      for (int column = width; column < line.cells.size(); column++) {
        width = line.cell(column).isEmpty() ? width : column + 1;
      }
    }
    return width;
  }

  /** Semicolons between cells are the mark of a program that writes decimal commas. */
  boolean hasSemicolons() {
    return delimiter == ';';
  }

  /** Where commas part the cells, a decimal comma shows only as one cell too many. */
  private void requireEvenRows() {
    int width = filled().get(0).cells.size();
    for (Line line : filled()) {
      if (delimiter == ',' && line.cells.size() != width) {
        throw line.refuse(
            Math.min(width, line.cells.size()),
            "the row has "
                + line.cells.size()
                + " cells and the header "
                + width
                + ". Write decimals with a point, or part the cells with tabs.");
      }
    }
  }

  private static char delimiter(String text) {
    List<String> rows = text.lines().filter(line -> !line.isBlank()).toList();
    if (text.contains("\t") || rows.isEmpty()) {
      return '\t';
    }
    if (rows.stream().allMatch(row -> row.contains(";"))) {
      return ';';
    }
    String first = rows.get(0).strip();
    return rows.size() > 1 && first.length() < 1000 && WORDS_WITH_COMMAS.matcher(first).matches()
        ? ','
        : '\t';
  }

  private static String plain(String cell) {
    String text = cell.replaceAll("[\u00A0\u202F]", " ").replace("\r\n", "\n").strip();
    return text.startsWith("'") && looksLikeFormula(text.substring(1)) ? text.substring(1) : text;
  }

  private static String guarded(String cell) {
    String text = looksLikeFormula(cell) && Quantity.tryParse(cell).isEmpty() ? "'" + cell : cell;
    return text.matches("(?s).*[\t\r\n\";].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static boolean looksLikeFormula(String text) {
    return !text.isBlank() && FORMULA_STARTS.indexOf(text.strip().charAt(0)) >= 0;
  }
}
