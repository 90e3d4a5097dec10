package org.leeway.ui.internal.session;

import org.eclipse.emf.ecore.EObject;
import org.leeway.model.validation.Problem;

/** What a session asks of the editor that shows it. */
public interface SessionHost {
  /** Shows a notice. */
  void show(Notice.Topic topic, Notice notice);

  /** Takes a topic's notice away, if there is one. */
  void clear(Notice.Topic topic);

  /** The session may have got or lost unsaved edits. */
  void dirtyChanged();

  /** The session is about to replace every model object, so the pages must go. */
  void aboutToReload();

  /** The file no longer holds a model, and there are no edits to keep. The session must close. */
  void unreadable();

  /** Asks for a name, and saves under it. */
  void askToSaveAs();

  /** Turns to the page of an object. */
  void reveal(EObject object);

  /** Turns to the field at fault. */
  void reveal(Problem problem);

  /** Brings the Result view to the front. */
  void showResults();
}
