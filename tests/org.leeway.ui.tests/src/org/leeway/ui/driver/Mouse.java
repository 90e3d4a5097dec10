package org.leeway.ui.driver;

import java.time.Instant;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** The real mouse. Points are on the screen; {@link #at} makes them. */
public final class Mouse {
  private static final int DRAG_STEPS = 6;

  private static Instant lastClick = Instant.MIN;
  private static Point lastPlace = new Point(-1, -1);

  private Mouse() {}

  /** A point of a control. Its window gets the keyboard, as a window manager would see to. */
  public static Point at(Control control, int x, int y) {
    Keys.activate(Ui.get(control::getShell));
    return Ui.get(() -> control.toDisplay(x, y));
  }

  /** The middle of a control, a tool item, a tab, or a row of a table or tree. */
  public static Point at(Widget widget) {
    if (widget instanceof Link link) {
      scrollTo(link);
      return at(link, 12, Ui.get(link::getSize).y / 2);
    } else if (widget instanceof Control control) {
      Point size = Ui.get(control::getSize);
      return at(control, size.x / 2, size.y / 2);
    } else if (widget instanceof ToolItem item) {
      return middle(Ui.get(item::getParent), Ui.get(item::getBounds));
    } else if (widget instanceof CTabItem item) {
      return middle(Ui.get(item::getParent), Ui.get(item::getBounds));
    } else if (widget instanceof TreeItem item) {
      return middle(Ui.get(item::getParent), Ui.get(item::getBounds));
    }
    return at((TableItem) widget, 0);
  }

  /** The middle of a table's cell. */
  public static Point at(TableItem row, int column) {
    return middle(Ui.get(row::getParent), Ui.get(() -> row.getBounds(column)));
  }

  /** Scrolls the page of a control so that the control is in view. */
  public static void scrollTo(Control control) {
    Ui.run(
        () -> {
          for (Control at = control; at != null; at = at.getParent()) {
            if (at instanceof ScrolledComposite page) {
              page.showControl(control);
            }
          }
        });
    Ui.settle();
  }

  private static Point middle(Control parent, Rectangle bounds) {
    return at(parent, bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
  }

  /** Moves the pointer. */
  public static void moveTo(Point point) {
    Ui.xdotool("mousemove", point.x, point.y);
  }

  /** Clicks a widget's middle. */
  public static void click(Widget widget) {
    click(at(widget));
  }

  /** Clicks once. */
  public static void click(Point point) {
    approach(point);
    Ui.xdotool("mousedown", 1, "mouseup", 1);
    lastClick = Instant.now();
  }

  /** Clicks with a key held, such as {@code ctrl} or {@code shift}. */
  public static void click(Point point, String key) {
    Keys.holding(key, () -> click(point));
  }

  /** Clicks twice. */
  public static void doubleClick(Point point) {
    approach(point);
    Ui.xdotool("mousedown", 1, "mouseup", 1, "mousedown", 1, "mouseup", 1);
    lastClick = Instant.now();
  }

  /** Clicks the right button. */
  public static void rightClick(Point point) {
    approach(point);
    Ui.xdotool("mousedown", 3, "mouseup", 3);
  }

  /** Turns the wheel; up if the count is positive. */
  public static void wheel(Point point, int notches) {
    moveTo(point);
    Ui.xdotool("click", "--repeat", Math.abs(notches), "--delay", 1, notches > 0 ? 4 : 5);
  }

  /** Drags with the left button. */
  public static void drag(Point from, Point to) {
    drag(from, to, () -> {});
  }

  /** Drags, and runs a check on the test's thread before letting go. */
  public static void drag(Point from, Point to, Runnable beforeRelease) {
    approach(from);
    Ui.xdotool("mousedown", 1);
    try {
      for (int step = 1; step <= DRAG_STEPS; step++) {
        moveTo(
            new Point(
                from.x + (to.x - from.x) * step / DRAG_STEPS,
                from.y + (to.y - from.y) * step / DRAG_STEPS));
      }
      beforeRelease.run();
    } finally {
      Ui.xdotool("mouseup", 1);
    }
  }

  /** Two clicks on one spot must not pass for a double click. */
  private static void approach(Point point) {
    moveTo(point);
    if (Math.abs(point.x - lastPlace.x) + Math.abs(point.y - lastPlace.y) < 16) {
      Ui.waitUntil(
          "the time of a double click to pass",
          () -> Instant.now().isAfter(lastClick.plusMillis(Ui.display().getDoubleClickTime())));
    }
    lastPlace = point;
  }
}
