package org.leeway.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of cells under headings. */
public final class Table implements Section {
  private final String title;
  private final String note;
  private final List<String> headings;
  private final List<List<Cell>> rows;

  private Table(String title, String note, List<String> headings, List<List<Cell>> rows) {
    this.title = title;
    this.note = note;
    this.headings = headings;
    this.rows = List.copyOf(rows);
  }

  /** Starts a table with these columns. */
  public static Builder builder(String title, String... headings) {
    return builder(title, List.of(headings));
  }

  /** Starts a table with these columns. */
  public static Builder builder(String title, List<String> headings) {
    return new Builder(title, headings);
  }

  /** The heading of a column or an axis, such as {@code Thickness (mm)}. The unit may be empty. */
  public static String heading(String label, String unit) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  @Override
  public String title() {
    return title;
  }

  /** How to read the table; may be empty. */
  public String note() {
    return note;
  }

  /** The heading of each column. */
  public List<String> headings() {
    return headings;
  }

  /** The rows, each with one cell for each column. */
  public List<List<Cell>> rows() {
    return rows;
  }

  /** Whether a column holds numbers, and so is aligned to the right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).isNumber());
  }

  /** The same table without the columns, other than the first, that have no text and no number. */
  public Table withoutEmptyColumns() {
    List<Integer> kept =
        IntStream.range(0, headings.size())
            .filter(
                column -> column == 0 || rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    return new Table(
        title,
        note,
        kept.stream().map(headings::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  /** Collects the rows of a table. */
  public static final class Builder {
    private final String title;
    private final List<String> headings;
    private final List<List<Cell>> rows = new ArrayList<>();
    private String note = "";

    private Builder(String title, List<String> headings) {
      if (headings.isEmpty()) {
        throw new IllegalArgumentException("A table needs a column");
      }
      this.title = title;
      this.headings = List.copyOf(headings);
    }

    /** Says how to read the table. */
    public Builder note(String text) {
      note = text;
      return this;
    }

    /** Adds a row with one cell for each column. */
    public Builder row(Cell... cells) {
      return row(List.of(cells));
    }

    /** Adds a row with one cell for each column. */
    public Builder row(List<Cell> cells) {
      if (cells.size() != headings.size()) {
        throw new IllegalArgumentException(
            "A row has " + cells.size() + " cells for " + headings.size() + " columns");
      }
      rows.add(List.copyOf(cells));
      return this;
    }

    /** Adds a row of texts. */
    public Builder textRow(String... texts) {
      return row(List.of(texts).stream().map(Cell::text).toList());
    }

    /** The finished table. */
    public Table build() {
      return new Table(title, note, headings, rows);
    }
  }
}
