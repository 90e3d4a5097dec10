package org.leeway.ui.models.internal.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.leeway.model.base.BasePackage;
import org.leeway.model.base.Model;
import org.leeway.model.environment.EnvironmentPackage;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowPackage;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.EditorPageFactory;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.forms.internal.fields.FeatureField;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.widgets.Buttons;
import org.leeway.ui.forms.internal.widgets.Form;
import org.leeway.ui.forms.internal.widgets.FormContext;
import org.leeway.ui.forms.internal.widgets.FormPage;
import org.leeway.ui.forms.internal.widgets.TableView;
import org.leeway.ui.models.internal.ModelPage;
import org.leeway.ui.models.internal.structure.Kinds;
import org.osgi.service.component.annotations.Component;

/** The page of a study's name, parameters and models. */
@Component
public final class StudyPages implements EditorPageFactory {
  @Override
  public int rank() {
    return 300;
  }

  @Override
  public List<? extends EObject> subjects(ModelSession session) {
    return session.root() instanceof Study study ? List.of(study) : List.of();
  }

  @Override
  public String title(ModelSession session, EObject subject) {
    return "Study";
  }

  @Override
  public Icon icon() {
    return Icon.PARAMETERS;
  }

  @Override
  public boolean shows(EObject subject, EObject object) {
    return object == subject || object instanceof Parameter;
  }

  @Override
  public EditorPage create(Composite parent, ModelSession session, EObject subject) {
    Study study = (Study) subject;
    FormPage page = new FormPage(parent, root -> FormContext.of(root, session));
    Form form = page.form();
    form.problems(problem -> problem.element() == study && problem.feature().isEmpty());
    form.field(new FeatureField(study, BasePackage.Literals.NAMED_ELEMENT__NAME));
    form.field(new FeatureField(study, BasePackage.Literals.NAMED_ELEMENT__DESCRIPTION));
    form.heading("Parameters", Labels.help(WorkflowPackage.Literals.STUDY__PARAMETERS));
    TableView parameters = form.table(new ParameterRows(study, session.catalog()));
    addModels(form, session, new ModelRows(study));
    return new ModelPage(page.control(), form.context(), form, parameters::setFocus);
  }

  private static void addModels(Form form, ModelSession session, ModelRows models) {
    form.heading(
        "Models", "Each has a page of its own. A linked file can be shared by several studies.");
    TableView table = form.table(models);
    Buttons buttons = table.buttons();
    Map<String, EClass> kinds = new LinkedHashMap<>();
    kinds.put("Variables", UncertaintyPackage.Literals.UNCERTAINTY_MODEL);
    kinds.put("Turbine", TurbinePackage.Literals.TURBINE);
    kinds.put("Site", EnvironmentPackage.Literals.ENVIRONMENT);
    kinds.forEach(
        (name, kind) -> {
          String label = "Add " + Labels.words(kind);
          buttons.add(
              Icon.ADD,
              name,
              label,
              () ->
                  table.edit(
                      label, changes -> models.add(changes, (Model) Kinds.create(kind), name)));
        });
    buttons.add(
        Icon.FOLDER,
        "Link a file…",
        "Use the model in another file",
        () -> {
          FileDialog dialog = new FileDialog(form.control().getShell(), SWT.OPEN);
          dialog.setText("Link a model");
          dialog.setFilterExtensions(new String[] {"*." + ModelFiles.EXTENSION});
          dialog.setFilterPath(String.valueOf(session.file().getParent()));
          String chosen = dialog.open();
          if (chosen != null && !form.control().isDisposed()) {
            table.edit("Link model", changes -> models.link(changes, Path.of(chosen)));
          }
        });
    buttons.add(
        Icon.REMOVE,
        "Remove",
        "Remove the selected model, or the link to it",
        () ->
            table.edit(
                "Remove model",
                changes -> models.remove(changes, table.current().stream().toList())));
  }
}
