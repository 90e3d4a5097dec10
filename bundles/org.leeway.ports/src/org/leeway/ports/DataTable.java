package org.leeway.ports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.step.Place;
import org.leeway.step.StepException;
import org.leeway.step.data.Data;

/** Named columns of numbers: a design, its responses, or data from a file. Immutable. */
public final class DataTable {
  private final List<Column> columns;

  private DataTable(List<Column> columns) {
    this.columns = List.copyOf(columns);
  }

  /**
   * Makes a table.
   *
   * @throws IllegalArgumentException if two columns share a name or differ in length
   */
  public static DataTable of(List<Column> columns) {
    Set<String> names = new HashSet<>();
    for (Column column : columns) {
      if (!names.add(column.name())) {
        throw new IllegalArgumentException("Two columns are named " + column.name());
      }
      if (column.size() != columns.get(0).size()) {
        throw new IllegalArgumentException(column.name() + " differs in length");
      }
    }
    return new DataTable(columns);
  }

  /** Reads what {@link #toData} wrote. */
  public static DataTable fromData(Data data) {
    return of(data.objects("columns").stream().map(Column::fromData).toList());
  }

  /** The columns, in order. */
  public List<Column> columns() {
    return columns;
  }

  /** The columns' names, in order. */
  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** The number of rows. */
  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  /** The column of a name, if there is one. */
  public Optional<Column> find(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  /**
   * The column that a user has named.
   *
   * @throws StepException at that place, with the names to choose from, if there is none
   */
  public Column column(String name, Place place) {
    return find(name)
        .orElseThrow(
            () ->
                new StepException(
                    "The table has no column '"
                        + name
                        + "'. Choose from: "
                        + String.join(", ", names())
                        + ".",
                    place));
  }

  /** The same table with one more column, whose name must be new. */
  public DataTable with(Column column) {
    List<Column> all = new ArrayList<>(columns);
    all.add(column);
    return of(all);
  }

  /** The table of these rows, in this order. */
  public DataTable select(int[] rows) {
    List<Column> chosen = new ArrayList<>();
    for (Column column : columns) {
      double[] values = Arrays.stream(rows).mapToDouble(column::get).toArray();
      chosen.add(Column.of(column.name(), column.unit(), values));
    }
    return new DataTable(chosen);
  }

  /** The table without the rows in which any value is missing. */
  public DataTable completeRows() {
    return select(
        IntStream.range(0, rows())
            .filter(row -> columns.stream().noneMatch(column -> Double.isNaN(column.get(row))))
            .toArray());
  }

  /** The key {@code columns}, with the {@code name}, {@code unit} and SI {@code values} of each. */
  public Data toData() {
    return Data.builder()
        .putObjects("columns", columns.stream().map(Column::toData).toList())
        .build();
  }
}
