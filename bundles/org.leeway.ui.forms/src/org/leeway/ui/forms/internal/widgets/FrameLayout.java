package org.leeway.ui.forms.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;

/** Leaves a line of its parent free around a text, whose height it gives for the width it gets. */
@NonNullByDefault({})
final class FrameLayout extends Layout {
  private final StyledText text;

  FrameLayout(StyledText text) {
    this.text = text;
  }

  @Override
  protected Point computeSize(Composite frame, int widthHint, int heightHint, boolean flush) {
    // The text wraps within its margins, but takes a hint as the width without them.
    int around = 2 + text.getLeftMargin() + text.getRightMargin();
    int hint = widthHint == SWT.DEFAULT ? SWT.DEFAULT : Math.max(1, widthHint - around);
    Point size = text.computeSize(hint, SWT.DEFAULT);
    return new Point(widthHint == SWT.DEFAULT ? size.x + 2 : widthHint, size.y + 2);
  }

  @Override
  protected void layout(Composite frame, boolean flush) {
    Rectangle area = frame.getClientArea();
    text.setBounds(1, 1, Math.max(0, area.width - 2), Math.max(0, area.height - 2));
  }
}
