package org.leeway.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.leeway.ui.editing.Tone;

/** Adds marks and menu items to the Studies view. An implementation is an OSGi service. */
public interface FolderExtension {
  /** What follows the name of a file or folder, and the colour of both. */
  record Mark(String suffix, Tone tone) {}

  /**
   * Starts to follow the study folders, until the view is disposed of.
   *
   * @param refresh to be called on the UI thread when marks have changed
   * @return the mark of a path, which must come at once
   */
  Function<Path, Optional<Mark>> marks(Widget view, Runnable refresh);

  /** Adds to the context menu of a file or folder. */
  void fill(IMenuManager menu, IWorkbenchPage page, Path path);
}
