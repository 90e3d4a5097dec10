package org.leeway.ui.editing;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;

/** Adds pages to the editor of model files. Register an implementation as an OSGi service. */
public interface EditorPageFactory {
  /**
   * Orders the pages, lowest first: the workflow has 100, uncertainty 200, parameters 300, the
   * turbine 400 and the site 500.
   */
  int rank();

  /** The objects that get a page each. It is asked after every edit, so pages come and go. */
  List<? extends EObject> subjects(ModelSession session);

  /** The text on the tab of a subject's page. It is asked after every edit. */
  String title(ModelSession session, EObject subject);

  /** The picture on the tab. */
  Icon icon();

  /** Makes a page when it is first shown. Its one control fills the parent. */
  EditorPage create(Composite parent, ModelSession session, EObject subject);

  /**
   * Whether a subject's page is where to look for an object. Of several pages that say so, the one
   * whose subject is the nearest container wins, and then the one of the lowest rank.
   */
  boolean shows(EObject subject, EObject object);
}
