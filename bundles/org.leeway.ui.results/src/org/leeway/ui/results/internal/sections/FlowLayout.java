package org.leeway.ui.results.internal.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Sets controls one below the other, and side by side where they ask to and there is room. */
final class FlowLayout extends Layout {
  /** The layout data of a control that can share a row if it gets this width. */
  record Sharing(int width) {}

  private static final int MARGIN = 12;
  private static final int ROW_GAP = 12;
  private static final int COLUMN_GAP = 24;

  private final int narrowestColumn;

  FlowLayout(int narrowestColumn) {
    this.narrowestColumn = narrowestColumn;
  }

  @Override
  @NonNullByDefault({})
  protected Point computeSize(Composite parent, int widthHint, int heightHint, boolean flush) {
    int width = widthHint == SWT.DEFAULT ? narrowestColumn : widthHint;
    return new Point(width, arrange(parent, width, false));
  }

  @Override
  @NonNullByDefault({})
  protected void layout(Composite parent, boolean flush) {
    arrange(parent, parent.getClientArea().width, true);
  }

  private int arrange(Composite parent, int outerWidth, boolean move) {
    int inner = Math.max(outerWidth - 2 * MARGIN, 1);
    int columns = Math.max(1, (inner + COLUMN_GAP) / (narrowestColumn + COLUMN_GAP));
    int pitch = (inner + COLUMN_GAP) / columns;
    int top = MARGIN;
    int bottom = top - ROW_GAP;
    int column = 0;
    for (Control child : parent.getChildren()) {
      int span =
          child.getLayoutData() instanceof Sharing sharing
              ? Math.min(columns, (sharing.width() + COLUMN_GAP - 1) / pitch + 1)
              : columns;
      if (column + span > columns) {
        column = 0;
        top = bottom + ROW_GAP;
      }
      int width = span * pitch - COLUMN_GAP;
      int height = child.computeSize(width, SWT.DEFAULT).y;
      if (move) {
        child.setBounds(MARGIN + column * pitch, top, width, height);
      }
      bottom = Math.max(bottom, top + height);
      column += span;
    }
    return bottom + MARGIN;
  }
}
