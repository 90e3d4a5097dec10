package org.leeway.ui.workflow.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leeway.model.base.Element;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.EditAction;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.workflow.internal.canvas.DiagramView;
import org.leeway.ui.workflow.internal.input.Keyboard;
import org.leeway.ui.workflow.internal.input.Mouse;
import org.leeway.ui.workflow.internal.input.Operations;
import org.leeway.ui.workflow.internal.state.Workflow;

/** The page with the tool bar, the palette and the diagram. */
final class WorkflowPage implements EditorPage {
  private final Composite page;
  private final Workflow workflow;
  private final DiagramView view;
  private final Operations operations;
  private final Choices choices;
  private final Mouse mouse;
  private final Tools tools;
  private final Notices notices;

  WorkflowPage(Composite parent, ModelSession session, Study study) {
    page = column(parent);
    workflow = new Workflow(session, study, page);

    SashForm sash = Theme.of(page).paint(new SashForm(page, SWT.HORIZONTAL), Tone.GRID, Tone.GRID);
    PalettePanel palette = new PalettePanel(sash, session.catalog());
    Composite main = column(sash);
    Composite top = column(main);
    view = new DiagramView(main, workflow);
    operations = new Operations(workflow, view);
    choices = new Choices(workflow, view, operations, palette::startSearch);
    mouse = new Mouse(workflow, view, operations);
    new Keyboard(workflow, view, operations, mouse, choices.all());
    tools = new Tools(top, view, choices, operations);
    notices = new Notices(main, workflow, view, operations);
    palette.addTo(view, operations);

    GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(view.canvas());
    palette.keepWidthIn(sash);

    session.listen(page, this::modelChanged, Change.MODEL);
    session.listen(page, this::refresh, Change.SELECTION, Change.PROBLEMS);
    session.listen(page, this::statesChanged, Change.STATES, Change.RESULTS);
    session.listen(page, operations::commitText, Change.COMMIT);
    refresh();
    notices.updateWarning();
  }

  /** The step, note or wire that is or holds an object. */
  static Optional<Element> figureOf(EObject object) {
    for (EObject at = object; at != null; at = at.eContainer()) {
      if (at instanceof Step || at instanceof Note || at instanceof Wire) {
        return Optional.of((Element) at);
      }
    }
    return Optional.empty();
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void reveal(EObject object) {
    Optional<Element> figure = figureOf(object);
    figure.ifPresent(element -> workflow.session().select(List.of(element)));
    figure.flatMap(workflow.diagram()::box).ifPresent(view::reveal);
  }

  @Override
  public void setFocus() {
    view.canvas().setFocus();
  }

  @Override
  public Optional<Runnable> handler(EditAction action) {
    return choices
        .of(action)
        .filter(choice -> choice.enabled().getAsBoolean())
        .map(
            choice ->
                () -> {
                  operations.aimAt(Optional.empty());
                  choice.run();
                });
  }

  private void modelChanged() {
    workflow.refresh();
    mouse.cancel();
    operations.stopWiring();
    operations.finishText();
    refresh();
    notices.updateWarning();
  }

  private void refresh() {
    view.refresh();
    tools.update();
    notices.updateHint();
  }

  private void statesChanged() {
    view.refreshStates();
    tools.update();
  }

  private static Composite column(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    return Theme.of(column).paint(column, Tone.TEXT, Tone.BACKGROUND);
  }
}
