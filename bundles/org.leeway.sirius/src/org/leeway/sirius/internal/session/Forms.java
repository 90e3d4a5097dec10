package org.leeway.sirius.internal.session;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.EditorPage;
import org.leeway.ui.editing.EditorPageFactory;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.internal.Services;

/** Shows Leeway's forms for the objects of a diagram. */
final class Forms {
  private Forms() {}

  /** A step's form is in the Properties view. That of any other object opens in a dialog. */
  static void show(DiagramSession session, EObject object, Consumer<EditorPage> reveal) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (window == null) {
      return;
    }
    for (EObject each = object; each != null; each = each.eContainer()) {
      if (each instanceof Step || each instanceof Note || each instanceof Wire) {
        session.select(List.of(each));
        SafeRunner.run(() -> window.getActivePage().showView(ViewIds.PROPERTIES));
        return;
      }
      for (EditorPageFactory factory : formPages()) {
        if (factory.subjects(session).contains(each) && factory.shows(each, object)) {
          new PageDialog(window.getShell(), session, factory, each, reveal).open();
          return;
        }
      }
    }
  }

  /** All pages but the workflow's, which is a diagram itself. */
  private static List<EditorPageFactory> formPages() {
    return Services.all(EditorPageFactory.class).stream()
        .filter(factory -> factory.icon() != Icon.STUDY)
        .toList();
  }

  /** A page of Leeway's own editor, which edits the models of the Sirius session. */
  @NonNullByDefault({})
  private static final class PageDialog extends Dialog {
    private final DiagramSession session;
    private final EditorPageFactory factory;
    private final EObject subject;
    private final Consumer<EditorPage> reveal;

    PageDialog(
        Shell parent,
        DiagramSession session,
        EditorPageFactory factory,
        EObject subject,
        Consumer<EditorPage> reveal) {
      super(parent);
      this.session = session;
      this.factory = factory;
      this.subject = subject;
      this.reveal = reveal;
    }

    @Override
    protected boolean isResizable() {
      return true;
    }

    @Override
    protected Point getInitialSize() {
      Point window = getParentShell().getSize();
      return new Point(window.x * 4 / 5, window.y * 4 / 5);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
      getShell().setText(factory.title(session, subject));
      Composite area = new Composite(parent, SWT.NONE);
      area.setLayout(new FillLayout());
      GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
      EditorPage page = factory.create(area, session, subject);
      session.listen(area, this::close, Change.RELOADED);
      area.getDisplay()
          .asyncExec(
              () -> {
                if (!area.isDisposed()) {
                  reveal.accept(page);
                }
              });
      return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
      // Not the default button, since Enter ends the typing in a field.
      createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, false);
    }

    @Override
    public boolean close() {
      session.commit();
      return super.close();
    }
  }
}
