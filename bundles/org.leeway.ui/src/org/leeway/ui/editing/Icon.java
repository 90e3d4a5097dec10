package org.leeway.ui.editing;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** Leeway's icons: 16 points square, sharp at any scale, for both themes. More may be added. */
public enum Icon {
  /** A study or its workflow. */
  STUDY,
  /** An uncertainty model or a variable. */
  UNCERTAINTY,
  /** Parameters. */
  PARAMETERS,
  /** A turbine. */
  TURBINE,
  /** A site, with its wind and waves. */
  SITE,
  /** A result. */
  RESULT,
  /** A report. */
  REPORT,
  /** Settings. */
  PROPERTIES,
  /** A folder. */
  FOLDER,
  /** Any other file. */
  FILE,
  /** A note. */
  NOTE,
  /** The welcome page. */
  HOME,
  /** Saves. */
  SAVE,
  /** Undoes. */
  UNDO,
  /** Redoes. */
  REDO,
  /** Runs every step. */
  RUN,
  /** Runs up to a step. */
  RUN_UP_TO,
  /** Stops a run. */
  CANCEL,
  /** Adds. */
  ADD,
  /** Removes. */
  REMOVE,
  /** Moves up. */
  UP,
  /** Moves down. */
  DOWN,
  /** Copies. */
  COPY,
  /** Pastes. */
  PASTE,
  /** Searches. */
  SEARCH,
  /** Zooms in. */
  ZOOM_IN,
  /** Zooms out. */
  ZOOM_OUT,
  /** Fits everything into view. */
  FIT,
  /** Arranges a diagram. */
  ARRANGE,
  /** Writes to a file. */
  EXPORT,
  /** Compares. */
  COMPARE,
  /** Reads again. */
  REFRESH,
  /** What is done, or passes. */
  DONE,
  /** A remark. */
  INFO,
  /** A warning. */
  WARNING,
  /** An error. */
  ERROR;

  /** The icon, for actions and menus. */
  public ImageDescriptor descriptor() {
    String file = name().toLowerCase(Locale.ROOT).replace('_', '-');
    return ImageDescriptor.createFromURL(Icon.class.getResource("/icons/" + file + ".svg"));
  }

  /** The icon as a shared image. Do not dispose of it. */
  public Image image() {
    return JFaceResources.getResources().create(descriptor());
  }
}
