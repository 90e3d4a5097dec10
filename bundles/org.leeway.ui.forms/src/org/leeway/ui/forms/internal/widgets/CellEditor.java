package org.leeway.ui.forms.internal.widgets;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.tables.Rows;

/** The typing in one cell of a table. In the blank last row, storing the text adds the row. */
final class CellEditor implements TextInput.Host {
  private final TableView view;
  private final Grid grid;
  private final Cells cells;
  private final Optional<EObject> element;
  private final int column;
  private final Field field;
  private final TextInput input;
  private Optional<Fault> refusal = Optional.empty();
  private boolean busy;

  /** Opens at the cursor. */
  CellEditor(TableView view, Grid grid, Cells cells) {
    this.view = view;
    this.grid = grid;
    this.cells = cells;
    element = cells.element(cells.row());
    column = cells.column();
    field = cells.cell(cells.row(), column).field();
    input = new TextInput(grid, field, true, this);
    input.show(cells.cell(cells.row(), column).text());
    input.control().addListener(SWT.FocusOut, event -> commit());
    place();
  }

  TextInput input() {
    return input;
  }

  Field field() {
    return field;
  }

  Optional<Fault> fault() {
    return refusal
        .map(fault -> Fault.error(fault.message() + " Esc drops the text."))
        .or(() -> input.isDirty() ? input.typedFault() : cells.cell(row(), column).fault());
  }

  /** Follows the model: an undo may have changed the cell or taken its row away. */
  void refresh() {
    if (row() < 0 || column >= cells.columns().size()) {
      close();
    } else {
      if (!input.isDirty()) {
        input.show(cells.cell(row(), column).text());
      }
      input.mark(fault());
      place();
    }
  }

  /** Stores the text and closes; or stays open with the reason, and says false. */
  boolean commit() {
    if (!busy && store()) {
      close();
      view.refresh();
    } else if (!busy) {
      input.mark(refusal);
      view.showNote();
    }
    return refusal.isEmpty();
  }

  /** Stores the text as the table is disposed of. */
  void leave() {
    store();
    refusal.ifPresent(fault -> LostText.report(grid, field, input.typed(), fault));
  }

  private boolean store() {
    if (input.isDirty() && !busy) {
      busy = true;
      try {
        refusal =
            view.context()
                .edit(
                    element.isPresent() ? "Change " + field.label() : "Add " + view.rows().noun(),
                    this::write)
                .map(reason -> Fault.error("Not stored. " + reason));
      } finally {
        busy = false;
      }
    }
    return refusal.isEmpty() && !grid.isDisposed();
  }

  private void write(Changes changes) {
    if (element.isPresent()) {
      field.write(changes, input.typed());
    } else if (!input.typed().isEmpty()) {
      Rows rows = view.rows();
      rows.insert(changes, rows.blank().orElseThrow(), rows.rows().size());
      EObject added = rows.rows().get(rows.rows().size() - 1);
      rows.columns().get(column).field().apply(added).write(changes, input.typed());
    }
  }

  @Override
  public void typed() {
    refusal = Optional.empty();
    input.mark(fault());
    place();
    view.showNote();
  }

  @Override
  public boolean finish(int traversal) {
    if (commit() && !grid.isDisposed()) {
      view.advance(traversal);
    }
    return true;
  }

  @Override
  public void cancel() {
    close();
    view.showNote();
  }

  @Override
  public void picked() {
    commit();
  }

  /** A long text takes room to the right, and then more lines. */
  void place() {
    Rectangle cell = grid.bounds(row(), column);
    Rectangle area = grid.getClientArea();
    int wanted = input.frame().computeSize(SWT.DEFAULT, SWT.DEFAULT).x + cell.height;
    int width = Math.max(cell.width, Math.min(wanted, area.width - cell.x));
    int height =
        Math.min(
            area.height, Math.max(cell.height, input.frame().computeSize(width, SWT.DEFAULT).y));
    int y = height > cell.height ? Math.min(cell.y, area.height - height) : cell.y;
    input.frame().setBounds(cell.x, y, width, height);
  }

  private int row() {
    return element.map(cells::indexOf).orElse(cells.lines().size() - 1);
  }

  private void close() {
    busy = true;
    refusal = Optional.empty();
    view.editorClosed();
    if (input.control().isFocusControl()) {
      grid.forceFocus();
    }
    // The box may be in the middle of handling a key.
    input.frame().setVisible(false);
    grid.getDisplay().asyncExec(input.frame()::dispose);
  }
}
