package org.leeway.ui.models.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leeway.model.validation.Problem;
import org.leeway.ui.editing.EditAction;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.forms.internal.fields.Labels;
import org.leeway.ui.forms.internal.widgets.FormContext;
import org.leeway.ui.forms.internal.widgets.Grid;
import org.leeway.ui.forms.internal.widgets.Part;

/** A page of the editor that is a form, with or without something beside it. */
public final class ModelPage implements EditorPage {
  private final Control control;
  private final Part content;
  private final FormContext context;
  private final Runnable focus;

  /** A page whose outermost control holds the content. */
  public ModelPage(Control control, FormContext context, Part content, Runnable focus) {
    this.control = control;
    this.context = context;
    this.content = content;
    this.focus = focus;
    content.refresh();
  }

  /** Two panes with a sash that can be dragged. */
  public static SashForm panes(Composite parent) {
    SashForm panes =
        Theme.of(parent).paint(new SashForm(parent, SWT.HORIZONTAL), Tone.TEXT, Tone.GRID);
    panes.setSashWidth(2);
    return panes;
  }

  /** The tab of a model: the word for its kind, unless there are several of that kind. */
  public static String title(String kind, EObject subject, List<? extends EObject> all) {
    return all.size() > 1 ? Labels.of(subject) : kind;
  }

  @Override
  public Control control() {
    return control;
  }

  @Override
  public void reveal(EObject object) {
    context.catchUp();
    content.reveal(object);
  }

  @Override
  public boolean reveal(Problem problem) {
    context.catchUp();
    if (!content.reveal(problem)) {
      content.reveal(problem.element());
    }
    // Whatever the problem, the Properties view has no form for it.
    return true;
  }

  @Override
  public void setFocus() {
    focus.run();
  }

  @Override
  public Optional<Runnable> handler(EditAction action) {
    return control.getDisplay().getFocusControl() instanceof Grid grid
        ? Optional.of(() -> grid.perform(action))
        : Optional.empty();
  }
}
