package org.leeway.ui.forms.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Rectangle;
import org.leeway.model.validation.Problem;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.tables.Column;
import org.leeway.ui.forms.internal.tables.Rows;

/** What a table shows, as of its last refresh, and which of its cells are selected. */
final class Cells {
  /** One cell: its field, and the text and fault that it had. */
  record Cell(Field field, String text, Optional<Fault> fault) {}

  /** One row, with the faults that lie in none of its cells. The blank last row has no element. */
  record Line(Optional<EObject> element, List<Cell> cells, List<Fault> faults) {}

  private final Rows table;
  private List<Column> columns = List.of();
  private List<Line> lines = List.of();
  private int row;
  private int column;
  private int anchorRow;
  private int anchorColumn;

  Cells(Rows table) {
    this.table = table;
  }

  void read(List<Problem> problems) {
    Optional<EObject> current = element(row);
    columns = table.columns();
    List<Line> read = new ArrayList<>();
    for (EObject element : table.rows()) {
      List<Problem> own = problems.stream().filter(each -> table.concerns(element, each)).toList();
      List<Cell> cells =
          fields(element)
              .map(field -> new Cell(field, field.text(), Fault.of(field, own)))
              .toList();
      List<Fault> others =
          own.stream()
              .filter(problem -> cells.stream().noneMatch(cell -> cell.field.owns(problem)))
              .map(problem -> new Fault(problem.message(), 0, problem.isError()))
              .toList();
      read.add(new Line(Optional.of(element), cells, others));
    }
    table
        .blank()
        .map(blank -> fields(blank).map(field -> new Cell(field, "", Optional.empty())).toList())
        .ifPresent(cells -> read.add(new Line(Optional.empty(), cells, List.of())));
    lines = read;
    int moved = current.map(this::indexOf).orElse(-1);
    int shift = moved < 0 ? 0 : moved - row;
    select(anchorRow + shift, anchorColumn, row + shift, column);
  }

  private Stream<Field> fields(EObject element) {
    return columns.stream().map(each -> each.field().apply(element));
  }

  List<Column> columns() {
    return columns;
  }

  List<Line> lines() {
    return lines;
  }

  Cell cell(int atRow, int atColumn) {
    return lines.get(atRow).cells.get(atColumn);
  }

  Optional<EObject> element(int atRow) {
    return atRow < lines.size() ? lines.get(atRow).element : Optional.empty();
  }

  int indexOf(EObject element) {
    return lines.stream().map(Line::element).toList().indexOf(Optional.of(element));
  }

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  /** Moves the cursor, and either extends the selection to it or selects only its cell. */
  void moveTo(int toRow, int toColumn, boolean extend) {
    select(extend ? anchorRow : toRow, extend ? anchorColumn : toColumn, toRow, toColumn);
  }

  /** Selects whole rows, with the cursor in the first cell of the second one given. */
  void selectRows(int from, int to) {
    select(from, columns.size() - 1, to, 0);
  }

  /** Selects whole rows from where the selection began. */
  void extendRows(int to) {
    selectRows(anchorRow, to);
  }

  private void select(int fromRow, int fromColumn, int toRow, int toColumn) {
    anchorRow = clamp(fromRow, lines.size());
    anchorColumn = clamp(fromColumn, columns.size());
    row = clamp(toRow, lines.size());
    column = clamp(toColumn, columns.size());
  }

  /** The selection: x and width count columns, y and height rows. */
  Rectangle selection() {
    return new Rectangle(
        Math.min(column, anchorColumn),
        Math.min(row, anchorRow),
        Math.abs(column - anchorColumn) + 1,
        Math.abs(row - anchorRow) + 1);
  }

  boolean hasWholeRows() {
    return selection().width == columns.size();
  }

  List<EObject> selectedElements() {
    Rectangle range = selection();
    return IntStream.range(range.y, range.y + range.height)
        .boxed()
        .flatMap(at -> element(at).stream())
        .toList();
  }

  /** Every fault with its place, that of the cursor's cell first. */
  List<Fault> faults() {
    List<Fault> all = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      String place = "Row " + (at + 1);
      for (int across = 0; across < columns.size(); across++) {
        for (Fault fault : line.cells.get(across).fault.stream().toList()) {
          String where = place + ", " + columns.get(across).title() + ": ";
          all.add(
              at == row && across == column ? 0 : all.size(),
              new Fault(where + fault.message(), 0, fault.isError()));
        }
      }
      line.faults.forEach(
          fault -> all.add(new Fault(place + ": " + fault.message(), 0, fault.isError())));
    }
    return all;
  }

  private static int clamp(int index, int size) {
    return Math.max(0, Math.min(index, size - 1));
  }
}
