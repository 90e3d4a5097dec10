package org.leeway.openfast.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Follows every value that names a file, whatever its key, so that no list of keys can go stale.
 * Modules that are switched off are followed too, since a study may switch them on.
 */
final class FileSearch {
  /** Keys that give the start of several files' names. */
  private static final Set<String> ROOTS = Set.of("potfile", "wvkinfile", "geofile");

  /** Tables that name no further file, and are linked as they are. */
  private static final Pattern DATA =
      Pattern.compile("(?i)NumCoords|BL_file|PerfFileName|OL_Filename|PrescribedForcesFile");

  private static final Pattern PATH_LIKE = Pattern.compile("[@./\\\\]");

  final Map<Path, InputFile> texts = new LinkedHashMap<>();
  final Set<Path> data = new LinkedHashSet<>();

  /** Code that a module other than ServoDyn may load. */
  final Set<Path> libraries = new LinkedHashSet<>();

  final Map<Part, Path> parts = new EnumMap<>(Part.class);
  final List<Reference> references = new ArrayList<>();

  FileSearch(Path main) {
    follow(main, InputFile.read(main), Optional.of(Part.MAIN));
  }

  private void follow(Path path, InputFile file, Optional<Part> part) {
    part.ifPresent(known -> parts.putIfAbsent(known, path));
    if (texts.putIfAbsent(path, file) != null) {
      return;
    }
    data.remove(path);
    if (part.equals(Optional.of(Part.INFLOW))) {
      // Each run gets its own wind, so only the recipe of the deck's is of use.
      findTurbSim(path, file);
      return;
    }
    // The second line of a module's file is a title.
    for (Line line : file.lines().stream().skip(part.isPresent() ? 2 : 0).toList()) {
      boolean library = line.has("DLL_FileName") && part.equals(Optional.of(Part.SERVODYN));
      for (int index = 0; index < line.values().size() && !library; index++) {
        follow(path, part, line, index);
      }
    }
  }

  private void follow(Path from, Optional<Part> parent, Line line, int index) {
    Word word = line.values().get(index);
    String key = line.key().toLowerCase(Locale.ROOT);
    if (word.isNumber()
        || !word.isQuoted() && !key.contains("file") && !PATH_LIKE.matcher(word.text()).find()) {
      return;
    }
    if (ROOTS.contains(key)) {
      List<Path> members = members(from, word);
      data.addAll(members);
      if (!members.isEmpty()) {
        String first = String.valueOf(members.get(0).getFileName());
        Path root = members.get(0).resolveSibling(first.substring(0, first.lastIndexOf('.')));
        references.add(new Reference(from, word.line(), index, root));
      }
      return;
    }
    Optional<Path> found = resolve(from, word);
    if (found.isEmpty()) {
      return;
    }
    Path target = found.get();
    references.add(new Reference(from, word.line(), index, target));
    Optional<Part> part =
        Stream.of(Part.values())
            .filter(
                each -> line.has(each.key) && parent.isPresent() && each.parent().equals(parent))
            .findFirst();
    if (texts.containsKey(target)) {
      part.ifPresent(known -> parts.putIfAbsent(known, target));
    } else if (key.equals("dll_filename")) {
      data.add(target);
      libraries.add(target);
    } else if (DATA.matcher(key).matches()) {
      data.add(target);
    } else {
      followText(target, part);
    }
  }

  private void followText(Path target, Optional<Part> part) {
    InputFile file;
    try {
      file = InputFile.read(target);
    } catch (DeckException notText) {
      if (part.isPresent() && part.get() != Part.CONTROLLER) {
        throw notText;
      }
      data.add(target);
      return;
    }
    follow(target, file, part);
    // Other controllers open files beside their input, under names of their own.
    Path folder = folderOf(target);
    if (part.equals(Optional.of(Part.CONTROLLER))
        && !Rosco.wrote(file)
        && parts.values().stream().filter(other -> other.startsWith(folder)).count() == 1) {
      list(folder).stream()
          .filter(other -> Files.isRegularFile(other) && !texts.containsKey(other))
          .forEach(data::add);
    }
  }

  private void findTurbSim(Path inflow, InputFile file) {
    if (!file.has("FileName_BTS")) {
      return;
    }
    String root = name(file.value("FileName_BTS")).replaceFirst("(?i)\\.bts$", "");
    for (String extension : List.of(".inp", ".in")) {
      Optional<Path> recipe = resolve(folderOf(inflow), root + extension);
      if (recipe.isPresent() && !parts.containsKey(Part.TURBSIM)) {
        InputFile text = InputFile.read(recipe.get());
        if (text.has("RandSeed1")) {
          follow(recipe.get(), text, Optional.of(Part.TURBSIM));
        }
      }
    }
  }

  /** The files whose names are a root and one extension. */
  static List<Path> members(Path from, Word root) {
    String text = name(root).replace('\\', '/');
    int slash = text.lastIndexOf('/');
    Pattern member = Pattern.compile("(?i)" + Pattern.quote(text.substring(slash + 1)) + "\\.\\w+");
    return locate(folderOf(from), text.substring(0, slash + 1)).stream()
        .filter(folder -> Files.isDirectory(folder) && slash + 1 < text.length())
        .flatMap(folder -> list(folder).stream())
        .filter(file -> member.matcher(String.valueOf(file.getFileName())).matches())
        .filter(file -> Files.isRegularFile(file) && !file.toString().matches(".*\\.(fst|outb?)"))
        .map(FileSearch::real)
        .toList();
  }

  static Optional<Path> resolve(Path from, Word word) {
    return resolve(folderOf(from), name(word));
  }

  private static Optional<Path> resolve(Path folder, String text) {
    return locate(folder, text).filter(Files::isRegularFile).map(FileSearch::real);
  }

  static String name(Word word) {
    return InputFile.decoded(word.bare());
  }

  /** As Windows would, where the deck may come from: with backslashes, and in any case. */
  private static Optional<Path> locate(Path folder, String text) {
    try {
      Path exact = folder.resolve(text.replace('\\', '/'));
      if (Files.exists(exact)) {
        return Optional.of(exact);
      }
      Path path = exact.getRoot();
      for (Path step : exact) {
        Path next = path.resolve(step);
        if (!Files.exists(next)) {
          List<Path> alike =
              list(path).stream()
                  .filter(each -> step.toString().equalsIgnoreCase("" + each.getFileName()))
                  .toList();
          if (alike.size() != 1) {
            return Optional.empty();
          }
          next = alike.get(0);
        }
        path = next;
      }
      return Optional.ofNullable(path);
    } catch (InvalidPathException noName) {
      return Optional.empty();
    }
  }

  static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException noFolder) {
      return List.of();
    }
  }

  /** A file that is itself a link keeps its place, since OpenFAST resolves names from there. */
  static Path real(Path file) {
    try {
      return folderOf(file).toRealPath().resolve(file.getFileName());
    } catch (IOException fault) {
      throw new DeckException(file + " cannot be reached (" + fault + ").");
    }
  }

  static Path folderOf(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    return folder == null ? file.toAbsolutePath() : folder;
  }
}
