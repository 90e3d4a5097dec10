package org.leeway.ui.editing;

/** The items of the Edit menu that a page may handle. More may be added. */
public enum EditAction {
  /** Moves the selection to the clipboard. */
  CUT,
  /** Copies the selection to the clipboard. */
  COPY,
  /** Adds what the clipboard holds. */
  PASTE,
  /** Removes the selection. */
  DELETE,
  /** Selects everything. */
  SELECT_ALL
}
