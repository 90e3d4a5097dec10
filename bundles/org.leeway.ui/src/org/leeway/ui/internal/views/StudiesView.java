package org.leeway.ui.internal.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.part.ViewPart;
import org.leeway.ui.editing.ActiveSession;
import org.leeway.ui.editing.Icon;
import org.leeway.ui.editing.Theme;
import org.leeway.ui.internal.FileWatch;
import org.leeway.ui.internal.FolderExtension;
import org.leeway.ui.internal.PathList;
import org.leeway.ui.internal.Services;
import org.leeway.ui.internal.editor.Editors;

/** Shows the user's study folders where they are. It writes nothing into them. */
public final class StudiesView extends ViewPart {
  private final PathList folders = PathList.studyFolders();
  private final List<FolderExtension> extensions = Services.all(FolderExtension.class);
  private Optional<Tree> tree = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    StackLayout stack = new StackLayout();
    parent.setLayout(stack);
    Composite empty =
        SessionView.hint(parent, "The folders of the studies that you open are listed here.");
    TreeViewer viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    tree = Optional.of(viewer.getTree());
    viewer.setContentProvider(new FolderTree());
    viewer.setLabelProvider(
        new MarkedLabels(
            Theme.of(parent),
            extensions.stream().map(each -> each.marks(parent, viewer::refresh)).toList()));
    getSite().setSelectionProvider(viewer);
    viewer.setInput(folders);
    ColumnViewerToolTipSupport.enableFor(viewer);
    viewer.addOpenListener(event -> selected(viewer).ifPresent(path -> open(viewer, path)));
    Runnable refresh =
        () -> {
          viewer.refresh();
          stack.topControl = viewer.getTree().getItemCount() == 0 ? empty : viewer.getTree();
          parent.layout();
        };
    refresh.run();
    folders.listen(parent, refresh);
    FileWatch.start(parent, () -> visibleFolders(viewer), refresh);
    PathList.recentFiles().listen(parent, () -> showLatest(viewer));
    folders.listen(parent, () -> showLatest(viewer));
    showLatest(viewer);
    ActiveSession.follow(
        getSite().getPage(), parent, active -> active.ifPresent(open -> show(viewer, open.file())));

    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(manager -> fill(menu, viewer));
    viewer.getTree().setMenu(menu.createContextMenu(viewer.getTree()));
    getViewSite().getActionBars().getToolBarManager().add(addFolderAction());
  }

  private static void showLatest(TreeViewer viewer) {
    PathList.recentFiles().get().stream().findFirst().ifPresent(file -> show(viewer, file));
  }

  private static void show(TreeViewer viewer, Path file) {
    viewer.setSelection(new StructuredSelection(file), true);
  }

  private List<Path> visibleFolders(TreeViewer viewer) {
    List<Path> paths = new ArrayList<>(folders.get());
    Stream.of(viewer.getExpandedElements()).forEach(each -> paths.add((Path) each));
    return paths;
  }

  private void fill(MenuManager menu, TreeViewer viewer) {
    selected(viewer)
        .ifPresent(
            path -> {
              Path folder = Files.isDirectory(path) ? path : path.getParent();
              if (!folder.equals(path)) {
                menu.add(action("Open", () -> open(viewer, path)));
              }
              menu.add(
                  action(
                      "Show in File Manager",
                      () -> Editors.openOutside(getSite().getShell(), folder)));
              if (folders.get().contains(path)) {
                menu.add(action("Remove from List", () -> folders.remove(path)));
              }
              extensions.forEach(each -> each.fill(menu, getSite().getPage(), path));
              menu.add(new Separator());
            });
    menu.add(addFolderAction());
  }

  private Action addFolderAction() {
    Action action =
        action(
            "Add Folder\u2026",
            () -> {
              DirectoryDialog dialog = new DirectoryDialog(getSite().getShell());
              dialog.setText("Add a Folder of Studies");
              Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(folders::add);
            });
    action.setImageDescriptor(Icon.ADD.descriptor());
    return action;
  }

  private void open(TreeViewer viewer, Path path) {
    if (Files.isDirectory(path)) {
      viewer.setExpandedState(path, !viewer.getExpandedState(path));
    } else if (Editors.isModelFileInAnyCase(path)) {
      Editors.open(getSite().getPage(), path);
    } else {
      Editors.openOutside(getSite().getShell(), path);
    }
  }

  private static Optional<Path> selected(TreeViewer viewer) {
    return viewer.getStructuredSelection().getFirstElement() instanceof Path path
        ? Optional.of(path)
        : Optional.empty();
  }

  private static Action action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  @Override
  public void setFocus() {
    tree.ifPresent(Tree::setFocus);
  }
}
