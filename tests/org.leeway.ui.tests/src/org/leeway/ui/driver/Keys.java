package org.leeway.ui.driver;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** The real keyboard. It types into the window that was last clicked or found as a dialog. */
public final class Keys {
  private Keys() {}

  /**
   * Presses keys in turn, by their X names: {@code Return}, {@code Tab}, {@code ctrl+z}, {@code
   * F2}.
   */
  public static void press(String... keys) {
    for (String key : keys) {
      Ui.xdotool("key", "--delay", 0, key);
    }
  }

  /** Types a text. */
  public static void type(String text) {
    Ui.xdotool("type", "--delay", 4, "--", text);
  }

  /** Clicks a field and types over what it holds. */
  public static void replace(Control field, String text) {
    Mouse.click(field);
    press("ctrl+a");
    type(text);
  }

  /** Holds a key down during an action. */
  public static void holding(String key, Runnable action) {
    Ui.xdotool("keydown", key);
    try {
      action.run();
    } finally {
      Ui.xdotool("keyup", key);
    }
  }

  /** Gives a window the keyboard, which no window manager is there to do. */
  public static void activate(Shell shell) {
    boolean takesFocus = Ui.get(() -> (shell.getStyle() & (SWT.ON_TOP | SWT.NO_FOCUS)) == 0);
    if (takesFocus && Ui.get(() -> Ui.display().getActiveShell()) != shell) {
      Ui.run(shell::forceActive);
      Ui.settle();
    }
  }
}
