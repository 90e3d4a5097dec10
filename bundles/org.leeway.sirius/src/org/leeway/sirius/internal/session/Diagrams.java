package org.leeway.sirius.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.leeway.model.Links;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Study;
import org.leeway.sirius.internal.bridge.SiriusEditor;
import org.leeway.sirius.internal.bridge.SiriusSession;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.internal.FileWatch;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.editor.Editors;
import org.leeway.ui.internal.session.Notice;
import org.leeway.ui.internal.session.RunHost;

/** The open Sirius editors of one study, and what they share. It hangs on their resource set. */
public final class Diagrams extends AdapterImpl {
  private final Widget lifetime;
  private final SiriusSession sirius;
  private final Resource studyFile;
  private final DiagramSession session;
  private final StudyFiles files;
  private final Badges badges;
  private final List<SiriusEditor> editors = new ArrayList<>();
  private boolean looking;

  private Diagrams(SiriusSession sirius, Study study, Shell window) {
    // Listeners live as long as a widget, and a menu that is never shown is the lightest.
    lifetime = new Menu(window);
    this.sirius = sirius;
    studyFile = study.eResource();
    Links.roots(study);
    files = new StudyFiles(sirius.domain().getResourceSet());
    session = new DiagramSession(lifetime, study, sirius, new Host());
    badges = new Badges(Display.getCurrent(), session);
    sirius.saveModelsWith(this::save);
    session.listen(lifetime, files::noteNewFiles, Change.MODEL, Change.PROBLEMS);
    session.listen(lifetime, this::redecorate, Change.STATES);
    FileWatch.start(lifetime, files::paths, this::lookAtDisk);
    IWorkbenchListener quitting = new Quitting();
    PlatformUI.getWorkbench().addWorkbenchListener(quitting);
    lifetime.addDisposeListener(
        event -> PlatformUI.getWorkbench().removeWorkbenchListener(quitting));
  }

  /** Joins a Sirius editor to its study's session; empty if it shows no study. */
  public static Optional<ModelSession> join(IEditorPart part) {
    SiriusEditor editor = new SiriusEditor(part);
    Optional<Control> control = editor.control();
    Optional<Study> study = control.flatMap(any -> editor.study());
    if (study.isEmpty()) {
      return Optional.empty();
    }
    Diagrams diagrams = of(study.get()).orElseGet(() -> start(editor, study.get()));
    if (diagrams.editors.stream().noneMatch(each -> each.part() == part)) {
      diagrams.add(editor, control.get());
    }
    return Optional.of(diagrams.session);
  }

  static Optional<Diagrams> of(EObject object) {
    Resource file = object.eResource();
    return file == null || file.getResourceSet() == null
        ? Optional.empty()
        : List.copyOf(file.getResourceSet().eAdapters()).stream()
            .filter(Diagrams.class::isInstance)
            .map(Diagrams.class::cast)
            .findFirst();
  }

  private static Diagrams start(SiriusEditor editor, Study study) {
    SiriusSession sirius = editor.session();
    DiagramFiles.keepWorkspace();
    Diagrams diagrams = new Diagrams(sirius, study, editor.part().getSite().getShell());
    sirius.domain().getResourceSet().eAdapters().add(diagrams);
    return diagrams;
  }

  DiagramSession session() {
    return session;
  }

  Badges badges() {
    return badges;
  }

  private void add(SiriusEditor editor, Control control) {
    editors.add(editor);
    editor
        .part()
        .getSite()
        .getSelectionProvider()
        .addSelectionChangedListener(event -> follow(editor));
    control.addListener(SWT.FocusIn, event -> follow(editor));
    control.addDisposeListener(
        event -> {
          editors.remove(editor);
          Workbench.later(this::closeIfUnused);
        });
  }

  private void follow(SiriusEditor editor) {
    if (editors.contains(editor) && editor.isOnTop()) {
      session.select(editor.selection());
    }
  }

  private void redecorate() {
    if (badges.haveChanged()) {
      editors.forEach(SiriusEditor::redecorate);
    }
  }

  private void closeIfUnused() {
    if (editors.isEmpty() && getTarget() != null) {
      getTarget().eAdapters().remove(this);
      lifetime.dispose();
      badges.dispose();
      sirius.close();
    }
  }

  private boolean save() {
    List<String> troubles = files.save();
    if (!troubles.isEmpty()) {
      Workbench.tell("Not Saved", String.join("\n\n", troubles));
    }
    return troubles.isEmpty();
  }

  private void lookAtDisk() {
    if (looking || editors.isEmpty()) {
      return;
    }
    looking = true;
    try {
      for (Resource file : files.changedOnDisk()) {
        if (!files.isEdited(file)
            || mayDropEdits(editors.get(0).part().getSite().getShell(), file)) {
          sirius.reload(file);
          files.noteRead(file);
          session.reloaded((Study) studyFile.getContents().get(0));
        } else {
          files.overrule(file);
        }
      }
    } finally {
      looking = false;
    }
  }

  private static boolean mayDropEdits(Shell shell, Resource file) {
    String text =
        StudyFiles.path(file)
            + " changed on disk while you were editing. If you keep your version, saving"
            + " overwrites those changes.";
    return new MessageDialog(
                shell,
                "Changed on Disk",
                null,
                LegacyActionTools.escapeMnemonics(text),
                MessageDialog.WARNING,
                1,
                "Drop My Edits",
                "Keep My Version")
            .open()
        == 0;
  }

  /**
   * Leaves one editor to ask about unsaved edits. With several, Sirius says of each that closing it
   * loses nothing, even though they all close.
   */
  @NonNullByDefault({})
  private final class Quitting implements IWorkbenchListener {
    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
      if (sirius.isDirty()) {
        for (SiriusEditor editor : editors.stream().skip(1).toList()) {
          editor.part().getSite().getPage().closeEditor(editor.part(), false);
        }
      }
      return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
      // The session has gone with its editors.
    }
  }

  private final class Host implements RunHost {
    @Override
    public void show(Notice.Topic topic, Notice notice) {
      if (notice.severe()) {
        Workbench.show("Run", notice.text());
      } else {
        editors.forEach(editor -> editor.showStatus(Texts.literal(notice.text())));
      }
    }

    @Override
    public void clear(Notice.Topic topic) {
      // The user closes a dialog, and the status line is soon overwritten.
    }

    /** Selects an object, or the nearest one around it that the diagram on top draws. */
    @Override
    public void reveal(EObject object) {
      for (SiriusEditor editor : editors.stream().filter(SiriusEditor::isOnTop).toList()) {
        EObject drawn = object;
        while (drawn != null && !editor.select(List.of(drawn))) {
          drawn = drawn.eContainer();
        }
      }
    }

    @Override
    public void reveal(Problem problem) {
      reveal(problem.element());
      Workbench.later(() -> Forms.show(session, problem.element(), page -> page.reveal(problem)));
    }

    @Override
    public void showResults() {
      for (SiriusEditor editor : editors.stream().filter(SiriusEditor::isOnTop).toList()) {
        editor.select(session.selection());
        Editors.showView(editor.part().getSite().getPage(), ViewIds.RESULT);
      }
    }
  }
}
