package org.leeway.ui.internal.start;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.leeway.model.base.Model;
import org.leeway.model.workflow.Study;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.internal.Services;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.editor.Editors;

/** Makes a new study, turbine or site, and opens it. */
public final class NewModelWizard extends Wizard {
  private final IWorkbenchPage workbench;
  private final NewModel.Kind kind;
  private final Optional<ModelSession> study;
  private final NewModelPage page;

  private NewModelWizard(IWorkbenchPage workbench, NewModel.Kind kind) {
    this.workbench = workbench;
    this.kind = kind;
    study =
        ActiveSession.of(workbench)
            .filter(session -> kind != NewModel.Kind.STUDY && session.root() instanceof Study);
    page = new NewModelPage(kind, study);
    setWindowTitle("New " + kind.label);
    setDefaultPageImageDescriptor(
        ImageDescriptor.createFromURL(NewModelWizard.class.getResource("/icons/leeway-64.svg")));
    addPage(page);
  }

  /** Shows the wizard, and returns when it is closed. */
  public static void open(IWorkbenchPage workbench, NewModel.Kind kind) {
    WizardDialog dialog =
        new WizardDialog(
            workbench.getWorkbenchWindow().getShell(), new NewModelWizard(workbench, kind));
    dialog.setHelpAvailable(false);
    dialog.setMinimumPageSize(620, 180);
    dialog.open();
  }

  @Override
  public boolean performFinish() {
    NewModelPage.Entries entries = page.entries();
    Path file = NewModel.file(kind, Path.of(entries.folder()), entries.name()).normalize();
    try {
      Model model =
          kind == NewModel.Kind.STUDY
              ? NewModel.study(entries.name(), Services.catalog())
              : NewModel.from(kind, kind.templates.get(entries.template()), entries.name());
      NewModel.write(model, file);
      if (entries.link() && study.isPresent()) {
        NewModel.link(study.get(), file);
      } else {
        Editors.open(workbench, file);
      }
      return true;
    } catch (IOException failure) {
      page.setErrorMessage(Texts.reason(failure));
      return false;
    }
  }
}
