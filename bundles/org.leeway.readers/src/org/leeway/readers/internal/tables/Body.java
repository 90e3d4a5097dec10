package org.leeway.readers.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.readers.internal.text.Row;
import org.leeway.readers.internal.text.RowChecks;
import org.leeway.readers.internal.text.Rows;

/** A pass over the rows of values, without remarks, repeated headers, totals and footnotes. */
final class Body implements Rows {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((grand |sub-?)?totals?|sum|summe|gesamt|mean|average|avg|max(imum)?|min(imum)?):?");
  private static final Pattern CLOCK =
      Pattern.compile("(?i)\\d\\d?:\\d\\d(:[\\d.,]+)? ?([AP]M|Z)?");
  private static final int LONGEST_FOOT = 20;

  private final Grid grid;
  private final Layout layout;
  private final int width;
  private final Rows rows;
  private final List<Row> waiting = new ArrayList<>();
  private final BitSet clocks = new BitSet();
  private boolean labelsAreData;
  private boolean started;
  private long firstFootRow;

  Body(Grid grid, Layout layout) throws IOException {
    this.grid = grid;
    this.layout = layout;
    width = layout.width();
    rows = grid.open();
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (waiting.isEmpty()) {
      // Only what no values follow is a foot, so such rows wait for the next.
      Row row;
      while ((row = nextInTable()) != null) {
        waiting.add(row);
        if (!started || waiting.size() > LONGEST_FOOT || !isFoot(row)) {
          break;
        }
      }
      if (row == null) {
        firstFootRow = waiting.isEmpty() ? firstFootRow : waiting.get(0).number();
        waiting.clear();
        return null;
      }
    }
    Row row = waiting.remove(0);
    started = true;
    labelsAreData |= isTotal(row);
    boolean isShort = row.cells().size() < width;
    if (!grid.omitsEmptyCells() && (isShort || row.filledWidth() > width)) {
      throw RowChecks.wrongWidth(row, width);
    }
    return withClocksJoined(row);
  }

  /** Whether a column held times of day, which have been joined to the dates before them. */
  boolean isJoined(int column) {
    return clocks.get(column);
  }

  /** The first row of totals or notes below the values, once all are read; 0 if there is none. */
  long firstFootRow() {
    return firstFootRow;
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  private Row withClocksJoined(Row row) {
    Row joined = row;
    for (int column = 1; column < width; column++) {
      String cell = row.cell(column);
      if (cell.indexOf(':') > 0
          && CLOCK.matcher(cell).matches()
          && Stamp.of(row.cell(column - 1) + " " + cell) != null) {
        List<String> cells = new ArrayList<>(joined.cells());
        cells.set(column - 1, row.cell(column - 1) + " " + cell);
        joined = new Row(row.number(), cells);
        clocks.set(column);
      }
    }
    return joined;
  }

  private @Nullable Row nextInTable() throws IOException {
    Row row;
    do {
      row = rows.next();
    } while (row != null
        && (row.number() < layout.firstRow()
            || Layout.isComment(row, width)
            || row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.startsWith("---"))
            || row.cells().equals(layout.nameRow().cells())
            || row.cells().equals(layout.unitRow().cells())));
    return row;
  }

  private boolean isFoot(Row row) {
    if (isTotal(row)) {
      return !labelsAreData;
    }
    String first = row.cell(0);
    return width > 1
        && row.filledWidth() == 1
        && first.contains(" ")
        && !Character.isDigit(first.charAt(0));
  }

  private static boolean isTotal(Row row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty() && Character.isLetter(cell.charAt(0)) && TOTAL.matcher(cell).matches()) {
        return true;
      }
    }
    return false;
  }
}
