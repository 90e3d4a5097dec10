package org.leeway.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.leeway.model.internal.file.AtomicFile;

/** Writes results and reports so that a killed run leaves the old file or the new, never a part. */
public final class OutputFiles {
  private OutputFiles() {}

  /**
   * Writes a text as UTF-8, making its folder if need be.
   *
   * @throws IOException with a message for users
   */
  public static void write(Path file, String text) throws IOException {
    try {
      AtomicFile.writeQuickly(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new IOException(file + " could not be written: " + reason(failure) + ".", failure);
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + " is not a folder";
    }
    if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
      return refusal.getReason();
    }
    return String.valueOf(failure.getMessage());
  }
}
