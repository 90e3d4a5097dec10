package org.leeway.ui.git.internal;

import java.util.List;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Plain tables whose columns share the width. */
final class Tables {
  private static final int NARROWEST = 40;

  private Tables() {}

  /** A table in a composite of its own, which is what takes the layout data. */
  static Table create(Composite parent, int style, List<String> headings, int... weights) {
    Composite holder = new Composite(parent, SWT.NONE);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    Table table = new Table(holder, style | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (int at = 0; at < weights.length; at++) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(headings.get(at));
      layout.setColumnData(column, new ColumnWeightData(weights[at], NARROWEST));
    }
    return table;
  }

  static TableItem row(Table table, String... cells) {
    TableItem row = new TableItem(table, SWT.NONE);
    row.setText(cells);
    return row;
  }
}
