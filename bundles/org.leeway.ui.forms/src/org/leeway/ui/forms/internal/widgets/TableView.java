package org.leeway.ui.forms.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolItem;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Changes;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.tables.Rows;

/** A table in a form: its cells, its buttons, and a line for help and faults. */
public final class TableView implements Part {
  private final FormContext context;
  private final Rows rows;
  private final Cells cells;
  private final Grid grid;
  private final Note note;
  private final Buttons buttons;
  private final TableInput input;
  private final List<ToolItem> rowButtons = new ArrayList<>();
  private final List<Runnable> followers = new ArrayList<>();
  private final List<Part> details = new ArrayList<>();
  private Optional<EObject> led = Optional.empty();
  private Optional<CellEditor> editor = Optional.empty();
  private Optional<Fault> refusal = Optional.empty();
  private Optional<Fault> scrolledTo = Optional.empty();

  TableView(Composite parent, FormContext context, Rows rows) {
    this.context = context;
    this.rows = rows;
    cells = new Cells(rows);
    Composite box =
        Theme.of(parent).paint(new Composite(parent, SWT.NONE), Tone.TEXT, Tone.BACKGROUND);
    box.setLayout(new Stack(0, 2));
    grid = new Grid(box, cells, "new");
    grid.setData(TextInput.LABEL, "Table of " + rows.noun());
    TableActions actions = new TableActions(this, cells, grid);
    grid.onAction(actions::perform);
    input = new TableInput(this, cells, grid, actions);
    buttons = new Buttons(box, context);
    addButtons(actions);
    addMenu(actions);
    note = new Note(box, "");
    context.onCommit(box, () -> editor.ifPresent(CellEditor::commit));
    box.addListener(SWT.Dispose, event -> editor.ifPresent(CellEditor::leave));
    grid.addListener(SWT.Resize, event -> editor.ifPresent(CellEditor::place));
    grid.getHorizontalBar()
        .addListener(SWT.Selection, event -> editor.ifPresent(CellEditor::place));
    grid.getVerticalBar().addListener(SWT.Selection, event -> editor.ifPresent(CellEditor::place));
    grid.addListener(SWT.FocusIn, event -> showNote());
    grid.getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
    refresh();
  }

  private void addButtons(TableActions actions) {
    if (!rows.exchangesCells()) {
      return;
    }
    if (rows.blank().isPresent()) {
      buttons.add(Icon.ADD, "Add", "Add " + rows.noun(), () -> actions.insert(rows.rows().size()));
      rowButtons.add(
          buttons.add(Icon.REMOVE, "Remove", "Remove the selected rows", actions::removeRows));
      rowButtons.add(buttons.add(Icon.UP, "", "Move the selected rows up", () -> actions.move(-1)));
      rowButtons.add(
          buttons.add(Icon.DOWN, "", "Move the selected rows down", () -> actions.move(1)));
    }
    buttons.add(
        Icon.COPY,
        "",
        "Copy the table for a spreadsheet",
        () -> {
          grid.selectAll();
          grid.copy();
        });
    buttons.add(Icon.PASTE, "", "Paste from a spreadsheet at the cursor", grid::paste);
  }

  private void addMenu(TableActions actions) {
    Menu menu = new Menu(grid);
    Menus.add(menu, "Cut", grid::cut);
    Menus.add(menu, "Copy", grid::copy);
    Menus.add(menu, "Paste", grid::paste);
    if (rows.blank().isPresent()) {
      new MenuItem(menu, SWT.SEPARATOR);
      Menus.add(menu, "Insert Row Above", () -> actions.insert(cells.row()));
      Menus.add(menu, "Remove Rows", actions::removeRows);
      Menus.add(menu, "Move Up", () -> actions.move(-1));
      Menus.add(menu, "Move Down", () -> actions.move(1));
    }
    grid.setMenu(menu);
  }

  /** The row that the cursor is in. */
  public Optional<EObject> current() {
    return cells.element(cells.row());
  }

  /** Calls back when the cursor has gone to another row, and as a cell is typed in. */
  public void follow(Runnable follower) {
    followers.add(follower);
  }

  /** Keeps a part that shows the details of the current row up with the cursor. */
  public void lead(Part part) {
    details.add(part);
  }

  /** The row of buttons, which may take more. */
  public Buttons buttons() {
    return buttons;
  }

  /** The text that is being typed in a column of the current row, if any. */
  public Optional<String> typing(String title) {
    return editor
        .filter(open -> open.field().label().equals(title) && open.input().isDirty())
        .map(open -> open.input().typed());
  }

  public boolean hasFocus() {
    return grid.isFocusControl() || editor.isPresent();
  }

  public void setFocus() {
    editor.ifPresentOrElse(open -> open.input().control().setFocus(), grid::forceFocus);
  }

  @Override
  public void refresh() {
    if (grid.isDisposed()) {
      return;
    }
    cells.read(context.problems());
    grid.measure();
    editor.ifPresent(CellEditor::refresh);
    showNote();
  }

