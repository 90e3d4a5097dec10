package org.leeway.sirius.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.leeway.model.Links;
import org.leeway.model.validation.Problem;
import org.leeway.model.workflow.Study;
import org.leeway.sirius.internal.bridge.SiriusEditor;
import org.leeway.sirius.internal.bridge.SiriusSession;
import org.leeway.ui.editing.Change;
import org.leeway.ui.editing.ModelSession;

/** The open Sirius editors of one study, and what they share. It hangs on their resource set. */
public final class Diagrams extends AdapterImpl {
  private final SiriusSession sirius;
  private final Resource studyFile;
  private final DiagramSession session;
  private final StudyFiles files;
  private final Badges badges;
  private final List<SiriusEditor> editors = new ArrayList<>();
  private boolean looking;

  private Diagrams(SiriusSession sirius, Study study) {
    this.sirius = sirius;
    studyFile = study.eResource();
    Links.roots(study);
    files = new StudyFiles(sirius.domain().getResourceSet());
    session = new DiagramSession(study, sirius.domain(), this);
    badges = new Badges(Display.getCurrent(), session);
    sirius.saveModelsWith(this::save);
  }

  /** Joins a Sirius editor to its study's session; empty if it shows no study. */
  public static Optional<ModelSession> join(IEditorPart part) {
    SiriusEditor editor = new SiriusEditor(part);
    Optional<Control> control = editor.control();
    Optional<Study> study = control.flatMap(any -> editor.study());
    if (study.isEmpty()) {
      return Optional.empty();
    }
    Diagrams diagrams = of(study.get()).orElseGet(() -> start(editor.session(), study.get()));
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

  private static Diagrams start(SiriusSession sirius, Study study) {
    DiagramFiles.keepWorkspace();
    Diagrams diagrams = new Diagrams(sirius, study);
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
    Display display = control.getDisplay();
    EditorCommands.install(editor.part(), control, session);
    editor
        .part()
        .getSite()
        .getSelectionProvider()
        .addSelectionChangedListener(event -> follow(editor));
    session.listen(control, files::noteNewFiles, Change.MODEL, Change.PROBLEMS);
    session.listen(control, () -> redecorate(), Change.STATES);
    // The user may come back from the other editor, or from git.
    control.addListener(SWT.FocusIn, event -> Background.later(display, () -> lookAtDisk(editor)));
    control.addListener(SWT.FocusIn, event -> follow(editor));
    control.addDisposeListener(
        event -> {
          editors.remove(editor);
          Background.later(display, this::closeIfUnused);
        });
  }

  private void follow(SiriusEditor editor) {
    if (editors.contains(editor)
        && editor.part().getSite().getPage().getActiveEditor() == editor.part()) {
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
      session.close();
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

  private void lookAtDisk(SiriusEditor editor) {
    if (looking || !editors.contains(editor)) {
      return;
    }
    looking = true;
    try {
      for (Resource file : files.changedOnDisk()) {
        if (!files.isEdited(file) || mayDropEdits(editor.part().getSite().getShell(), file)) {
          sirius.reload(file);
          files.noteRead(file);
          session.reloaded((Study) studyFile.getContents().get(0));
        } else {
          files.overrule(file);
        }
      }
      session.lookAgain();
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

  /** Selects an object, or the nearest one around it that the diagram on top draws. */
  void reveal(EObject object) {
    for (SiriusEditor editor : editors) {
      if (editor.part().getSite().getPage().getActiveEditor() == editor.part()) {
        EObject drawn = object;
        while (drawn != null && !editor.select(List.of(drawn))) {
          drawn = drawn.eContainer();
        }
      }
    }
  }

  void reveal(Problem problem) {
    reveal(problem.element());
    Forms.show(session, problem.element(), page -> page.reveal(problem));
  }
}
