package org.leeway.ui.forms.internal.steps;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.PropertiesPanel;
import org.leeway.ui.editing.PropertiesPanelFactory;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.widgets.FormContext;
import org.leeway.ui.forms.internal.widgets.FormPage;
import org.osgi.service.component.annotations.Component;

/**
 * Shows the form of the selected step, or the text of the selected note, in the Properties view.
 */
@Component
public final class StepPanels implements PropertiesPanelFactory {
  @Override
  public boolean accepts(EObject object) {
    return object instanceof Step || object instanceof org.leeway.model.workflow.Note;
  }

  @Override
  public PropertiesPanel create(Composite parent, ModelSession session, EObject object) {
    FormPage page = new FormPage(parent, root -> FormContext.of(root, session));
    if (object instanceof Step step) {
      StepForm.fill(page.form(), step, Optional.of(session::reveal));
    } else {
      page.form().heading("Note", Labels.help(object.eClass()));
      page.form().field(new FeatureField(object, WorkflowPackage.Literals.NOTE__TEXT));
    }
    page.form().refresh();
    return page;
  }
}
