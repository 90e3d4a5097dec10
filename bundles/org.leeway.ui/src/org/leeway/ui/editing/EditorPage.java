package org.leeway.ui.editing;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.leeway.model.validation.Problem;

/** One page of the editor. It ends when its control is disposed of. */
public interface EditorPage {
  /** The page's outermost control. */
  Control control();

  /** Scrolls to an object and marks it. */
  void reveal(EObject object);

  /**
   * Goes to the place of a problem.
   *
   * @return whether the field at fault is on this page and now has the focus; if not, the editor
   *     looks for it in the Properties view
   */
  default boolean reveal(Problem problem) {
    reveal(problem.element());
    return false;
  }

  /** Gives the keyboard focus to the page's main control. */
  default void setFocus() {
    control().setFocus();
  }

  /**
   * What an item of the Edit menu, or its key, would do now; empty if nothing. It is not asked
   * while a text field has the focus, since the field then handles them.
   */
  default Optional<Runnable> handler(EditAction action) {
    return Optional.empty();
  }
}