  @Override
  public boolean reveal(Problem problem) {
    if (rows.owns(problem)) {
      grid.forceFocus();
      grid.showCursor();
      return true;
    }
    List<? extends EObject> concerned =
        rows.rows().stream().filter(row -> rows.concerns(row, problem)).toList();
    if (concerned.isEmpty()) {
      // The details of a row may have the field, once the cursor is in that row.
      reveal(problem.element());
      return false;
    }
    if (!commit()) {
      return true;
    }
    int row = cells.indexOf(concerned.get(0));
    OptionalInt column =
        IntStream.range(0, cells.columns().size())
            .filter(at -> cells.cell(row, at).field().owns(problem))
            .findFirst();
    cells.moveTo(row, column.orElse(0), false);
    grid.forceFocus();
    cursorMoved();
    if (column.isPresent()) {
      editor()
          .ifPresent(text -> text.focusAt(cells.cell(row, cells.column()).field().column(problem)));
    }
    // What has no cell may have a field among the row's details, further down.
    return column.isPresent()
        || problem.element() == concerned.get(0)
            && problem.feature().isEmpty()
            && problem.setting().isEmpty();
  }

  @Override
  public boolean reveal(EObject object) {
    Optional<? extends EObject> row =
        rows.rows().stream().filter(each -> EcoreUtil.isAncestor(each, object)).findFirst();
    if (row.isPresent() && commit()) {
      cells.moveTo(cells.indexOf(row.get()), cells.column(), false);
      cursorMoved();
    }
    return row.isPresent();
  }

  FormContext context() {
    return context;
  }

  Rows rows() {
    return rows;
  }

  /** Makes an edit and shows its result, or why it is refused. */
  public boolean edit(String label, Consumer<Changes> script) {
    if (!commit()) {
      return false;
    }
    Optional<String> reason = context.edit(label, script);
    refusal = reason.map(Fault::error);
    refresh();
    return reason.isEmpty() && !grid.isDisposed();
  }

  void refuse(String reason) {
    refusal = reason.isEmpty() ? Optional.empty() : Optional.of(Fault.error(reason));
    showNote();
  }

  /**
   * Stores the cell that is being typed in. Says false, and goes back to it, if that is refused.
   */
  boolean commit() {
    boolean stored = editor.map(CellEditor::commit).orElse(true);
    if (!stored) {
      setFocus();
    }
    return stored;
  }

  /** The box in the cursor's cell, which is opened if need be; empty for a computed cell. */
  Optional<TextInput> editor() {
    if (editor.isEmpty()
        && !cells.lines().isEmpty()
        && cells.cell(cells.row(), cells.column()).field().style() != Field.Style.READ_ONLY) {
      cells.moveTo(cells.row(), cells.column(), false);
      cursorMoved();
      editor = Optional.of(new CellEditor(this, grid, cells));
      editor.ifPresent(CellEditor::refresh);
    }
    editor.ifPresent(open -> open.input().control().setFocus());
    return editor.map(CellEditor::input);
  }

  /** Starts to change the text in the cursor's cell; a choice shows its list. */
  void openEditor() {
    editor().ifPresent(text -> text.control().setSelection(text.control().getCharCount()));
    editor
        .filter(open -> !open.field().choices().isEmpty())
        .ifPresent(open -> open.input().offerAll());
  }

  void editorClosed() {
    editor = Optional.empty();
  }

  void advance(int traversal) {
    input.advance(traversal);
  }

  void cursorMoved() {
    refusal = Optional.empty();
    scrolledTo = Optional.empty();
    showNote();
    grid.showCursor();
    grid.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
  }

  void showNote() {
    boolean active = hasFocus() && !cells.lines().isEmpty();
    String help = active ? cells.cell(cells.row(), cells.column()).field().help() : "";
    if (editor.isPresent() || refusal.isPresent()) {
      Optional<Fault> fault = refusal.or(() -> editor.flatMap(CellEditor::fault));
      note.show(fault, help);
      if (fault.isPresent() && !fault.equals(scrolledTo)) {
        Composite box = grid.getParent();
        FormPage.scrollTo(box, () -> new Rectangle(0, 0, 0, box.getSize().y));
      }
      scrolledTo = fault;
    } else {
      Stream<Fault> ofTable =
          context.problems().stream()
              .filter(rows::owns)
              .map(each -> new Fault(each.message(), 0, each.isError()));
      // The blank keeps the line's room, so that what is below does not jump at a click.
      note.show(
          Stream.concat(ofTable, cells.faults().stream()).toList(), help.isEmpty() ? " " : help);
    }
    rowButtons.forEach(button -> button.setEnabled(!cells.selectedElements().isEmpty()));
    if (!current().equals(led)) {
      led = current();
      details.forEach(Part::refresh);
    }
    followers.forEach(Runnable::run);
  }

  private String spoken() {
    return cells.lines().isEmpty()
        ? rows.noun()
        : rows.noun()
            + " "
            + (cells.row() + 1)
            + ", "
            + cells.columns().get(cells.column()).header()
            + ": "
            + grid.text(cells.row(), cells.column());
  }
}
