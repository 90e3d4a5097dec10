package org.leeway.ui.git.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.internal.editor.ModelInput;

/** Runs an item of the Git menu on the selection of the Studies view, or else the editor's file. */
public final class GitHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    Optional<Path> path = path(page);
    if (path.isEmpty()) {
      MessageDialog.openInformation(
          page.getWorkbenchWindow().getShell(),
          "Git",
          "Open a study, or select a folder in the Studies view.");
    } else {
      Stream.of(GitAction.values())
          .filter(action -> action.commandId.equals(event.getCommand().getId()))
          .forEach(action -> action.run(page, path.get()));
    }
    return null;
  }

  private static Optional<Path> path(IWorkbenchPage page) {
    IViewPart studies = page.findView(ViewIds.STUDIES);
    Optional<Path> selected =
        studies != null
                && studies.getSite().getSelectionProvider().getSelection()
                    instanceof IStructuredSelection selection
                && selection.getFirstElement() instanceof Path path
            ? Optional.of(path)
            : Optional.empty();
    IEditorPart editor = page.getActiveEditor();
    Optional<Path> edited =
        editor != null && editor.getEditorInput() instanceof ModelInput input
            ? Optional.of(input.file())
            : Optional.empty();
    return page.getActivePart() == studies ? selected.or(() -> edited) : edited.or(() -> selected);
  }
}
