package org.leeway.engine.internal.run;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.leeway.model.internal.file.AtomicFile;
import org.leeway.step.data.Data;

/** JSON files as streams, since the text of a long table is many times the size of its numbers. */
public final class JsonFiles {
  private JsonFiles() {}

  /** Throws {@link IllegalArgumentException} unless the file holds one JSON object. */
  public static Data read(Path file) throws IOException {
    try (BufferedReader text = Files.newBufferedReader(file)) {
      return Data.readJson(text);
    } catch (CharacterCodingException damaged) {
      throw new IllegalArgumentException("The text is not UTF-8.", damaged);
    }
  }

  /** Writes a file whole or not at all; a failure has a message for users. */
  public static void write(Path file, Data data) throws IOException {
    try {
      AtomicFile.writeQuickly(
          file,
          out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            data.writeJson(text);
            text.append('\n').flush();
          });
    } catch (IOException failure) {
      throw unwritten(file, failure);
    }
  }

  /** Says in words why a file could not be written. */
  public static IOException unwritten(Path file, IOException failure) {
    return new IOException(file + " could not be written: " + reason(failure) + ".", failure);
  }

  static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + " is missing";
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
