package org.leeway.ui.forms.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leeway.model.validation.Problem;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Removal;

/** What a table shows and edits: model elements as rows, with a field in each cell. */
public interface Rows {
  /** What one row is, such as "can". */
  String noun();

  List<Column> columns();

  List<? extends EObject> rows();

  /** A row that is not in the table yet; empty if rows cannot be added, removed or moved. */
  Optional<EObject> blank();

  /** Puts a {@link #blank} row into the table. */
  void insert(Changes changes, EObject row, int index);

  /** Whether a problem concerns the table as a whole. */
  boolean owns(Problem problem);

  /** Whether the table has buttons for spreadsheets. */
  default boolean exchangesCells() {
    return true;
  }

  /** Whether a problem concerns a row, in one of its cells or otherwise. */
  default boolean concerns(EObject row, Problem problem) {
    return EcoreUtil.isAncestor(row, problem.element());
  }

  default void remove(Changes changes, List<? extends EObject> doomed) {
    Removal.remove(changes, doomed);
  }

  /**
   * Works out how cells from a spreadsheet go into the table, with the cursor at a row and column.
   * This may ask the user, so it happens before the command starts.
   *
   * @throws Refusal if the cells cannot be read for sure
   */
  default Consumer<Changes> paste(Sheet sheet, int row, int column, Questions questions) {
    return Paste.of(this, sheet, row, column);
  }
}
