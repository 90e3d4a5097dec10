package org.leeway.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;

/** Keeps the workbench's style sheets off the controls that Leeway colours itself. */
public final class StyleSheets {
  private static final String DISABLED = "org.eclipse.e4.ui.css.disabled";

  private StyleSheets() {}

  /** Exempts a control. */
  public static void keepFrom(Control control) {
    control.setData(DISABLED, Boolean.TRUE);
  }

  /**
   * Exempts from now on the toolbars in exempt controls, such as a tab folder makes for itself. The
   * dark theme has them inherit their colour, and logs an error if their parent has no style.
   */
  public static void keepFromInnerToolBars(Display display) {
    display.addFilter(
        SWT.Skin,
        event -> {
          if (event.widget instanceof ToolBar bar && bar.getParent().getData(DISABLED) != null) {
            keepFrom(bar);
          }
        });
  }
}
