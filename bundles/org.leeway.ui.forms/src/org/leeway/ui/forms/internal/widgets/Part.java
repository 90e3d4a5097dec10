package org.leeway.ui.forms.internal.widgets;

import org.eclipse.emf.ecore.EObject;
import org.leeway.model.validation.Problem;

/** A piece of a form that follows the model. */
public interface Part {
  /** Shows the model and its problems as they are now. Text that is being typed stays. */
  void refresh();

  /** Gives the focus to the field at fault, if this has it. */
  default boolean reveal(Problem problem) {
    return false;
  }

  /** Marks an object, if this shows it. */
  default boolean reveal(EObject object) {
    return false;
  }
}
