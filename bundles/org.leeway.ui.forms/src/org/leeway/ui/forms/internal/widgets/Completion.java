package org.leeway.ui.forms.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Shell;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Proposal;

/**
 * The list of proposals below a text, with the help of the marked one. It never takes the focus.
 */
final class Completion {
  private static final int MOST_LINES = 8;
  private static final int LEAST_WIDTH = 300;
  private static final int PAD = 6;

  private final StyledText text;
  private final Theme theme;
  private final Consumer<Proposal> taker;
  private Optional<Canvas> popup = Optional.empty();
  private List<Proposal> proposals = List.of();
  private int marked = -1;
  private int top;

  Completion(StyledText text, Consumer<Proposal> taker) {
    this.text = text;
    this.taker = taker;
    theme = Theme.of(text);
    text.addListener(SWT.Dispose, event -> close());
  }

  boolean isOpen() {
    return popup.isPresent();
  }

  /** The proposal that Enter would take. */
  Optional<Proposal> marked() {
    return isOpen() && marked >= 0 ? Optional.of(proposals.get(marked)) : Optional.empty();
  }

  /** Shows proposals, with the one at an index marked, or none for -1. */
  void open(List<Proposal> offered, int index) {
    if (offered.isEmpty()) {
      close();
      return;
    }
    proposals = offered;
    top = 0;
    if (popup.isEmpty()) {
      popup = Optional.of(create());
    }
    mark(index);
  }

  void move(int step) {
    mark(marked < 0 && step > 0 ? 0 : Math.floorMod(Math.max(marked, 0) + step, proposals.size()));
  }

  void close() {
    Optional<Canvas> open = popup;
    popup = Optional.empty();
    open.filter(list -> !list.isDisposed()).ifPresent(list -> list.getShell().dispose());
  }

  private Canvas create() {
    Shell shell = new Shell(text.getShell(), SWT.ON_TOP | SWT.NO_FOCUS | SWT.NO_TRIM | SWT.TOOL);
    shell.setLayout(new FillLayout());
    Canvas list =
        theme.paint(new Canvas(shell, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED), Tone.TEXT, Tone.SURFACE);
    list.addListener(SWT.Paint, event -> paint(event.gc, list.getClientArea()));
    list.addListener(
        SWT.MouseDown,
        event -> {
          int line = event.y / lineHeight();
          if (line < lines()) {
            Proposal picked = proposals.get(top + line);
            text.getDisplay()
                .asyncExec(
                    () -> {
                      if (!text.isDisposed() && isOpen()) {
                        taker.accept(picked);
                      }
                    });
          }
        });
    list.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          top =
              Math.max(0, Math.min(proposals.size() - lines(), top - Integer.signum(event.count)));
          list.redraw();
        });
    return list;
  }

  private void mark(int index) {
    marked = index;
    top = Math.max(Math.min(top, Math.max(index, 0)), index - lines() + 1);
    Canvas list = popup.orElseThrow();
    int width = Math.max(LEAST_WIDTH, Math.min(text.getSize().x, 2 * LEAST_WIDTH));
    TextLayout help = help(width);
    int height =
        lines() * lineHeight() + (help.getText().isEmpty() ? 1 : help.getBounds().height + 2 * PAD);
    help.dispose();
    Point corner = text.toDisplay(-1, text.getSize().y + 1);
    Rectangle screen = text.getMonitor().getClientArea();
    boolean fitsBelow = corner.y + height <= screen.y + screen.height;
    int y = fitsBelow ? corner.y : corner.y - text.getSize().y - 2 - height;
    list.getShell()
        .setBounds(Math.min(corner.x, screen.x + screen.width - width), y, width, height);
    list.getShell().setVisible(true);
    list.redraw();
  }

  private void paint(GC gc, Rectangle area) {
    int height = lineHeight();
    for (int line = 0; line < lines(); line++) {
      Proposal proposal = proposals.get(top + line);
      gc.setBackground(theme.color(top + line == marked ? Tone.SELECTION : Tone.SURFACE));
      gc.fillRectangle(0, line * height, area.width, height);
      gc.setFont(text.getFont());
      gc.setForeground(theme.color(Tone.TEXT));
      gc.drawString(proposal.label(), PAD, line * height + PAD / 2, true);
      gc.setFont(theme.font(0.92, SWT.NORMAL));
      gc.setForeground(theme.color(Tone.MUTED));
      int more = proposals.size() - top - lines();
      String kind = line == lines() - 1 && more > 0 ? "+" + more + " more" : proposal.kind();
      gc.drawString(
          kind, area.width - PAD - gc.stringExtent(kind).x, line * height + PAD / 2, true);
    }
    gc.setBackground(theme.color(Tone.CANVAS));
    gc.fillRectangle(0, lines() * height, area.width, area.height);
    TextLayout help = help(area.width);
    help.draw(gc, PAD, lines() * height + PAD);
    help.dispose();
    gc.setForeground(theme.color(Tone.BORDER));
    gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
  }

  private TextLayout help(int width) {
    TextLayout layout = new TextLayout(text.getDisplay());
    layout.setFont(theme.font(0.92, SWT.NORMAL));
    layout.setWidth(Math.max(1, width - 2 * PAD));
    String help = proposals.get(Math.max(marked, 0)).help();
    layout.setText(help.length() > 500 ? help.substring(0, 500) + "…" : help);
    return layout;
  }

  private int lines() {
    return Math.min(MOST_LINES, proposals.size());
  }

  private int lineHeight() {
    return text.getLineHeight() + PAD;
  }
}
