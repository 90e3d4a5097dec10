package org.leeway.ui.internal.session;

import org.eclipse.emf.ecore.EObject;
import org.leeway.model.validation.Problem;

/** What checks and runs ask of the editor that shows a session. */
public interface RunHost {
  /** Shows a notice. */
  void show(Notice.Topic topic, Notice notice);

  /** Takes a topic's notice away, if there is one. */
  void clear(Notice.Topic topic);

  /** Turns to the page of an object. */
  void reveal(EObject object);

  /** Turns to the field at fault. */
  void reveal(Problem problem);

  /** Brings the Result view to the front. */
  void showResults();
}
