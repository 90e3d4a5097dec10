package org.leeway.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * Says when files or folders have changed. It polls, since network drives send no events, and waits
 * until they are at rest, since git writes a checkout file by file.
 */
public final class FileWatch {
  private static final int PERIOD_MILLIS = 300;

  private final Display display;
  private final Widget owner;
  private final Supplier<Collection<Path>> paths;
  private final Runnable listener;
  private Map<Path, String> seen = Map.of();
  private Map<Path, String> reported = Map.of();

  private FileWatch(Widget owner, Supplier<Collection<Path>> paths, Runnable listener) {
    this.display = owner.getDisplay();
    this.owner = owner;
    this.paths = paths;
    this.listener = listener;
  }

  /**
   * Watches until the owner is disposed of. Both callbacks run on the UI thread. The listener is
   * also called at the start and when the paths are others, so that no change slips through.
   */
  public static void start(Widget owner, Supplier<Collection<Path>> paths, Runnable listener) {
    new FileWatch(owner, paths, listener).lookLater();
  }

  private void lookLater() {
    display.timerExec(PERIOD_MILLIS, this::look);
  }

  private void look() {
    if (!owner.isDisposed()) {
      List<Path> watched = List.copyOf(paths.get());
      Background.start(display, "Watching files", () -> stamps(watched), this::compare);
    }
  }

  private void compare(Map<Path, String> now) {
    if (owner.isDisposed()) {
      return;
    }
    lookLater();
    boolean atRest = now.equals(seen);
    seen = now;
    if (atRest && !now.equals(reported)) {
      reported = now;
      listener.run();
    }
  }

  private static Map<Path, String> stamps(List<Path> watched) {
    Map<Path, String> stamps = new HashMap<>();
    for (Path path : watched) {
      try {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
        stamps.put(
            path,
            file.lastModifiedTime()
                + " "
                + file.size()
                + " "
                + file.fileKey()
                + Files.isReadable(path));
      } catch (IOException missing) {
        stamps.put(path, "");
      }
    }
    return stamps;
  }
}
