package org.leeway.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.emf.common.command.CommandStackListener;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.leeway.engine.Plan;
import org.leeway.engine.StepCatalog;
import org.leeway.model.Snapshot;
import org.leeway.model.Snapshots;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.ui.forms.internal.steps.StepForm;
import org.leeway.ui.forms.internal.widgets.FormContext;
import org.leeway.ui.forms.internal.widgets.FormPage;

/**
 * The form of a step's settings, for any editor that has an editing domain. It makes its edits on
 * the domain's command stack, follows that stack, and checks the study in the background. It ends
 * when its control is disposed of. Use it on the UI thread only.
 */
public final class StepSettingsForm {
  private final FormPage page;
  private final Display display;
  private final Step step;
  private List<Problem> problems = List.of();
  private boolean checking;
  private boolean checkAgain;

  private StepSettingsForm(Composite parent, EditingDomain domain, StepCatalog catalog, Step step) {
    this.step = step;
    display = parent.getDisplay();
    page = new FormPage(parent, root -> new FormContext(root, domain, catalog, () -> problems));
    StepForm.fill(page.form(), step, Optional.empty());
    page.form().refresh();
    // A transactional stack may tell of a command on another thread.
    CommandStackListener listener = event -> display.asyncExec(this::changed);
    domain.getCommandStack().addCommandStackListener(listener);
    control()
        .addListener(
            SWT.Dispose, event -> domain.getCommandStack().removeCommandStackListener(listener));
  }

  /** Makes the form. Its one control does its own scrolling. */
  public static StepSettingsForm create(
      Composite parent, EditingDomain domain, StepCatalog catalog, Step step) {
    StepSettingsForm form = new StepSettingsForm(parent, domain, catalog, step);
    form.changed();
    return form;
  }

  /** The form's outermost control. */
  public Control control() {
    return page.control();
  }

  /**
   * Stores the text that is being typed. Call this before saving or running. Leaving a field, and
   * disposing of the form, do it too.
   */
  public void commit() {
    page.form().context().commit();
  }

  /** Gives the focus to the field and column at fault, and says whether the form has the field. */
  public boolean reveal(Problem problem) {
    return page.reveal(problem);
  }

  private void changed() {
    if (control().isDisposed()) {
      return;
    }
    page.form().context().refreshSoon();
    checkAgain = checking;
    if (!checking && step.eContainer() instanceof Study study) {
      checking = true;
      Snapshot<Study> copy = Snapshots.copy(study);
      StepCatalog catalog = page.form().context().catalog();
      CompletableFuture.supplyAsync(() -> Plan.of(copy.model(), catalog).problems())
          .exceptionally(
              fault ->
                  List.of(
                      Problem.error(
                          copy.copyOf(step).orElseThrow(),
                          "The study could not be checked: " + fault.getCause())))
          .thenAcceptAsync(found -> checked(copy, found), display);
    }
  }

  private void checked(Snapshot<Study> copy, List<Problem> found) {
    checking = false;
    problems =
        found.stream().map(each -> each.withElement(copy.originalOf(each.element()))).toList();
    page.form().context().refreshSoon();
    if (checkAgain) {
      changed();
    }
  }
}
