package org.leeway.ui.internal.app;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.leeway.engine.OutputFiles;

/**
 * Lets a second start of Leeway hand its study to the one that is running. Requests are files in
 * the workspace, so they need no port and only the workspace's owner can make them.
 */
final class Mailbox {
  private static final String SUFFIX = ".open";

  private final Path folder;

  Mailbox(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("requests");
  }

  Path folder() {
    return folder;
  }

  /** Asks for a file to be opened, or only for the window. The request is gone once it is taken. */
  Path post(Optional<Path> file) throws IOException {
    Path request = folder.resolve(UUID.randomUUID() + SUFFIX);
    OutputFiles.write(request, file.map(Path::toString).orElse(""));
    return request;
  }

  /** Takes the waiting requests out. */
  List<Optional<Path>> take() throws IOException {
    List<Optional<Path>> requests = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
        for (Path file : files) {
          String text = Files.readString(file);
          Files.delete(file);
          requests.add(text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text)));
        }
      }
    }
    return requests;
  }
}
