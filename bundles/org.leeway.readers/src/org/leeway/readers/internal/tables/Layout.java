package org.leeway.readers.internal.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.leeway.readers.internal.text.Row;

/** Where a table's names, units and values stand, as its first rows show. */
final class Layout {
  /** The number of rows to show it. */
  static final int SAMPLE_ROWS = 400;

  private static final Row NO_ROW = new Row(0, List.of());
  private static final Pattern COMMENT = Pattern.compile("(?s)(#|%|//|```|sep=).*");
  private static final Pattern SPOILT_NUMBER =
      Pattern.compile("(?s)(.*[ <>~≈])?-?[\\d.,]*\\d(\\W.*)?");

  private final List<Row> rows;
  private final boolean blankSeparated;
  private final BitSet valued = new BitSet();
  private int width;
  private int start;
  private int usualValues;
  private double explained;
  private Row names = NO_ROW;
  private Row units = NO_ROW;
  private double shareOfValues;

  private Layout(List<Row> rows, boolean blankSeparated) {
    this.rows = rows;
    this.blankSeparated = blankSeparated;
  }

  /** The layout; empty if the rows hold no numbers. */
  static Optional<Layout> of(List<Row> rows, boolean blankSeparated) {
    Layout layout = new Layout(rows, blankSeparated);
    layout.measureBody();
    while (layout.start < rows.size() && !layout.isSurelyData(rows.get(layout.start))) {
      layout.start++;
    }
    if (layout.start == rows.size()) {
      return Optional.empty();
    }
    layout.findHeader();
    return Optional.of(layout);
  }

  /** Whether a row is a remark. One that starts with a name such as "#12" and goes on is not. */
  static boolean isComment(Row row, int width) {
    String first = row.cell(0);
    return !first.isEmpty()
        && "#%/`s".indexOf(first.charAt(0)) >= 0
        && COMMENT.matcher(first).matches()
        && Content.of(first).kind() == Content.Kind.TEXT
        && (first.length() == 1
            || row.cells().size() != width
            || row.cells().stream().skip(1).noneMatch(cell -> Content.of(cell).isValue()));
  }

  /** The number of columns. */
  int width() {
    Row header = asHeader(names);
    // Values beyond the last name are a fault of their row, such as decimal commas between commas.
    return hasNames()
        ? Math.max(header.filledWidth(), Math.min(header.cells().size(), width))
        : width;
  }

  /** The number of the first row of values. */
  long firstRow() {
    return rows.get(start).number();
  }

  boolean hasNames() {
    return names != NO_ROW;
  }

  /** The row of names, which files that were joined repeat. */
  Row nameRow() {
    return names;
  }

  Row unitRow() {
    return units;
  }

  /** Whether there are rows above the table, other than remarks. */
  boolean skipsRows() {
    long top = hasNames() ? names.number() : firstRow();
    return rows.stream().anyMatch(row -> row.number() < top && !isComment(row, -1));
  }

  Headings headings() {
    return Headings.of(asHeader(names), asHeader(units), width());
  }

  /** How well the separator that gave these rows explains them; more is better. */
  double merit() {
    int named = asHeader(names).cells().size();
    return shareOfValues
        + (hasNames() && Math.abs(named - width) <= (width > 2 ? 1 : 0) && explained > 0.25
            ? 1
            : 0);
  }

  /** Finds the usual width, and the columns that hold values, in the later half of the rows. */
  private void measureBody() {
    List<Row> numeric =
        rows.stream()
            .filter(row -> !isComment(row, row.cells().size()))
            .filter(row -> row.cells().stream().anyMatch(cell -> Content.of(cell).isValue()))
            .toList();
    // A last line that is cut short, or a row of totals, should not outvote a short table.
    int end = numeric.size() > 1 ? numeric.size() - 1 : numeric.size();
    List<Row> body = numeric.subList(end / 2, end);
    Map<Integer, Integer> votes = new TreeMap<>();
    body.forEach(row -> votes.merge(row.cells().size(), 1, Integer::sum));
    votes.forEach((each, count) -> width = count >= votes.getOrDefault(width, 0) ? each : width);
    int all = 0;
    for (int column = 0; column < width; column++) {
      int values = 0;
      int texts = 0;
      for (Row row : body) {
        Content content = Content.of(row.cell(column));
        values += content.isValue() ? 1 : 0;
        texts += content.kind() == Content.Kind.TEXT ? 1 : 0;
      }
      valued.set(column, values > 0 && values >= texts);
      all += body.size() - texts;
    }
    int[] filled = body.stream().mapToInt(row -> count(row, true)).sorted().toArray();
    usualValues = filled.length == 0 ? 1 : Math.max(1, filled[filled.length / 2]);
    // By the rows that it explains too: a separator may find numbers in the title alone.
    explained = Math.min(1, 2.0 * numeric.size() / Math.max(1, rows.size()));
    shareOfValues = explained * all / Math.max(1, width * body.size());
  }

