package org.leeway.ui.git.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.leeway.git.GitException;
import org.leeway.git.GitFolder;
import org.leeway.merge.Difference;
import org.leeway.merge.Version;
import org.leeway.model.io.ModelFileException;
import org.leeway.ui.internal.Texts;
import org.leeway.ui.internal.editor.Editors;

/**
 * What differs in a file or folder: between a revision and now, or between a commit and the one
 * before.
 */
record Comparison(String heading, List<List<String>> rows) {
  /**
   * Compares. It reads the repository, so call it off the UI thread.
   *
   * @param unsaved the models of open editors, which count as the state of now
   */
  static Comparison of(
      GitFolder git,
      Path path,
      String revision,
      String name,
      boolean toNow,
      Map<Path, Version> unsaved) {
    try {
      Set<Path> files = new TreeSet<>(git.filesChanged(revision, toNow));
      if (toNow) {
        files.addAll(unsaved.keySet());
      }
      files.removeIf(file -> !file.startsWith(path) && !file.equals(layoutOf(path)));
      List<List<String>> rows = new ArrayList<>();
      // Models first: a moved box matters less than a changed value.
      for (Path file :
          files.stream().sorted(Comparator.comparing(f -> !Editors.isModelFile(f))).toList()) {
        String label =
            (Files.isDirectory(path) ? path : path.getParent()).relativize(file).toString();
        if (!Version.isModelOrLayout(label)) {
          rows.add(List.of(label, "The file differs.", "", "", ""));
          continue;
        }
        try {
          Version before = git.version(file, toNow ? revision : revision + "^");
          Version after = toNow ? now(file, unsaved) : git.version(file, revision);
          Difference.between(before, after).forEach(difference -> rows.add(row(label, difference)));
        } catch (ModelFileException unreadable) {
          rows.add(List.of(label, String.valueOf(unreadable.getMessage()), "", "", ""));
        }
      }
      String count = rows.isEmpty() ? "No differences" : Texts.count(rows.size(), "difference");
      return new Comparison(count + (toNow ? " from " + name + " to now" : " in " + name), rows);
    } catch (GitException refusal) {
      return new Comparison(String.valueOf(refusal.getMessage()), List.of());
    }
  }

  private static Path layoutOf(Path model) {
    return model.resolveSibling(
        String.valueOf(model.getFileName()).replaceFirst("\\.leeway$", ".layout"));
  }

  private static Version now(Path file, Map<Path, Version> unsaved) throws ModelFileException {
    if (unsaved.containsKey(file)) {
      return unsaved.get(file);
    }
    String name = file.getFileName().toString();
    return Files.exists(file) ? Version.read(name, file) : Version.of(name, new byte[0]);
  }

  private static List<String> row(String file, Difference difference) {
    String change =
        difference.kind() == Difference.Kind.CHANGED
            ? difference.property()
            : difference.kind().name().toLowerCase(Locale.ROOT);
    return List.of(file, difference.element(), change, difference.before(), difference.after());
  }
}
