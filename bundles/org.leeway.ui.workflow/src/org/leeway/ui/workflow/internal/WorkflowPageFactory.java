package org.leeway.ui.workflow.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.workflow.Study;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.EditorPageFactory;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.osgi.service.component.annotations.Component;

/** Gives every study its workflow page. */
@Component(service = EditorPageFactory.class)
public final class WorkflowPageFactory implements EditorPageFactory {
  @Override
  public int rank() {
    return 100;
  }

  @Override
  public List<? extends EObject> subjects(ModelSession session) {
    return session.root() instanceof Study study ? List.of(study) : List.of();
  }

  @Override
  public String title(ModelSession session, EObject subject) {
    return "Workflow";
  }

  @Override
  public Icon icon() {
    return Icon.STUDY;
  }

  @Override
  public EditorPage create(Composite parent, ModelSession session, EObject subject) {
    return new WorkflowPage(parent, session, (Study) subject);
  }

  @Override
  public boolean shows(EObject subject, EObject object) {
    return object == subject
        || WorkflowPage.figureOf(object).filter(e -> e.eContainer() == subject).isPresent();
  }
}