  private void findHeader() {
    int at = start - 1;
    while (at >= 0 && !isHeader(rows.get(at))) {
      at--;
    }
    if (at > 0
        && isHeader(rows.get(at - 1))
        && (isSpoiltData(rows.get(at)) || isOutage(rows.get(at), rows.get(at - 1)))) {
      at--;
    }
    if (at < 0) {
      // Names such as "Time, 10, 20" hold numbers. Else all that has the table's width is data.
      while (start > 0 && fits(rows.get(start - 1)) && count(rows.get(start - 1), true) > 0) {
        start--;
      }
      Row first = rows.get(start);
      if (count(first, false) > 0 && !isSpoiltData(first)) {
        names = rows.get(start++);
      }
      return;
    }
    start = at + 1;
    names = rows.get(at);
    if (isUnits(rows.get(start))) {
      units = rows.get(start++);
    } else if (at > 0
        && isUnits(names)
        && isHeader(rows.get(at - 1))
        && isAbove(rows.get(at - 1))) {
      units = names;
      names = rows.get(at - 1);
    }
  }

  /** Names such as t and h are units too, so a title that is set apart does not count as names. */
  private boolean isAbove(Row row) {
    return row.number() + 1 == names.number() || width > 1 && fits(row);
  }

  private boolean isSurelyData(Row row) {
    return fits(row)
        && !isComment(row, width)
        && count(row, false) == 0
        && count(row, true) >= Math.min(usualValues, valued.cardinality() / 2 + 1);
  }

  private boolean fits(Row row) {
    return row.cells().size() == width || row.filledWidth() == width;
  }

  private boolean isHeader(Row row) {
    Row header = asHeader(row);
    if (blankSeparated && header.cells().size() != width || row.cell(0).startsWith("```")) {
      return false;
    }
    // A header of another width is still the header, so that the rows are refused and not renamed.
    int texts = count(header, false);
    return texts > count(header, true)
        && (2 * texts > valued.cardinality() || header.filledWidth() > 1 && !fits(header))
        && !header.cell(0).matches("(?s)sep=.?|[-=_:+ ]{4,}");
  }

  private boolean isUnits(Row row) {
    Row header = asHeader(row);
    long unitCells = valued.stream().mapToObj(header::cell).filter(Headings::looksLikeUnit).count();
    return (count(header, false) > 0 || String.join("", header.cells()).matches("-+"))
        && valued.stream()
            .mapToObj(header::cell)
            .allMatch(cell -> cell.equals("1") || !Content.of(cell).isValue())
        && 3 * unitCells >= 2 * valued.cardinality();
  }

  /** A first row such as "ca. 1.5" must be refused as a value, and not taken for a name. */
  private boolean isSpoiltData(Row row) {
    return count(row, false) == 1
        && valued.stream()
            .mapToObj(row::cell)
            .allMatch(
                cell ->
                    Content.of(cell).kind() != Content.Kind.TEXT
                        || SPOILT_NUMBER.matcher(cell).matches());
  }

  /** One word in every column, such as "offline", below a row that names them all. */
  private boolean isOutage(Row row, Row above) {
    long words =
        valued.stream()
            .mapToObj(row::cell)
            .filter(cell -> !Content.of(cell).isValue())
            .distinct()
            .count();
    return words == 1 && count(row, false) > 1 && count(above, false) == valued.cardinality();
  }

  /** The number of values, or of texts, in the columns that hold values. */
  private int count(Row row, boolean values) {
    return (int)
        valued.stream()
            .mapToObj(column -> Content.of(row.cell(column)))
            .filter(content -> values ? content.isValue() : content.kind() == Content.Kind.TEXT)
            .count();
  }

  /** Drops a leading # or %, and joins "Hs" and "(m)" where blanks have split them. */
  private Row asHeader(Row row) {
    List<String> cells = new ArrayList<>();
    for (String cell : row.cells()) {
      int last = cells.size() - 1;
      if (last < 0) {
        String name = cell.replaceFirst("^[#%]+ *", "");
        if (!name.isEmpty() || !blankSeparated) {
          cells.add(name);
        }
      } else if (blankSeparated
          && row.cells().size() > width
          && cell.matches("[(\\[].*")
          && !cells.get(last).matches(".*[)\\]]")) {
        cells.set(last, cells.get(last) + " " + cell);
      } else {
        cells.add(cell);
      }
    }
    return new Row(row.number(), cells);
  }
}
