package org.leeway.ui.forms.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.leeway.ui.editing.EditAction;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.tables.Column;
import org.leeway.ui.forms.internal.widgets.Cells.Cell;
import org.leeway.ui.forms.internal.widgets.Cells.Line;

/**
 * Draws and scrolls the cells of a table. SWT's own table has no cell cursor and no ranges, which
 * typing and pasting as in a spreadsheet need.
 */
public final class Grid extends Canvas {
  private static final int PAD = 6;
  private static final int LEAST_LINES = 5;

  /** The lines that a heading, the header, the buttons and a message take. */
  private static final int LINES_AROUND = 8;

  private static final int WIDE_COLUMN = 18;
  private static final int LONGEST_CELL = 40;

  private final Cells cells;
  private final String invitation;
  private final Theme theme;
  private final int lineHeight;
  private final int charWidth;
  private Consumer<EditAction> actions = action -> {};
  private int[] least = {};
  private int[] wanted = {};
  private int[] edges = {0};

  Grid(Composite parent, Cells cells, String invitation) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    this.cells = cells;
    this.invitation = invitation;
    theme = Theme.of(parent);
    theme.paint(this, Tone.TEXT, Tone.BACKGROUND);
    // A bar that hides itself would not tell that there are more columns.
    setScrollbarsMode(SWT.NONE);
    setFont(theme.font(1, SWT.NORMAL));
    GC gc = new GC(this);
    lineHeight = gc.stringExtent("0").y + PAD + 2;
    charWidth = gc.stringExtent("0").x;
    gc.dispose();
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> fit());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.MouseVerticalWheel, this::wheel);
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
  }

  /** Does what an item of the Edit menu says. */
  public void perform(EditAction action) {
    actions.accept(action);
  }

  /** The workbench calls this, and the next three, by name on the control that has the focus. */
  public void cut() {
    perform(EditAction.CUT);
  }

  public void copy() {
    perform(EditAction.COPY);
  }

  public void paste() {
    perform(EditAction.PASTE);
  }

  public void selectAll() {
    perform(EditAction.SELECT_ALL);
  }

  /** The text in a cell. */
  public String text(int row, int column) {
    return cells.cell(row, column).text();
  }

  /** Where a cell is drawn now. */
  public Rectangle bounds(int row, int column) {
    return new Rectangle(
        edges[column] - (edges[column] < pinned() ? 0 : getHorizontalBar().getSelection()),
        headerHeight() + (row - getVerticalBar().getSelection()) * lineHeight,
        edges[column + 1] - edges[column],
        lineHeight);
  }

  @Override
  @NonNullByDefault({})
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int needed = gutter() + Arrays.stream(least).sum();
    int width = widthHint == SWT.DEFAULT ? needed : widthHint;
    int room = width - (cells.lines().size() > mostLines() ? barSize() : 0);
    int bar = needed > room ? barSize() : 0;
    return new Point(
        width, headerHeight() + Math.min(mostLines(), cells.lines().size()) * lineHeight + 1 + bar);
  }

  void onAction(Consumer<EditAction> handler) {
    actions = handler;
  }

  /** The column, as x, and the row, as y, at a point; -1 in the row numbers and the header. */
  Point cellAt(int x, int y) {
    int column = -1;
    int unscrolled = x + (x < pinned() ? 0 : getHorizontalBar().getSelection());
    while (column + 2 < edges.length && edges[column + 1] <= unscrolled) {
      column++;
    }
    int row = (y - headerHeight()) / lineHeight + getVerticalBar().getSelection();
    return new Point(column, y < headerHeight() ? -1 : Math.min(row, cells.lines().size() - 1));
  }

  int pageRows() {
    return Math.max(1, (getClientArea().height - headerHeight()) / lineHeight);
  }

  /** Takes in new content. */
  void measure() {
    setToolTipText(null);

    GC gc = new GC(this);
    least = new int[cells.columns().size()];
    wanted = new int[least.length];
    for (int at = 0; at < least.length; at++) {
      Column column = cells.columns().get(at);
      String longest = "";
      for (Line line : cells.lines()) {
        String text = shown(line.cells().get(at), column);
        longest = text.length() > longest.length() ? text : longest;
      }
      gc.setFont(headerFont());
      int header =
          headerLines(column).stream().mapToInt(each -> gc.stringExtent(each).x).max().orElse(0);
      gc.setFont(getFont());
      int content = Math.min(gc.stringExtent(longest).x + 2, LONGEST_CELL * charWidth);
      int floor = Math.max(header, column.width() * charWidth);
      wanted[at] = Math.max(floor, content) + 2 * PAD;
      least[at] =
          column.width() >= WIDE_COLUMN ? header + 2 * PAD + (floor - header) / 2 : wanted[at];
    }
    gc.dispose();
    fit();
    if (getSize().y != computeSize(getSize().x, SWT.DEFAULT).y) {
      FormPage.reflow(this);
    }
  }

  /** Scrolls the table and its page to the cursor. */
  void showCursor() {
    FormPage.scrollTo(
        this,
        () -> {
          ScrollBar down = getVerticalBar();
          down.setSelection(
              Math.min(cells.row(), Math.max(down.getSelection(), cells.row() - pageRows() + 1)));
          ScrollBar across = getHorizontalBar();
          int right = edges[cells.column() + 1] - getClientArea().width;
          across.setSelection(
              Math.min(
                  Math.max(0, edges[cells.column()] - pinned()),
                  Math.max(across.getSelection(), right)));
          return bounds(cells.row(), cells.column());
        });
    redraw();
  }

  /** A wheel that cannot move the rows any further moves the page. */
  private void wheel(Event event) {
    ScrollBar bar = getVerticalBar();
    int end = event.count > 0 ? bar.getMinimum() : bar.getMaximum() - bar.getThumb();
    if (bar.getSelection() == end && (event.stateMask & SWT.SHIFT) == 0) {
      event.doit = false;
      FormPage.scrollBy(this, -event.count * lineHeight);
    }
  }

  /** Columns of running text give and take the room that is short or spare. */
  private void fit() {
    int spare = getClientArea().width - gutter() - Arrays.stream(wanted).sum();
    int slack = Arrays.stream(wanted).sum() - Arrays.stream(least).sum();
    long wide = cells.columns().stream().filter(column -> column.width() >= WIDE_COLUMN).count();
    edges = new int[wanted.length + 1];
    edges[0] = gutter();
    for (int at = 0; at < wanted.length; at++) {
      int share =
          wide == 0
              ? Math.min(spare / wanted.length, 3 * charWidth)
              : cells.columns().get(at).width() >= WIDE_COLUMN ? (int) (spare / wide) : 0;
      int cut =
          (int) Math.ceil((wanted[at] - least[at]) * Math.min(1, -spare / Math.max(1.0, slack)));
      edges[at + 1] = edges[at] + wanted[at] + (spare >= 0 ? share : -cut);
    }
    range(
        getHorizontalBar(),
        edges[wanted.length],
        getSize().x == 0 ? Integer.MAX_VALUE : getClientArea().width,
        4 * charWidth);
    range(
        getVerticalBar(),
        cells.lines().size(),
        Math.max(pageRows(), Math.min(mostLines(), cells.lines().size())),
        1);
    redraw();
  }

  private static void range(ScrollBar bar, int total, int page, int step) {
    int thumb = Math.max(1, Math.min(page, total));
    bar.setValues(
        Math.max(0, Math.min(bar.getSelection(), total - thumb)),
        0,
        Math.max(1, total),
        thumb,
        step,
        thumb);
    if (bar.getVisible() != total > page) {
      bar.setVisible(total > page);
    }
  }

  private void paint(GC gc) {
    int width = Math.min(getClientArea().width, edges[edges.length - 1]);
    int first = getVerticalBar().getSelection();
    int last = Math.min(cells.lines().size(), first + pageRows());
    int height = headerHeight() + (last - first) * lineHeight;
    for (int row = first; row < last; row++) {
      // From the right, so that the first column covers those that have scrolled under it.
      for (int column = wanted.length - 1; column >= 0; column--) {
        paintCell(gc, row, column);
      }
    }
    gc.setBackground(theme.color(Tone.CANVAS));

    gc.setFont(headerFont());
    for (int column = wanted.length - 1; column >= 0; column--) {
      gc.fillRectangle(bounds(0, column).x, 0, bounds(0, column).width, headerHeight());
      List<String> words = headerLines(cells.columns().get(column));
      for (int line = 0; line < words.size(); line++) {
        gc.setForeground(theme.color(Tone.MUTED));
        gc.drawString(
            words.get(line), bounds(0, column).x + PAD, 4 + line * (lineHeight - PAD - 2), true);
      }
    }
    gc.fillRectangle(0, 0, gutter(), height);
    gc.setFont(getFont());
    for (int row = first; row < last; row++) {
      Line line = cells.lines().get(row);
      String number = line.element().isPresent() ? String.valueOf(row + 1) : "+";
      boolean current = row == cells.row();
      Rectangle box = new Rectangle(0, bounds(row, 0).y, gutter(), lineHeight);
      fill(gc, box, line.faults().stream().findFirst(), current ? Tone.SELECTION : Tone.CANVAS);
      gc.setForeground(theme.color(current ? Tone.TEXT : Tone.MUTED));
      gc.drawString(number, gutter() - PAD - gc.stringExtent(number).x, box.y + 4, true);
    }
    gc.setForeground(theme.color(Tone.BORDER));
    gc.drawLine(0, headerHeight() - 1, width - 1, headerHeight() - 1);
    gc.drawRectangle(0, 0, width - 1, height);
    if (getHorizontalBar().getSelection() > 0) {
      gc.drawLine(pinned() - 1, 0, pinned() - 1, height);
    }
    if (isFocusControl() && cells.row() >= first && cells.row() < last) {
      Rectangle cursor = bounds(cells.row(), cells.column());
      gc.setForeground(theme.color(Tone.ACCENT));
      gc.setLineWidth(2);
      gc.drawRectangle(cursor.x + 1, cursor.y + 1, cursor.width - 2, cursor.height - 2);
    }
  }

  private void paintCell(GC gc, int row, int column) {
    Rectangle box = bounds(row, column);
    if (box.x > getClientArea().width || box.x + box.width < 0) {
      return;
    }
    Cell cell = cells.cell(row, column);
    boolean readOnly = cell.field().style() == Field.Style.READ_ONLY;
    Rectangle range = cells.selection();
    boolean selected = range.width * range.height > 1 && range.contains(column, row);
    fill(gc, box, cell.fault(), readOnly ? Tone.CANVAS : Tone.SURFACE);
    if (selected) {
      fill(gc, box, Optional.empty(), Tone.SELECTION);
    }
    gc.setForeground(theme.color(Tone.GRID));
    gc.drawRectangle(box.x - 1, box.y - 1, box.width, box.height);
    boolean blankRow = cells.element(row).isEmpty();
    String text =
        !blankRow ? shown(cell, cells.columns().get(column)) : column == 0 ? invitation : "";
    gc.setFont(cell.text().isEmpty() ? theme.font(1, SWT.ITALIC) : getFont());
    gc.setForeground(theme.color(cell.text().isEmpty() ? Tone.MUTED : Tone.TEXT));
    while (text.length() > 1 && gc.stringExtent(text).x > box.width - PAD - 2) {
      text = text.substring(0, text.length() - 2) + "…";
    }
    gc.drawString(text, box.x + PAD, box.y + 4, true);
  }

  /** A fault shows by a corner mark as well as by colour. */
  private void fill(GC gc, Rectangle box, Optional<Fault> fault, Tone otherwise) {
    boolean error = fault.filter(Fault::isError).isPresent();
    gc.setBackground(
        theme.color(
            fault.isEmpty() ? otherwise : error ? Tone.ERROR_BACKGROUND : Tone.WARNING_BACKGROUND));
    gc.fillRectangle(box);
    if (fault.isPresent()) {
      int right = box.x + box.width - 1;
      gc.setBackground(theme.color(error ? Tone.ERROR : Tone.WARNING));
      gc.fillPolygon(new int[] {right - 7, box.y, right, box.y, right, box.y + 7});
    }
  }

  private static String shown(Cell cell, Column column) {
    String text =
        column.underHeader(cell.text().isEmpty() ? cell.field().defaultText() : cell.text());
    return (text.length() > 3 * LONGEST_CELL ? text.substring(0, 3 * LONGEST_CELL) + "…" : text)
        .replace('\n', ' ');
  }

  /** A header is broken where its two lines come out most even. */
  private static List<String> headerLines(Column column) {
    String header = column.header();
    int best = -1;
    for (int at = header.indexOf(' '); at >= 0; at = header.indexOf(' ', at + 1)) {
      best =
          best < 0 || Math.abs(2 * at - header.length()) < Math.abs(2 * best - header.length())
              ? at
              : best;
    }
    return best < 0 || header.length() <= column.width()
        ? List.of(header)
        : List.of(header.substring(0, best), header.substring(best + 1));
  }

  /** A long table scrolls by itself, so that its header and its message stay in view. */
  private int mostLines() {
    return Math.max(LEAST_LINES, FormPage.viewHeight(this) / lineHeight - LINES_AROUND);
  }

  private int barSize() {
    return Math.max(2 * PAD + 3, getHorizontalBar().getSize().y);
  }

  private Font headerFont() {
    return theme.font(0.92, SWT.BOLD);
  }

  private int headerHeight() {
    boolean twoLines = cells.columns().stream().anyMatch(column -> headerLines(column).size() > 1);
    return twoLines ? 2 * lineHeight - PAD - 2 : lineHeight;
  }

  /** The width of what does not scroll sideways: the row numbers, and the names if they fit. */
  private int pinned() {
    return edges.length > 1 && 3 * edges[1] < getClientArea().width ? edges[1] : gutter();
  }

  private int gutter() {
    return Math.max(2, String.valueOf(cells.lines().size()).length()) * charWidth + 2 * PAD;
  }
}
