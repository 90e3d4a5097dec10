package org.leeway.ui.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.leeway.engine.OutputFiles;
import org.leeway.ui.editing.Companion;

/** A companion's file. Its edits outlive the page that attached it. */
final class CompanionFile extends TrackedFile {
  private Optional<Companion> companion = Optional.empty();
  private Optional<String> saved = Optional.empty();
  private Optional<String> held = Optional.empty();

  CompanionFile(Path path) {
    super(path);
  }

  /** Keeps unsaved text until a page attaches itself. */
  void hold(byte[] text) {
    held = Optional.of(decode(text));
  }

  void attach(Companion newCompanion) {
    newCompanion.load(held.or(() -> known().map(CompanionFile::decode)));
    companion = Optional.of(newCompanion);
    saved = held.isPresent() ? Optional.empty() : Optional.of(newCompanion.text());
    held = Optional.empty();
  }

  void detach() {
    held = edits().map(CompanionFile::decode);
    companion = Optional.empty();
  }

  @Override
  void markEdited() {
    saved = Optional.empty();
  }

  @Override
  Optional<byte[]> edits() {
    return text()
        .filter(text -> !saved.equals(Optional.of(text)))
        .map(text -> text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  void write() throws IOException {
    saved = writeTo(path());
    acceptDisk();
  }

  /** Writes the companion of a copy of the model. */
  void copyFor(Path modelFile) throws IOException {
    if (companion.isPresent() && (known().isPresent() || isEdited())) {
      writeTo(companion.get().file(modelFile));
    }
  }

  private Optional<String> writeTo(Path file) throws IOException {
    Optional<String> text = text();
    if (text.isPresent()) {
      OutputFiles.write(file, text.get());
    }
    return text;
  }

  private Optional<String> text() {
    return companion.map(Companion::text).or(() -> held);
  }

  private static String decode(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
