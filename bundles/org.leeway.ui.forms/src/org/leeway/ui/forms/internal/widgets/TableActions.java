package org.leeway.ui.forms.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.leeway.ui.editing.EditAction;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Refusal;
import org.leeway.ui.forms.internal.tables.Column;
import org.leeway.ui.forms.internal.tables.Rows;
import org.leeway.ui.forms.internal.tables.Sheet;

/** The edits of a table's selected rows and cells, and its clipboard. */
final class TableActions {
  private final TableView view;
  private final Rows rows;
  private final Cells cells;
  private final Grid grid;

  TableActions(TableView view, Cells cells, Grid grid) {
    this.view = view;
    this.cells = cells;
    this.grid = grid;
    rows = view.rows();
  }

  void perform(EditAction action) {
    switch (action) {
      case COPY -> copy();
      case CUT -> {
        copy();
        delete();
      }
      case PASTE -> paste();
      case DELETE -> delete();
      case SELECT_ALL -> {
        cells.selectRows(Math.max(0, rows.rows().size() - 1), 0);
        view.cursorMoved();
      }
      default -> grid.getDisplay().beep();
    }
  }

  /** Adds a row at an index, and puts the cursor in it. */
  void insert(int index) {
    if (rows.blank().isPresent()
        && view.edit(
            "Add " + rows.noun(),
            changes -> rows.insert(changes, rows.blank().orElseThrow(), index))) {
      cells.moveTo(index, 0, false);
      grid.forceFocus();
      view.cursorMoved();
    }
  }

  void removeRows() {
    List<EObject> doomed = cells.selectedElements();
    int first = cells.selection().y;
    if (rows.blank().isPresent()
        && view.edit("Remove " + rows.noun(), changes -> rows.remove(changes, doomed))) {
      cells.moveTo(first, cells.column(), false);
      view.cursorMoved();
    }
  }

  /** Moves the selected rows by one place, which is to move their neighbour past them. */
  void move(int step) {
    int first = cells.selection().y;
    int last = first + cells.selectedElements().size() - 1;
    int neighbour = step < 0 ? first - 1 : last + 1;
    if (rows.blank().isPresent()
        && last >= first
        && neighbour >= 0
        && neighbour < rows.rows().size()) {
      EObject moved = rows.rows().get(neighbour);
      view.edit("Move " + rows.noun(), changes -> changes.move(moved, step < 0 ? last : first));
      grid.showCursor();
    }
  }

  /** Whole rows go with the header, so that they can come back into any table. */
  private void copy() {
    Rectangle range = cells.selection();
    List<List<String>> lines = new ArrayList<>();
    if (cells.hasWholeRows()) {
      lines.add(cells.columns().stream().map(Column::header).toList());
    }
    for (int row = range.y; row < range.y + cells.selectedElements().size(); row++) {
      lines.add(
          cells.lines().get(row).cells().subList(range.x, range.x + range.width).stream()
              .map(Cells.Cell::text)
              .toList());
    }
    String text = Sheet.format(lines);
    if (!text.isEmpty()) {
      Clipboard clipboard = new Clipboard(grid.getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  private void paste() {
    Clipboard clipboard = new Clipboard(grid.getDisplay());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    try {
      Rectangle range = cells.selection();
      Consumer<Changes> script = rows.paste(Sheet.parse(text), range.y, range.x, this::ask);
      if (!grid.isDisposed() && view.edit("Paste", script)) {
        grid.forceFocus();
      }
    } catch (Refusal refusal) {
      if (!grid.isDisposed()) {
        view.refuse(refusal.reason());
      }
    }
  }

  private OptionalInt ask(String question, List<String> answers) {
    String[] buttons = Stream.concat(answers.stream(), Stream.of("Cancel")).toArray(String[]::new);
    int answer =
        new MessageDialog(
                grid.getShell(),
                "Paste",
                null,
                Note.literal(question),
                MessageDialog.QUESTION,
                answers.size(),
                buttons)
            .open();
    return answer >= 0 && answer < answers.size() ? OptionalInt.of(answer) : OptionalInt.empty();
  }

  private void delete() {
    if (cells.hasWholeRows() && rows.blank().isPresent()) {
      removeRows();
      return;
    }
    Rectangle range = cells.selection();
    List<Field> fields =
        cells.lines().subList(range.y, range.y + cells.selectedElements().size()).stream()
            .flatMap(line -> line.cells().subList(range.x, range.x + range.width).stream())
            .map(Cells.Cell::field)
            .filter(field -> field.style() != Field.Style.READ_ONLY)
            .toList();
    view.edit("Clear cells", changes -> fields.forEach(field -> field.write(changes, "")));
  }
}
