package org.leeway.ui.internal.app;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.leeway.ui.internal.commands.WindowCommands;

/** Sets the window up. Its menus and toolbar are in plugin.xml. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 1000;

  WindowAdvisor(IWorkbenchWindowConfigurer window) {
    super(window);
  }

  @Override
  public void preWindowOpen() {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    window.setInitialSize(
        new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
    window.setTitle("Leeway");
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowPerspectiveBar(false);
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    WindowCommands.install(
        window.getWindow(), window.getActionBarConfigurer().getStatusLineManager());
    hideSearch(window.getWindow());
  }

  /** The platform's search lists commands of the Eclipse IDE that lead nowhere here. */
  private static void hideSearch(IWorkbenchWindow window) {
    MUIElement search =
        window
            .getService(EModelService.class)
            .find("SearchField", window.getService(MWindow.class));
    if (search != null) {
      search.setVisible(false);
    }
  }
}
