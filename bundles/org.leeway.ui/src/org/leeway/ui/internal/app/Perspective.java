package org.leeway.ui.internal.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.leeway.ui.editing.ViewIds;

/** The layout of the window: studies, editor and settings side by side, and results below. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.leeway.ui.perspective";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout.addView(ViewIds.STUDIES, IPageLayout.LEFT, 0.13f, editor);
    layout.addView(ViewIds.PROPERTIES, IPageLayout.RIGHT, 0.75f, editor);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.57f, editor);
    if (PlatformUI.getWorkbench().getViewRegistry().find(ViewIds.RESULT) != null) {
      below.addView(ViewIds.RESULT);
    }
    below.addView(ViewIds.PROBLEMS);
    if (PlatformUI.getWorkbench().getViewRegistry().find(ViewIds.SIMULATIONS) != null) {
      below.addView(ViewIds.SIMULATIONS);
    }
    below.addPlaceholder("*");
  }
}
