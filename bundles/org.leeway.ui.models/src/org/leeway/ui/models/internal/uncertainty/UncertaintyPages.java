package org.leeway.ui.models.internal.uncertainty;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.Links;
import org.leeway.model.base.Model;
import org.leeway.model.environment.Environment;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.EditorPageFactory;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.forms.internal.widgets.Form;
import org.leeway.ui.forms.internal.widgets.FormContext;
import org.leeway.ui.forms.internal.widgets.FormPage;
import org.leeway.ui.forms.internal.widgets.TableView;
import org.leeway.ui.models.internal.ModelPage;
import org.osgi.service.component.annotations.Component;

/** A page for each uncertainty model. That of a site's joint model is on the site's page. */
@Component
public final class UncertaintyPages implements EditorPageFactory {
  @Override
  public int rank() {
    return 200;
  }

  @Override
  public List<? extends EObject> subjects(ModelSession session) {
    List<Model> all = Links.models(session.root(), Model.class);
    List<Model> sites = all.stream().filter(Environment.class::isInstance).toList();
    return all.stream()
        .filter(model -> model instanceof UncertaintyModel && !EcoreUtil.isAncestor(sites, model))
        .toList();
  }

  @Override
  public String title(ModelSession session, EObject subject) {
    return ModelPage.title("Uncertainty", subject, subjects(session));
  }

  @Override
  public Icon icon() {
    return Icon.UNCERTAINTY;
  }

  @Override
  public boolean shows(EObject subject, EObject object) {
    return EcoreUtil.isAncestor(subject, object);
  }

  @Override
  public EditorPage create(Composite parent, ModelSession session, EObject subject) {
    SashForm panes = ModelPage.panes(parent);
    Form form = new FormPage(panes, root -> FormContext.of(root, session)).form();
    TableView variables =
        UncertaintyForm.fill(form, (UncertaintyModel) subject, session.families(), panes);
    panes.setWeights(74, 26);
    return new ModelPage(panes, form.context(), form, variables::setFocus);
  }
}
