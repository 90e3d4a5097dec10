package org.leeway.sirius.internal;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.leeway.install.internal.SiriusInstaller;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;
import org.leeway.sirius.internal.bridge.Diagram;
import org.leeway.sirius.internal.bridge.SiriusSession;
import org.leeway.sirius.internal.session.DiagramFiles;
import org.leeway.sirius.internal.session.Workbench;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.ModelSession;

/** Opens a diagram of the study on top, or offers to install Sirius. */
public final class OpenWithSirius extends AbstractHandler {
  private static final String TITLE = "Open with Sirius";
  private static final String PARAMETER = "diagram";

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    if (!SiriusInstaller.isRunning()) {
      Installation.offer(window.getShell());
    } else if (GraphicsEnvironment.isHeadless()) {
      Workbench.tell(
          TITLE,
          "Sirius needs Java's own access to the display. Start Leeway with a full Java runtime"
              + " rather than a headless one, and on Linux with DISPLAY set.");
    } else {
      open(window, Diagram.valueOf(Objects.requireNonNull(event.getParameter(PARAMETER))));
    }
    return null;
  }

  private static void open(IWorkbenchWindow window, Diagram diagram) {
    IWorkbenchPage page = window.getActivePage();
    Optional<ModelSession> session =
        ActiveSession.of(page).filter(open -> open.root() instanceof Study);
    if (session.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          TITLE,
          "Open a study first. Its diagrams show the turbines and sites that it uses.");
      return;
    }
    // Sirius reads the file, so it would not see what Leeway's own editor has not saved.
    IEditorPart editor = page.getActiveEditor();
    if (editor.getEditorInput() instanceof IPathEditorInput && editor.isDirty()) {
      String question = "The study must be saved before Sirius can open it. Save it now?";
      if (!MessageDialog.openConfirm(window.getShell(), TITLE, question)
          || !page.saveEditor(editor, false)
          || editor.isDirty()) {
        return;
      }
    }
    BusyIndicator.showWhile(
        window.getShell().getDisplay(), () -> open(session.get().file(), diagram));
  }

  private static void open(Path file, Diagram diagram) {
    try {
      SiriusSession sirius = SiriusSession.open(DiagramFiles.of(file));
      sirius.show((Study) ModelFiles.load(sirius.domain().getResourceSet(), file), diagram);
    } catch (ModelFileException unreadable) {
      Workbench.tell(TITLE, String.valueOf(unreadable.getMessage()));
    } catch (CoreException | RuntimeException fault) {
      ILog.of(OpenWithSirius.class).error("Sirius could not open " + file, fault);
      Workbench.tell(
          TITLE,
          "Sirius could not open the study: "
              + fault.getMessage()
              + "\n\nDeleting the folder sirius-diagrams in the workspace resets the diagrams'"
              + " layout, and harms no study.");
    }
  }
}
