package org.leeway.ui.git.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.Links;
import org.leeway.model.base.Conflict;
import org.leeway.model.base.Model;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.EditorPageFactory;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.osgi.service.component.annotations.Component;

/** A page for each file of the editor in which a merge has left conflicts. */
@Component
public final class ConflictPages implements EditorPageFactory {
  @Override
  public int rank() {
    return 0;
  }

  @Override
  public List<? extends EObject> subjects(ModelSession session) {
    return Links.roots(session.root()).stream()
        .filter(root -> !root.getConflicts().isEmpty())
        .toList();
  }

  @Override
  public String title(ModelSession session, EObject subject) {
    return subject == session.root() ? "Conflicts" : "Conflicts: " + ((Model) subject).getName();
  }

  @Override
  public Icon icon() {
    return Icon.ERROR;
  }

  @Override
  public EditorPage create(Composite parent, ModelSession session, EObject subject) {
    return new ConflictPage(parent, session, (Model) subject);
  }

  @Override
  public boolean shows(EObject subject, EObject object) {
    return object instanceof Conflict && object.eContainer() == subject;
  }
}
