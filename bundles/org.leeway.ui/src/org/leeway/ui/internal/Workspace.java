package org.leeway.ui.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;

/**
 * The folder that holds the user's settings and copies of the examples. Studies may lie anywhere.
 */
public final class Workspace {
  private Workspace() {}

  /** The folder in use. */
  public static Path folder() {
    return Platform.getLocation().toPath();
  }
}
