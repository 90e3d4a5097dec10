package org.leeway.ui.git.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.leeway.git.GitFolder;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.internal.editor.Editors;

/** The commits of a file or folder, and what each changed, in the model's own language. */
public final class HistoryView extends ViewPart {
  private static final String ID = "org.leeway.ui.git.history";

  private Optional<HistoryPanel> panel = Optional.empty();

  /** Shows the history of a path, and with a revision, what has changed since that. */
  static void show(IWorkbenchPage page, GitFolder git, Path path, Optional<String> revision) {
    Editors.showView(page, ID)
        .flatMap(view -> ((HistoryView) view).panel)
        .ifPresent(panel -> panel.show(git, path, revision));
  }

  /** Reads the history again, if the view is open. */
  static void renew(IWorkbenchPage page) {
    if (page.findView(ID) instanceof HistoryView view) {
      view.panel.ifPresent(HistoryPanel::renew);
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    panel = Optional.of(new HistoryPanel(parent, getSite().getPage()));
    Action refresh =
        new Action("Refresh", Icon.REFRESH.descriptor()) {
          @Override
          public void run() {
            panel.ifPresent(HistoryPanel::renew);
          }
        };
    getViewSite().getActionBars().getToolBarManager().add(refresh);
  }

  @Override
  public void setFocus() {
    panel.ifPresent(HistoryPanel::setFocus);
  }
}
