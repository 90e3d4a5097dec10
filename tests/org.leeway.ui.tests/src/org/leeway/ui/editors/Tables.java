package org.leeway.ui.editors;

import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;

/** Works the tables of the model editors, which are drawn rather than made of widgets. */
final class Tables {
  private Tables() {}

  /** Clicks a cell of the table of such rows as "variable". */
  static void click(Control root, String noun, int row, int column) {
    Control table = find(root, noun);
    Ui.settle();
    Mouse.scrollTo(table);
    Rectangle cell = (Rectangle) call(table, "bounds", row, column);
    Mouse.click(Mouse.at(table, cell.x + cell.width / 2, cell.y + cell.height / 2));
  }

  static String text(Control root, String noun, int row, int column) {
    Ui.settle();
    return (String) call(find(root, noun), "text", row, column);
  }

  /** Types texts with Tab between them, and Enter at the end. */
  static void typeRow(String... cells) {
    for (int at = 0; at < cells.length; at++) {
      Keys.type(cells[at]);
      Keys.press(at == cells.length - 1 ? "Return" : "Tab");
    }
  }

  static void paste(String text) {
    Ui.run(
        () -> {
          Clipboard clipboard = new Clipboard(Ui.display());
          clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
        });
    Keys.press("ctrl+v");
  }

  static String clipboard() {
    Clipboard clipboard = new Clipboard(Ui.display());
    try {
      return String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
    } finally {
      clipboard.dispose();
    }
  }

  /** The selected text of the field that has the focus. */
  static String selectedText() {
    return Ui.display().getFocusControl() instanceof StyledText text ? text.getSelectionText() : "";
  }

  private static Control find(Control root, String noun) {
    return Find.control(
        root, Canvas.class, each -> ("Table of " + noun).equals(each.getData("org.leeway.label")));
  }

  /** The forms' bundle lies above this one, so its classes cannot be named here. */
  private static Object call(Control table, String method, int row, int column) {
    return Ui.get(
        () -> table.getClass().getMethod(method, int.class, int.class).invoke(table, row, column));
  }
}
