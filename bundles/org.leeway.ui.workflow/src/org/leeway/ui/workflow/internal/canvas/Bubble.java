package org.leeway.ui.workflow.internal.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.leeway.diagram.internal.scene.Spot;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;

/**
 * A message beside a point of the diagram, in letters that do not zoom.
 *
 * @param refusal whether it says why something is not allowed
 */
public record Bubble(String text, Spot at, boolean refusal) {
  private static final int WIDEST = 340;
  private static final int PADDING = 8;
  private static final int OFFSET = 18;

  void paint(GC gc, Point pointer, Rectangle area, Theme theme) {
    TextLayout lines = new TextLayout(gc.getDevice());
    lines.setFont(theme.font(1, SWT.NORMAL));
    lines.setText(text);
    int room = Math.max(1, Math.min(WIDEST, area.width - 4 * PADDING));
    if (lines.getBounds().width > room) {
      lines.setWidth(room);
    }
    int width = lines.getBounds().width + 2 * PADDING;
    int height = lines.getBounds().height + 2 * PADDING;
    int x = Math.max(0, Math.min(pointer.x + OFFSET / 2, area.width - width - PADDING));
    boolean below = pointer.y + OFFSET + height < area.height;
    int y = Math.max(0, below ? pointer.y + OFFSET : pointer.y - OFFSET - height);
    gc.setLineAttributes(new LineAttributes(1));
    gc.setBackground(theme.color(refusal ? Tone.ERROR_BACKGROUND : Tone.SELECTION));
    gc.setForeground(theme.color(refusal ? Tone.ERROR : Tone.ACCENT));
    gc.fillRoundRectangle(x, y, width, height, PADDING, PADDING);
    gc.drawRoundRectangle(x, y, width, height, PADDING, PADDING);
    gc.setForeground(theme.color(Tone.TEXT));
    lines.draw(gc, x + PADDING, y + PADDING);
    lines.dispose();
  }
}
