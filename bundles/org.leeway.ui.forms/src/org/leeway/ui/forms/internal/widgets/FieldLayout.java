package org.leeway.ui.forms.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Puts a field's label, input and note side by side as far as the width allows. */
@NonNullByDefault({})
final class FieldLayout extends Layout {
  private static final int GAP = 10;
  private static final int LABEL_DROP = 5;

  private final Control label;
  private final Control input;
  private final Control note;
  private final boolean shortInput;

  /** The height of a line of text, so that the widths follow the font. */
  private final int em;

  FieldLayout(Control label, Control input, Control note, boolean shortInput) {
    this.label = label;
    this.input = input;
    this.note = note;
    this.shortInput = shortInput;
    em = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
  }

  @Override
  protected Point computeSize(Composite parent, int widthHint, int heightHint, boolean flush) {
    int width = widthHint == SWT.DEFAULT ? 20 * em : widthHint;
    return new Point(width, arrange(width, false));
  }

  @Override
  protected void layout(Composite parent, boolean flush) {
    arrange(parent.getClientArea().width, true);
  }

  private int arrange(int width, boolean move) {
    if (width < 22 * em) {
      int belowLabel = place(label, 0, 0, width, move) + 2;
      return place(note, 0, place(input, 0, belowLabel, width, move) + 2, width, move);
    }
    int left = (width < 36 * em ? 10 : 12) * em;
    int labelEnd = place(label, 0, LABEL_DROP, left - GAP, move);
    int inputWidth = Math.min(width - left, shortInput ? 11 * em : 44 * em);
    int inputEnd = place(input, left, 0, inputWidth, move);
    int right = left + inputWidth + GAP;
    int noteEnd =
        shortInput && width - right >= 13 * em
            ? place(note, right, LABEL_DROP, width - right, move)
            : place(note, left, inputEnd + 2, width - left, move);
    return Math.max(labelEnd, Math.max(inputEnd, noteEnd));
  }

  /** Gives the lower edge. */
  private static int place(Control control, int x, int y, int width, boolean move) {
    int height = control.getVisible() ? control.computeSize(Math.max(1, width), SWT.DEFAULT).y : 0;
    if (move) {
      control.setBounds(x, y, width, height);
    }
    return y + height;
  }
}
