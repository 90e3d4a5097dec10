package org.leeway.ui.forms.internal.widgets;

import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.leeway.ui.editing.EditAction;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;

/** The keys and the mouse in a table, as in a spreadsheet. */
final class TableInput {
  /** A text up to this length is never cut short, and so needs no tooltip. */
  private static final int SHORT_TEXT = 12;

  private final TableView view;
  private final Cells cells;
  private final Grid grid;
  private final TableActions actions;

  /** The column in which a run of tabs began, to which Enter goes back; or -1. */
  private int startColumn = -1;

  private boolean dragging;

  TableInput(TableView view, Cells cells, Grid grid, TableActions actions) {
    this.view = view;
    this.cells = cells;
    this.grid = grid;
    this.actions = actions;
    grid.addListener(SWT.Traverse, this::traverse);
    grid.addListener(SWT.KeyDown, this::key);
    grid.addListener(SWT.MouseDown, this::press);
    grid.addListener(SWT.MouseUp, event -> dragging = false);
    grid.addListener(SWT.MouseMove, this::drag);
    grid.addListener(
        SWT.MouseHover,
        event -> grid.setToolTipText(Note.literal(tip(grid.cellAt(event.x, event.y)))));
    grid.addListener(
        SWT.MouseDoubleClick,
        event -> {
          Point at = grid.cellAt(event.x, event.y);
          if (event.button == 1 && at.x >= 0 && at.y >= 0) {
            dragging = false;
            view.openEditor();
          }
        });
  }

  /** Moves on after Tab, Enter or an arrow. Says false if Tab should leave the table. */
  boolean advance(int traversal) {
    int columns = cells.columns().size();
    if (traversal == SWT.TRAVERSE_TAB_NEXT || traversal == SWT.TRAVERSE_TAB_PREVIOUS) {
      int step = traversal == SWT.TRAVERSE_TAB_NEXT ? 1 : -1;
      int at = cells.row() * columns + cells.column() + step;
      int end = cells.lines().size() * columns;
      while (at >= 0
          && at < end
          && cells.cell(at / columns, at % columns).field().style() == Field.Style.READ_ONLY) {
        at += step;
      }
      if (at < 0 || at >= end) {
        return false;
      }
      startColumn =
          at / columns != cells.row() ? -1 : startColumn < 0 ? cells.column() : startColumn;
      cells.moveTo(at / columns, at % columns, false);
    } else {
      boolean back = traversal == SWT.TRAVERSE_RETURN && startColumn >= 0;
      int step = traversal == SWT.TRAVERSE_ARROW_PREVIOUS ? -1 : 1;
      cells.moveTo(cells.row() + step, back ? startColumn : cells.column(), false);
      startColumn = -1;
    }
    view.cursorMoved();
    return true;
  }

  private void traverse(Event event) {
    if (!grid.isFocusControl()) {
      return;
    }
    boolean forwards = event.detail == SWT.TRAVERSE_TAB_NEXT;
    if (forwards || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      boolean leaves =
          (event.stateMask & SWT.CTRL) != 0 || forwards && cells.element(cells.row()).isEmpty();
      if (!leaves && advance(event.detail)) {
        event.detail = SWT.TRAVERSE_NONE;
      }
      event.doit = true;
    }
  }

  private void key(Event event) {
    boolean command = (event.stateMask & SWT.MOD1) != 0;
    boolean alt = (event.stateMask & SWT.ALT) != 0;
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    int far = command ? Short.MAX_VALUE : 1;
    event.doit = false;
    switch (event.keyCode) {
      case SWT.ARROW_UP -> go(-far, 0, shift);
      case SWT.ARROW_DOWN -> go(far, 0, shift);
      case SWT.ARROW_LEFT -> go(0, -far, shift);
      case SWT.ARROW_RIGHT -> go(0, far, shift);
      case SWT.PAGE_UP -> go(-grid.pageRows(), 0, shift);
      case SWT.PAGE_DOWN -> go(grid.pageRows(), 0, shift);
      case SWT.HOME -> go(command ? -far : 0, -Short.MAX_VALUE, shift);
      case SWT.END -> go(command ? far : 0, command ? -Short.MAX_VALUE : Short.MAX_VALUE, shift);
      case SWT.F2 -> view.openEditor();
      case SWT.CR, SWT.KEYPAD_CR -> {
        if (startColumn >= 0) {
          advance(SWT.TRAVERSE_RETURN);
        } else {
          view.openEditor();
        }
      }
      case SWT.INSERT -> actions.insert(cells.row());
      case SWT.DEL, SWT.BS -> grid.perform(EditAction.DELETE);
      default -> {
        if (event.keyCode == ' ' && shift) {
          cells.extendRows(cells.row());
          view.cursorMoved();
        } else if (command && !alt) {
          shortcut(event.keyCode);
        } else if (event.character >= ' ' && (command || !alt || SWT.MOD1 != SWT.CTRL)) {
          // Ctrl with Alt is AltGr on Windows; Alt alone makes letters only on macOS.
          view.editor().ifPresent(input -> input.type(String.valueOf(event.character)));
        } else {
          event.doit = true;
        }
      }
    }
  }

  private void shortcut(int key) {
    switch (key) {
      case 'x' -> grid.cut();
      case 'c' -> grid.copy();
      case 'v' -> grid.paste();
      case 'a' -> grid.selectAll();
      case ' ' -> view.editor().ifPresent(TextInput::offerAll);
      default -> {}
    }
  }

  private void go(int down, int across, boolean extend) {
    startColumn = -1;
    cells.moveTo(cells.row() + down, cells.column() + across, extend);
    view.cursorMoved();
  }

  private void press(Event event) {
    Point at = grid.cellAt(event.x, event.y);
    if (event.button > 3 || !view.commit()) {
      return;
    }
    grid.forceFocus();
    boolean extend = (event.stateMask & SWT.SHIFT) != 0;
    startColumn = -1;
    dragging = event.button == 1;
    if (at.x < 0 && at.y < 0) {
      grid.selectAll();
    } else if (at.y < 0) {
      cells.moveTo(view.rows().rows().size() - 1, at.x, false);
      cells.moveTo(0, at.x, true);
    } else if (event.button == 1 || !cells.selection().contains(Math.max(0, at.x), at.y)) {
      if (at.x >= 0) {
        cells.moveTo(at.y, at.x, extend);
      } else if (extend) {
        cells.extendRows(at.y);
      } else {
        cells.selectRows(at.y, at.y);
      }
    }
    view.cursorMoved();
  }

  private void drag(Event event) {
    Point at = grid.cellAt(event.x, event.y);
    if (dragging && (event.stateMask & SWT.BUTTON1) != 0 && at.y >= 0) {
      if (at.x < 0) {
        cells.extendRows(at.y);
      } else {
        cells.moveTo(at.y, at.x, true);
      }
      view.cursorMoved();
    }
  }

  private String tip(Point at) {
    if (cells.lines().isEmpty() || at.x < 0) {
      return at.y < 0
          ? ""
          : cells.lines().get(at.y).faults().stream()
              .map(Fault::text)
              .collect(Collectors.joining("\n"));
    }
    Cells.Cell cell = cells.cell(Math.max(0, at.y), at.x);
    String whole = cell.text().length() > SHORT_TEXT ? cell.text() : "";
    return at.y < 0 ? cell.field().help() : cell.fault().map(Fault::text).orElse(whole);
  }
}
