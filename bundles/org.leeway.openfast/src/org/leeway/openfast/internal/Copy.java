package org.leeway.openfast.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A deck while one run's values are set in it. Its folders keep their places to each other. */
final class Copy {
  private static final String TURBSIM_FILE = "leeway-wind.inp";

  private static final long LARGEST_COPY = 4 << 20;

  final Deck deck;
  final List<String> warnings = new ArrayList<>();
  private final Map<Path, InputFile> texts;
  private final Map<Part, Path> parts;

  /** The lines that the user set by name, with that name. */
  private final Map<List<Object>, String> named = new HashMap<>();

  Copy(Deck deck) {
    this.deck = deck;
    texts = new LinkedHashMap<>(deck.found().texts);
    parts = new EnumMap<>(deck.found().parts);
    if (parts.containsKey(Part.INFLOW) && !parts.containsKey(Part.TURBSIM)) {
      Path recipe = path(Part.INFLOW).resolveSibling(TURBSIM_FILE);
      parts.put(Part.TURBSIM, recipe);
      texts.put(recipe, TurbSimInput.standard());
    }
  }

  /** Whether OpenFAST will read it. */
  boolean uses(Part part) {
    if (!part.parent().map(this::uses).orElse(true)) {
      return false;
    }
    return switch (part) {
      case BEAMDYN -> file(Part.MAIN).number(part.switchKey) == 2;
      case BLADE -> !uses(Part.BEAMDYN);
      case CONTROLLER ->
          Stream.of("PCMode", "VSContrl", "YCMode", "HSSBrMode", "AfCmode", "CCmode")
              .anyMatch(mode -> file(Part.SERVODYN).numberOr(mode, 0) == 5);
      default -> part.switchKey.isEmpty() || file(Part.MAIN).number(part.switchKey) != 0;
    };
  }

  /** Whether it is there as text, used or not. */
  boolean has(Part part) {
    return parts.containsKey(part);
  }

  Path path(Part part) {
    Path path = parts.get(part);
    if (path == null) {
      Part parent = part.parent().orElseThrow();
      throw missing(file(parent), file(parent).value(part.key));
    }
    return path;
  }

  static DeckException missing(InputFile file, Word name) {
    return new DeckException(
        (file.place(name) + ": there is no file \"" + FileSearch.name(name))
            + "\". Names start at the folder of the file that gives them.");
  }

  InputFile file(Part part) {
    return file(path(part));
  }

  InputFile file(Path path) {
    return Objects.requireNonNull(texts.get(path));
  }

  List<Path> paths() {
    return List.copyOf(texts.keySet());
  }

  void put(Path path, InputFile changed) {
    texts.put(path, changed);
  }

  /** Notes that the user has set a line by name. */
  void mark(Path path, Word word, String key) {
    named.put(List.of(path, word.line()), key);
  }

  private Optional<String> namedAs(Part part, String key) {
    return Optional.ofNullable(named.get(List.of(path(part), file(part).value(key).line())));
  }

  /** Sets a value that a condition needs, and refuses a key of the user's that says otherwise. */
  void require(Part part, String key, String value, String reason) {
    if (namedAs(part, key).isPresent() && !holds(part, key, value)) {
      throw new DeckException(
          ("The key " + namedAs(part, key).orElse(key) + " is set by " + reason + ", to " + value)
              + ". Remove the key.");
    }
    suggest(part, key, value);
  }

  void require(Part part, String key, double value, String reason) {
    require(part, key, Word.spell(value), reason);
  }

  /** Sets a value unless the user has. */
  void suggest(Part part, String key, String value) {
    if (namedAs(part, key).isEmpty() && !holds(part, key, value)) {
      put(path(part), file(part).with(key, value));
    }
  }

  void suggest(Part part, String key, double value) {
    suggest(part, key, Word.spell(value));
  }

  /** A value that is already right keeps its spelling. */
  private boolean holds(Part part, String key, String value) {
    List<Word> old = file(part).values(key);
    Word wanted = new Word(0, 0, value);
    return old.size() == 1
        && (wanted.isFlag() && old.get(0).bare().equalsIgnoreCase(value)
            || old.get(0).bare().equals(wanted.bare())
            || wanted.number().isPresent() && wanted.number().equals(old.get(0).number()));
  }

  int blades() {
    double count = file(Part.ELASTODYN).number("NumBl");
    if (count != 1 && count != 2 && count != 3) {
      throw new DeckException(file(Part.ELASTODYN).name() + ": NumBl must be 1, 2 or 3.");
    }
    return (int) count;
  }

  double hubHeight() {
    InputFile body = file(Part.ELASTODYN);
    return body.number("TowerHt")
        + body.number("Twr2Shft")
        + body.number("OverHang") * Math.sin(Math.toRadians(body.number("ShftTilt")));
  }

  /** Where the copy of a file lies in a run's folder. */
  Path placed(Path file) {
    Path root = FileSearch.folderOf(deck.main());
    for (Path each : Stream.concat(texts.keySet().stream(), deck.found().data.stream()).toList()) {
      while (!each.startsWith(root)) {
        if (root.getParent() == null) {
          throw new DeckException(each + " is on another drive than the deck. Move it there.");
        }
        root = FileSearch.folderOf(root);
      }
    }
    return root.relativize(file);
  }

  /** The name by which one file reaches another, in quotes. */
  static String link(Path from, Path to) {
    return '"' + FileSearch.folderOf(from).relativize(to).toString().replace('\\', '/') + '"';
  }

  /** Mends the names that would not lead to the copy: absolute ones, and those in Windows' ways. */
  void mendReferences() {
    for (Reference reference : deck.found().references) {
      InputFile file = file(reference.from());
      Word word = file.lines().get(reference.line()).values().get(reference.index());
      String link = link(reference.from(), reference.target());
      String given = '"' + FileSearch.name(word).replaceFirst("^\\./", "") + '"';
      boolean latin = !InputFile.decoded(word.text()).matches("\\p{ASCII}*");
      if (!link.equals(given) || latin) {
        String spelt =
            word.isQuoted() || link.contains(" ") || !isMooring(reference.from())
                ? link
                : link.replace("\"", "");
        put(
            reference.from(),
            file.with(List.of(word), (word.text().startsWith("@") ? "@" : "") + spelt));
      }
    }
  }

  /** Those programs take quotes for a part of the name. */
  private boolean isMooring(Path path) {
    return path.equals(parts.get(Part.MOORING));
  }

  void write(Path folder) throws IOException {
    Path main = folder.resolve(placed(deck.main()));
    for (Map.Entry<Path, InputFile> text : texts.entrySet()) {
      Files.write(clear(main, text.getKey()), text.getValue().bytes());
    }
    for (Path table : deck.found().data) {
      Path copy = clear(main, table);
      if (Files.size(table) < LARGEST_COPY || !linked(copy, table)) {
        Files.copy(table, copy);
      }
    }
  }

  private static boolean linked(Path link, Path target) {
    try {
      Files.createSymbolicLink(link, target);
      return true;
    } catch (IOException | UnsupportedOperationException noLinks) {
      return false;
    }
  }

  private Path clear(Path copyOfMain, Path file) throws IOException {
    Path copy =
        copyOfMain.resolveSibling(FileSearch.folderOf(deck.main()).relativize(file)).normalize();
    Files.createDirectories(FileSearch.folderOf(copy));
    Files.deleteIfExists(copy);
    return copy;
  }
}
