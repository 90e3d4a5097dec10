package org.leeway.ui.models.internal.structure;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.environment.Environment;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.EditorPageFactory;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.models.internal.ModelPage;
import org.osgi.service.component.annotations.Component;

/**
 * A page for each site: its wind, waves, current, gusts, joint model, sea states and load cases.
 */
@Component
public final class SitePages implements EditorPageFactory {
  @Override
  public int rank() {
    return 500;
  }

  @Override
  public List<? extends EObject> subjects(ModelSession session) {
    return Links.models(session.root(), Environment.class);
  }

  @Override
  public String title(ModelSession session, EObject subject) {
    return ModelPage.title("Site", subject, subjects(session));
  }

  @Override
  public Icon icon() {
    return Icon.SITE;
  }

  @Override
  public boolean shows(EObject subject, EObject object) {
    return EcoreUtil.isAncestor(subject, object);
  }

  @Override
  public EditorPage create(Composite parent, ModelSession session, EObject subject) {
    Sections sections = new Sections(parent, session, (Model) subject, part -> {});
    return new ModelPage(sections.control(), sections.context(), sections, sections::setFocus);
  }
}
