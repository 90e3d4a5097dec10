package org.leeway.ui.editing;

import org.eclipse.swt.widgets.Control;
import org.leeway.model.validation.Problem;

/** A form in the Properties view. It ends when its control is disposed of. */
public interface PropertiesPanel {
  /** The form's outermost control. */
  Control control();

  /** Gives the focus to the field at fault, and says whether the form has it. */
  boolean reveal(Problem problem);
}
