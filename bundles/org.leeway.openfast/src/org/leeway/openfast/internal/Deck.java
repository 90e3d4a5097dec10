package org.leeway.openfast.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An OpenFAST 4 model: a {@code .fst} file with all the files that it reaches. It is read once and
 * never written to; a {@link DeckRun} is a changed copy. Immutable.
 */
public final class Deck {
  private final Path main;
  private final FileSearch found;
  private final List<String> stamps;

  private Deck(Path main) {
    this.main = main;
    found = new FileSearch(main);
    stamps = files().stream().map(Deck::stamp).toList();
  }

  /**
   * Reads a deck from its main file. Files that it lacks are reported when a run needs them.
   *
   * @throws DeckException if that is no main file of OpenFAST 4
   */
  public static Deck read(Path main) {
    if (!Files.isRegularFile(main)) {
      throw new DeckException("There is no file " + main + ". Give the deck's .fst file.");
    }
    InputFile text = InputFile.read(main);
    if (!text.has("EDFile") || !text.has("TMax")) {
      throw new DeckException(
          text.name()
              + " is no main file of OpenFAST: it has no TMax or no EDFile."
              + " Give the deck's .fst file.");
    }
    if (!text.has("CompSeaSt")) {
      throw new DeckException(
          text.name() + " has no CompSeaSt, so it is older than OpenFAST 4. Update the deck.");
    }
    return new Deck(FileSearch.real(main));
  }

  /** The main file. */
  public Path main() {
    return main;
  }

  /** Every file that results may depend on, the main file first, with a library of its own. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>(found.texts.keySet());
    files.addAll(found.data);
    library().ifPresent(files::add);
    return files.stream().distinct().toList();
  }

  /** Whether none of its files has been written to since it was read. */
  public boolean isCurrent() {
    return files().stream().map(Deck::stamp).toList().equals(stamps);
  }

  /** Whether both were read from the same files, at times when those were the same. */
  public boolean isSameAs(Deck other) {
    return stamps.equals(other.stamps);
  }

  static String stamp(Path file) {
    try {
      return file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file);
    } catch (IOException gone) {
      return file.toString();
    }
  }

  /** The files of code that come with it, and that OpenFAST may load. */
  public List<Path> libraries() {
    return Stream.concat(library().stream(), found.libraries.stream()).distinct().toList();
  }

  /**
   * What it models, and what it lacks.
   *
   * @throws DeckException if a file or a value that every run needs is missing
   */
  public DeckSummary summary() {
    return DeckSummary.of(new Copy(this));
  }

  /** The controller that ServoDyn names, if it is there and is made for this system. */
  Optional<Path> library() {
    return Stream.ofNullable(found.parts.get(Part.SERVODYN))
        .flatMap(
            path ->
                Stream.ofNullable(found.texts.get(path))
                    .filter(servo -> servo.has("DLL_FileName"))
                    .flatMap(
                        servo -> FileSearch.resolve(path, servo.value("DLL_FileName")).stream()))
        .filter(file -> file.toString().matches("(?i).*\\.dll") == Installation.WINDOWS)
        .findFirst();
  }

  FileSearch found() {
    return found;
  }
}
