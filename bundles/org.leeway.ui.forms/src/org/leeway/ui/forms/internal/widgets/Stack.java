package org.leeway.ui.forms.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Lays controls out one below the other at full width, leaving out the hidden ones. */
@NonNullByDefault({})
final class Stack extends Layout {
  private static final int USUAL_WIDTH = 320;
  private static final int LEAST_WIDTH = 64;

  private final int margin;
  private final int gap;

  Stack(int margin, int gap) {
    this.margin = margin;
    this.gap = gap;
  }

  @Override
  protected Point computeSize(Composite parent, int widthHint, int heightHint, boolean flush) {
    int width = widthHint == SWT.DEFAULT ? USUAL_WIDTH : widthHint;
    return new Point(width, arrange(parent, width, false));
  }

  @Override
  protected void layout(Composite parent, boolean flush) {
    // Before a page has its size, GTK would complain of controls that are too narrow.
    if (parent.getClientArea().width > LEAST_WIDTH) {
      arrange(parent, parent.getClientArea().width, true);
    }
  }

  private int arrange(Composite parent, int width, boolean move) {
    int inner = Math.max(1, width - 2 * margin);
    int y = 0;
    for (Control child : parent.getChildren()) {
      if (child.getVisible()) {
        int height = child.computeSize(inner, SWT.DEFAULT).y;
        y += y > 0 ? gap : 0;
        if (move) {
          child.setBounds(margin, margin + y, inner, height);
        }
        y += height;
      }
    }
    return y + 2 * margin;
  }
}
