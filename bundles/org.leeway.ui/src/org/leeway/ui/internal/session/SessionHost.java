package org.leeway.ui.internal.session;

/** What a session asks of Leeway's own editor. */
public interface SessionHost extends RunHost {
  /** The session may have got or lost unsaved edits. */
  void dirtyChanged();

  /** The session is about to replace every model object, so the pages must go. */
  void aboutToReload();

  /** The file no longer holds a model, and there are no edits to keep. The session must close. */
  void unreadable();

  /** Asks for a name, and saves under it. */
  void askToSaveAs();
}
