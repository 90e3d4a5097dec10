package org.leeway.model.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.io.ModelFileException;

/** Converts between paths and EMF's URIs, and names files in faults. */
public final class Locations {
  private Locations() {}

  /** The absolute URI of a file. */
  public static URI uri(Path file) {
    return URI.createFileURI(file.toAbsolutePath().normalize().toString());
  }

  /** The local file behind a file or workspace URI. */
  public static Optional<Path> path(@Nullable URI uri) {
    if (uri == null) {
      return Optional.empty();
    }
    URI local = uri.isPlatformResource() ? CommonPlugin.resolve(uri) : uri;
    try {
      return Optional.ofNullable(local.toFileString()).map(Path::of);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** A path with its symbolic links followed, as long as that keeps the file's extension. */
  public static Path real(Path file) {
    try {
      Path real = file.toRealPath();
      return real.toString().endsWith(".leeway") ? real : file;
    } catch (IOException e) {
      // Reading the file will say what is wrong with it.
      return file;
    }
  }

  /** A fault in a file; the line is 0 if it has none. */
  public static ModelFileException fault(@Nullable URI uri, int line, String reason) {
    return new ModelFileException(
        path(uri).map(Path::toString).orElse(String.valueOf(uri)), line, reason);
  }

  /** Says in plain words why a file could not be "read" or "written". */
  public static ModelFileException failure(URI uri, String verb, IOException cause) {
    if (cause instanceof ModelFileException known) {
      return known;
    }
    String why;
    if (cause instanceof NoSuchFileException) {
      why = "it does not exist. Check the path, or restore the file.";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission is denied. Check the permissions of the file and its folder.";
    } else if (cause instanceof FileAlreadyExistsException inTheWay) {
      why = inTheWay.getFile() + " is not a folder. Choose another path.";
    } else {
      String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
      why = reason + ". Check the path and the disk.";
    }
    ModelFileException fault = fault(uri, 0, "The file cannot be " + verb + ": " + why);
    fault.initCause(cause);
    return fault;
  }
}
