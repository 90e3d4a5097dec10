package org.leeway.readers.internal.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.leeway.readers.internal.text.TextFiles;
import org.leeway.series.SeriesException;
import org.leeway.series.SeriesSink;

/** Turns the cells of one column of numbers or dates into values. */
final class ColumnReader {
  private final Grid grid;
  private final String name;
  private final Survey survey;
  private final Content.Kind kind;
  private final String unit;
  private boolean secondConvention;
  private List<Double> codes = List.of();

  ColumnReader(Grid grid, String name, String headingUnit, Survey survey) {
    this.grid = grid;
    this.name = name;
    this.survey = survey;
    kind = survey.kind();
    unit = kind == Content.Kind.DATE ? "s" : headingUnit.isEmpty() ? survey.unit() : headingUnit;
  }

  String unit() {
    return unit;
  }

  /** Why the column cannot be a channel, if so. */
  Optional<String> obstacle() {
    if (kind == Content.Kind.TEXT) {
      return Optional.of("It holds text, such as " + TextFiles.quoted(survey.firstText()) + ".");
    }
    Survey.Example date = survey.order.twoWays;
    if (kind == Content.Kind.DATE
        && date != null
        && survey.order.forFirst == null
        && survey.order.forSecond == null) {
      return Optional.of(
          ("In " + cite(date) + " either the day or the month may come first.")
              + " Write the dates as 2024-01-31.");
    }
    return Optional.empty();
  }

  /** Chooses the decimal mark or the order of dates, with the help of the table's other columns. */
  void settle(List<Survey> table, SeriesSink sink) throws SeriesException {
    Survey.Evidence own = kind == Content.Kind.DATE ? survey.order : survey.marks;
    Survey.Example first = own.forFirst;
    Survey.Example second = own.forSecond;
    Survey.Example twoWays = own.twoWays;
    if (first != null && second != null) {
      throw new SeriesException(
          ("Column \"" + name + "\" has " + cite(first) + " but " + cite(second) + ". ")
              + (kind == Content.Kind.DATE
                  ? "Write all dates as 2024-01-31."
                  : "Use one decimal mark throughout."));
    }
    secondConvention = second != null;
    if (first == null && second == null && twoWays != null) {
      secondConvention = guessComma(twoWays, table, sink);
    }
    Codes found = secondConvention ? survey.codesWithComma : survey.codesWithPoint;
    codes = found.sure();
    for (double code : codes) {
      sink.warn(
          ("In \"" + name + "\", " + plain(code) + " lies far from all other values")
              + " and is read as a code for a missing one.");
    }
    for (double code : found.doubtful()) {
      sink.warn(
          ("In \"" + name + "\", " + plain(code) + " is read as a value, but may be a code for a")
              + " missing one. If so, empty those cells or name the code in the Table file step.");
    }
  }

  double value(long row, String cell) throws SeriesException {
    Content content = Content.of(cell);
    if (content.kind() == Content.Kind.MISSING) {
      return Double.NaN;
    }
    if (content.kind() != kind) {
      String wanted = kind == Content.Kind.DATE ? "a date" : "a finite number";
      throw refusal(row, cell, "is not " + wanted + ". Correct it, or empty the cell.");
    }
    boolean bare = content.unit().isEmpty();
    if (bare ? !survey.unit().isEmpty() : !content.unit().equals(unit)) {
      throw refusal(row, cell, "differs in unit from its column. Give one unit, in the heading.");
    }
    double value = secondConvention ? content.second() : content.first();
    return !codes.isEmpty() && codes.contains(value) ? Double.NaN : value;
  }

  private boolean guessComma(Survey.Example example, List<Survey> table, SeriesSink sink)
      throws SeriesException {
    List<Survey.Evidence> others =
        table.stream().filter(each -> each.kind() == kind).map(each -> each.marks).toList();
    boolean points = others.stream().anyMatch(each -> each.forFirst != null);
    boolean commas = others.stream().anyMatch(each -> each.forSecond != null);
    boolean hasComma = example.text().contains(",");
    if (hasComma && points == commas && (points || !grid.hasSemicolons())) {
      throw refusal(
          example.row(),
          example.text(),
          "may have a decimal comma or a comma between thousands. Save the file with decimal"
              + " points and no separator between thousands.");
    }
    boolean comma = points == commas ? hasComma : commas;
    boolean agreed = comma == hasComma && (points != commas || !points && !grid.hasSemicolons());
    if (!agreed) {
      Content content = Content.of(example.text());
      sink.warn(
          ("In \"" + name + "\", " + cite(example) + " can be read in two ways, and is read as ")
              + (plain(comma ? content.second() : content.first()) + "."));
    }
    return comma;
  }

  private SeriesException refusal(long row, String cell, String fault) {
    return new SeriesException(
        "Column \""
            + name
            + "\", "
            + grid.place(row)
            + ": "
            + TextFiles.quoted(cell)
            + " "
            + fault);
  }

  private String cite(Survey.Example example) {
    return TextFiles.quoted(example.text()) + " (" + grid.place(example.row()) + ")";
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
