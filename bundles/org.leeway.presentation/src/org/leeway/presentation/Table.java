package org.leeway.presentation;

import java.util.ArrayList;
import java.util.List;

/** Rows of cells under headings. */
public final class Table implements Section {
  private final String title;
  private final String note;
  private final List<String> headings;
  private final List<List<Cell>> rows;

  private Table(Builder builder) {
    title = builder.title;
    note = builder.note;
    headings = builder.headings;
    rows = List.copyOf(builder.rows);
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
      return new Table(this);
    }
  }
}
