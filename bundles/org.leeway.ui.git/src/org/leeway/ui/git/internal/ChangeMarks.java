package org.leeway.ui.git.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.leeway.git.FileState;
import org.leeway.git.GitException;
import org.leeway.git.GitFolder;
import org.leeway.ui.editing.Tone;
import org.leeway.ui.internal.Background;
import org.leeway.ui.internal.FolderExtension;
import org.leeway.ui.internal.PathList;
import org.osgi.service.component.annotations.Component;

/** Marks what differs from the last commit in the Studies view, and offers the Git menu there. */
@Component
public final class ChangeMarks implements FolderExtension {
  private static final long SHORTEST_PAUSE_MILLIS = 1500;
  private static final long LONGEST_PAUSE_MILLIS = 15_000;
  private static final int PAUSE_PER_WORK = 10;

  static String word(FileState state) {
    return state.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Function<Path, Optional<Mark>> marks(Widget view, Runnable refresh) {
    Watch watch = new Watch(view, refresh);
    watch.look();
    return path ->
        watch.marks.containsKey(path) ? Optional.of(watch.marks.get(path)) : Optional.empty();
  }

  @Override
  public void fill(IMenuManager menu, IWorkbenchPage page, Path path) {
    MenuManager git = new MenuManager("&Git");
    boolean inRepository = GitFolder.holding(path).isPresent();
    for (GitAction each : GitAction.values()) {
      Action action =
          new Action(each.label) {
            @Override
            public void run() {
              each.run(page, path);
            }
          };
      action.setEnabled(inRepository || each == GitAction.SET_UP);
      git.add(action);
    }
    menu.add(git);
  }

  /** Polls, so that it also sees what git does in a terminal; less often in a large repository. */
  private static final class Watch {
    private final Widget view;
    private final Runnable refresh;
    private Map<Path, Mark> marks = Map.of();

    Watch(Widget view, Runnable refresh) {
      this.view = view;
      this.refresh = refresh;
    }

    void look() {
      if (view.isDisposed()) {
        return;
      }
      List<Path> folders = PathList.studyFolders().get();
      long start = System.nanoTime();
      Background.start(
          view.getDisplay(),
          "Looking for changed files",
          () -> read(folders),
          found -> show(found, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
    }

    private void show(Map<Path, Mark> found, long millis) {
      if (!view.isDisposed()) {
        long pause =
            Math.max(
                SHORTEST_PAUSE_MILLIS, Math.min(LONGEST_PAUSE_MILLIS, millis * PAUSE_PER_WORK));
        view.getDisplay().timerExec((int) pause, this::look);
        if (!found.equals(marks)) {
          marks = found;
          refresh.run();
        }
      }
    }
  }

  private static Map<Path, Mark> read(List<Path> folders) {
    Map<Path, GitFolder> repositories = new HashMap<>();
    folders.stream()
        .filter(Files::isDirectory)
        .flatMap(ChangeMarks::withSubfolders)
        .flatMap(folder -> GitFolder.holding(folder).stream())
        .forEach(git -> repositories.put(git.root(), git));
    Map<Path, Mark> marks = new HashMap<>();
    for (GitFolder git : repositories.values()) {
      try {
        git.changes().forEach((file, state) -> add(marks, git.root(), file, state));
      } catch (GitException unreadable) {
        // Any item of the Git menu says why.
        marks.put(git.root(), new Mark(" (git fails)", Tone.WARNING));
      }
    }
    return marks;
  }

  /** A listed folder may hold several clones side by side. */
  private static Stream<Path> withSubfolders(Path folder) {
    File[] inside = folder.toFile().listFiles(File::isDirectory);
    return Stream.concat(
        Stream.of(folder), inside == null ? Stream.empty() : Stream.of(inside).map(File::toPath));
  }

  private static void add(Map<Path, Mark> marks, Path root, Path file, FileState state) {
    Tone tone =
        switch (state) {
          case CONFLICT -> Tone.ERROR;
          case NEW -> Tone.GOOD;
          default -> Tone.ACCENT;
        };
    marks.put(file, new Mark(" (" + word(state) + ")", tone));
    for (Path at = file.getParent(); at != null && at.startsWith(root); at = at.getParent()) {
      if (state == FileState.CONFLICT || !marks.containsKey(at)) {
        marks.put(at, new Mark(" \u2022", state == FileState.CONFLICT ? Tone.ERROR : Tone.ACCENT));
      }
    }
  }
}
