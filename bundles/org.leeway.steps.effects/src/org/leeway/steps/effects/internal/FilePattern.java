package org.leeway.steps.effects.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leeway.step.StepException;

/** Finds files by a path in which * and ? stand for parts of a name, and ** for any folders. */
final class FilePattern {
  private static final Pattern PIECE = Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?|[^*?]+");

  private FilePattern() {}

  static List<Path> find(Path folder, String text) {
    String pattern = text.replace('\\', '/');
    int wild = pattern.split("[*?]", -1)[0].length();
    int cut = pattern.lastIndexOf('/', wild) + 1;
    String rest = pattern.substring(cut);
    Path base = resolve(folder, pattern.substring(0, cut));
    Pattern regex =
        Pattern.compile(
            PIECE
                .matcher(rest)
                .results()
                .map(piece -> regex(piece.group()))
                .collect(Collectors.joining()));
    int depth = rest.contains("**") ? Integer.MAX_VALUE : rest.split("/").length;
    try (Stream<Path> all = Files.walk(base, depth, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> found =
          all.filter(file -> regex.matcher(name(base, file)).matches() && !Files.isDirectory(file))
              .sorted(Comparator.comparing(file -> name(base, file)))
              .toList();
      if (found.isEmpty()) {
        throw new StepException("No file in " + base + " matches " + rest + ".");
      }
      return found;
    } catch (IOException | UncheckedIOException unreadable) {
      throw new StepException("The folder " + base + " cannot be read. Paths start at the study.");
    }
  }

  /** A path on another machine is refused, as for any file of a study. */
  static Path resolve(Path folder, String path) {
    String forward = path.strip().replace('\\', '/');
    if (forward.startsWith("//")) {
      throw new StepException("Give the path of a local file, not " + path + ".");
    }
    try {
      return folder.resolve(forward).normalize();
    } catch (InvalidPathException invalid) {
      throw new StepException("\"" + path + "\" is no path.");
    }
  }

  private static String name(Path base, Path file) {
    return base.relativize(file).toString().replace('\\', '/');
  }

  private static String regex(String piece) {
    return switch (piece) {
      case "**/" -> "(?:.*/)?";
      case "**" -> ".*";
      case "*" -> "[^/]*";
      case "?" -> "[^/]";
      default -> Pattern.quote(piece);
    };
  }
}
