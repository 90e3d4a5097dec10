package org.leeway.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Widget;
import org.osgi.service.prefs.BackingStoreException;

/** A list of paths that is kept between starts. */
public final class PathList {
  private static final int MOST_RECENT_FILES = 8;

  private final IEclipsePreferences store = InstanceScope.INSTANCE.getNode("org.leeway.ui");
  private final String key;

  private PathList(String key) {
    this.key = key;
  }

  /** The files that were opened last, the latest first. */
  public static PathList recentFiles() {
    return new PathList("recentFiles");
  }

  /** The folders that the Studies view shows. */
  public static PathList studyFolders() {
    return new PathList("studyFolders");
  }

  /** Notes that a file was opened: it becomes the most recent, and its folder is shown. */
  public static void remember(Path file) {
    PathList recent = recentFiles();
    recent.set(
        Stream.concat(Stream.of(file), recent.get().stream())
            .distinct()
            .limit(MOST_RECENT_FILES)
            .toList());
    if (studyFolders().get().stream().noneMatch(file::startsWith)) {
      studyFolders().add(file.getParent());
    }
  }

  /** The paths, whether or not they still exist. */
  public List<Path> get() {
    // Stored as URIs, which hold no line breaks.
    return store.get(key, "").lines().map(line -> Path.of(java.net.URI.create(line))).toList();
  }

  /** Adds a path at the end, unless it is there. */
  public void add(Path path) {
    set(Stream.concat(get().stream(), Stream.of(path)).distinct().toList());
  }

  /** Takes a path off the list. Nothing is deleted. */
  public void remove(Path path) {
    set(get().stream().filter(each -> !each.equals(path)).toList());
  }

  /** Calls a listener after each change, until its owner is disposed of. */
  public void listen(Widget owner, Runnable listener) {
    IEclipsePreferences.IPreferenceChangeListener onChange =
        event -> {
          if (key.equals(event.getKey())) {
            listener.run();
          }
        };
    store.addPreferenceChangeListener(onChange);
    owner.addDisposeListener(event -> store.removePreferenceChangeListener(onChange));
  }

  private void set(List<Path> paths) {
    store.put(
        key, paths.stream().map(path -> path.toUri().toString()).collect(Collectors.joining("\n")));
    try {
      store.flush();
    } catch (BackingStoreException failure) {
      Log.error("The settings could not be saved.", failure);
    }
  }
}
