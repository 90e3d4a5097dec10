package org.leeway.ui.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** A file as it was last read or written, so that edits and changes on disk can be told apart. */
abstract class TrackedFile {
  private static final long MOST_BYTES = 32 << 20;

  private final Path path;
  private Optional<byte[]> known;

  TrackedFile(Path path) {
    this.path = path;
    known = read(path);
  }

  /** What saving would write; empty if that says nothing that the file does not. */
  abstract Optional<byte[]> edits() throws IOException;

  /** Writes the edits. */
  abstract void write() throws IOException;

  /** Makes all that is in memory count as an edit where it differs from the file. */
  abstract void markEdited();

  final Path path() {
    return path;
  }

  final Optional<byte[]> known() {
    return known;
  }

  final boolean isEdited() {
    try {
      return edits().isPresent();
    } catch (IOException cannotBeWritten) {
      // Only an edit can have made it so.
      return true;
    }
  }

  final boolean hasChangedOnDisk() {
    return !read(path).map(ByteBuffer::wrap).equals(known.map(ByteBuffer::wrap));
  }

  /** Whether saving would overwrite what someone else wrote. */
  final boolean isInConflict() {
    return Files.exists(path) && hasChangedOnDisk() && isEdited();
  }

  /** Takes the file as it is now for the one that the edits replace. */
  final void acceptDisk() {
    known = read(path);
  }

  /** Writes a deleted file again, as it was. */
  final void restore() throws IOException {
    if (known.isPresent() && !Files.exists(path)) {
      Files.createDirectories(path.getParent());
      Files.write(path, known.get(), StandardOpenOption.CREATE_NEW);
    }
  }

  private static Optional<byte[]> read(Path path) {
    try {
      return Files.isRegularFile(path) && Files.size(path) <= MOST_BYTES
          ? Optional.of(Files.readAllBytes(path))
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
