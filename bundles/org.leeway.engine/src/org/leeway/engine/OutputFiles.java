package org.leeway.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.leeway.engine.internal.run.JsonFiles;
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
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes bytes, making their folder if need be.
   *
   * @throws IOException with a message for users
   */
  public static void write(Path file, byte[] bytes) throws IOException {
    try {
      AtomicFile.writeQuickly(file, bytes);
    } catch (IOException failure) {
      throw JsonFiles.unwritten(file, failure);
    }
  }
}
