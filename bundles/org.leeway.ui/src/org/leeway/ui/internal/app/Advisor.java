package org.leeway.ui.internal.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.internal.FileWatch;
import org.leeway.ui.internal.Log;
import org.leeway.ui.internal.StyleSheets;
import org.leeway.ui.internal.Workspace;
import org.leeway.ui.internal.editor.Editors;
import org.leeway.ui.internal.session.LiveSession;
import org.leeway.ui.internal.start.WelcomeEditor;

/** Sets the workbench up, and opens what the user asked for. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private final Optional<Path> study;

  Advisor(Optional<Path> study) {
    this.study = study;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    StyleSheets.keepFromInnerToolBars(configurer.getWorkbench().getDisplay());
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = page();
    // Its tab counts the problems, which it can only do once it has been made.
    Optional.ofNullable(page.findViewReference(ViewIds.PROBLEMS))
        .ifPresent(view -> view.getPart(true));
    study.ifPresent(file -> Editors.open(page, file));
    if (page.getEditorReferences().length == 0) {
      WelcomeEditor.open(page);
    }
    Mailbox mailbox = new Mailbox(Workspace.folder());
    FileWatch.start(
        page.getWorkbenchWindow().getShell(),
        () -> List.of(mailbox.folder()),
        () -> answer(mailbox));
  }

  private static void answer(Mailbox mailbox) {
    try {
      for (Optional<Path> request : mailbox.take()) {
        Shell shell = page().getWorkbenchWindow().getShell();
        shell.setMinimized(false);
        shell.forceActive();
        request.ifPresent(file -> Editors.open(page(), file));
      }
    } catch (IOException failure) {
      Log.error("A second start of Leeway could not be answered.", failure);
    }
  }

  @Override
  public boolean preShutdown() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      Editors.sessions(window.getActivePage()).forEach(LiveSession::commit);
    }
    return true;
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
