package org.leeway.ui.results.internal.sections;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Table;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.results.internal.Exports;

/** A table that can be copied and exported. Rows are made as they are scrolled to. */
public final class TableSection {
  private static final int MOST_ROWS_IN_SIGHT = 40;
  private static final int ROWS_MEASURED = 200;
  private static final int WIDEST_IN_CHARACTERS = 90;
  private static final int PADDING = 22;
  private static final int FIRST_SIZE = 200;

  private final Table table;
  private final org.eclipse.swt.widgets.Table grid;

  TableSection(Composite parent, Table table) {
    this.table = table;
    Composite section = Parts.box(parent, 1);
    Link link = Parts.heading(section, table.title(), "Export");
    grid =
        new org.eclipse.swt.widgets.Table(
            section, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.BORDER);
    Theme theme = Theme.of(parent);
    theme.paint(grid, Tone.TEXT, Tone.BACKGROUND);
    grid.setHeaderBackground(theme.color(Tone.CANVAS));
    grid.setHeaderForeground(theme.color(Tone.TEXT));
    grid.setHeaderVisible(true);
    // GTK complains of columns in a table that has no size yet.
    grid.setSize(FIRST_SIZE, FIRST_SIZE);
    int width = addColumns();
    grid.addListener(SWT.SetData, this::fill);
    grid.addListener(SWT.MouseHover, this::explain);
    grid.setItemCount(table.rows().size());
    GridDataFactory.fillDefaults().grab(true, false).hint(1, height()).applyTo(grid);
    section.setLayoutData(new FlowLayout.Sharing(width));
    int rows = table.rows().size();
    String more = rows > MOST_ROWS_IN_SIGHT ? "Scroll the table for all " + rows + " rows. " : "";
    Parts.note(section, more + table.note());

    Menu menu = new Menu(grid);
    Parts.item(menu, "Export as CS&V...", () -> Exports.saveCsv(grid, table));
    Parts.item(menu, "Copy &Table", () -> Exports.copy(grid, table));
    Parts.item(menu, "&Copy Selected Rows", this::copy);
    menu.addListener(SWT.Show, event -> menu.getItem(2).setEnabled(grid.getSelectionCount() > 0));
    grid.setMenu(menu);
    Parts.opensMenu(link, grid);
  }

  /** Calls back with the index of a row that is double-clicked or entered. */
  public void onOpen(IntConsumer listener) {
    grid.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item instanceof TableItem item) {
            listener.accept(grid.indexOf(item));
          }
        });
  }

  boolean hasFocus() {
    return !grid.isDisposed() && grid.isFocusControl();
  }

  void selectAll() {
    grid.selectAll();
  }

  /** Copies the selected rows, or all if none is, under their headings. */
  void copy() {
    Table.Builder chosen = Table.builder(table.title(), table.headings());
    Arrays.stream(grid.getSelectionIndices())
        .sorted()
        .forEach(row -> chosen.row(table.rows().get(row)));
    Exports.copy(grid, grid.getSelectionCount() == 0 ? table : chosen.build());
  }

  private int addColumns() {
    GC measure = new GC(grid);
    int widest = (int) (WIDEST_IN_CHARACTERS * measure.getFontMetrics().getAverageCharacterWidth());
    int total = 0;
    for (int index = 0; index < table.headings().size(); index++) {
      String heading = table.headings().get(index);
      measure.setFont(Theme.of(grid).font(1, SWT.BOLD));
      int width = measure.stringExtent(heading).x;
      measure.setFont(grid.getFont());
      for (List<Cell> row : table.rows().subList(0, Math.min(table.rows().size(), ROWS_MEASURED))) {
        width = Math.max(width, measure.stringExtent(oneLine(row.get(index))).x);
      }
      TableColumn column = new TableColumn(grid, table.isNumeric(index) ? SWT.RIGHT : SWT.LEFT);
      column.setText(LegacyActionTools.escapeMnemonics(heading));
      column.setWidth(Math.min(width, widest) + PADDING);
      total += Math.min(width, widest) + PADDING;
    }
    measure.dispose();
    // GTK stretches the last column, which would carry its numbers far from the others.
    new TableColumn(grid, SWT.NONE).setWidth(PADDING);
    return total + PADDING;
  }

  private int height() {
    int rows = Math.max(1, Math.min(table.rows().size(), MOST_ROWS_IN_SIGHT));
    return grid.getHeaderHeight() + rows * grid.getItemHeight();
  }

  private void fill(Event event) {
    ((TableItem) event.item)
        .setText(
            table.rows().get(event.index).stream()
                .map(TableSection::oneLine)
                .toArray(String[]::new));
  }

  /** Shows in full a text that its cell may have cut. */
  private void explain(Event event) {
    TableItem item = grid.getItem(new Point(event.x, event.y));
    String text = "";
    for (int column = 0; item != null && column < table.headings().size(); column++) {
      if (item.getBounds(column).contains(event.x, event.y)) {
        text = table.rows().get(grid.indexOf(item)).get(column).text();
      }
    }
    boolean cut = text.length() > WIDEST_IN_CHARACTERS / 2;
    grid.setToolTipText(cut ? LegacyActionTools.escapeMnemonics(text) : null);
  }

  private static String oneLine(Cell cell) {
    return cell.text().replaceAll("\\R", " ");
  }
}
