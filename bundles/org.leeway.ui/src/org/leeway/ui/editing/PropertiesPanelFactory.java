package org.leeway.ui.editing;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;

/**
 * Fills the Properties view with a form for the one selected object, or for the root of the file
 * when nothing is selected. Register an implementation as an OSGi service; of those that accept an
 * object, the one with the highest service ranking is used.
 */
public interface PropertiesPanelFactory {
  /** Whether this has a form for an object. */
  boolean accepts(EObject object);

  /** Makes the form. Its one control fills the parent, and does its own scrolling. */
  PropertiesPanel create(Composite parent, ModelSession session, EObject object);
}
