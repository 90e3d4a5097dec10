package org.leeway.sirius.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;
import org.leeway.sirius.internal.bridge.SiriusSession;

/**
 * Saves the model files of a Sirius session, and sees their changes on disk. Sirius does the latter
 * only for files in Eclipse projects, and studies lie anywhere.
 */
final class StudyFiles {
  private final ResourceSet resources;
  private final Map<Resource, Known> known = new LinkedHashMap<>();

  /**
   * A file as it was last read or written.
   *
   * @param disk its bytes, which for a file written by hand are not those of the model
   * @param model the bytes that saving would have given
   */
  private record Known(byte[] disk, byte[] model) {}

  StudyFiles(ResourceSet resources) {
    this.resources = resources;
    noteNewFiles();
  }

  /** Takes note of the files that links have led to since the last call. */
  synchronized void noteNewFiles() {
    for (Resource file : List.copyOf(resources.getResources())) {
      if (SiriusSession.isModelFile(file)
          && !file.getContents().isEmpty()
          && !known.containsKey(file)) {
        noteRead(file);
      }
    }
  }

  /** Takes note of a file that has been read. Sirius takes seconds, in which it may change. */
  synchronized void noteRead(Resource file) {
    byte[] disk = onDisk(file);
    byte[] model = inMemory(file);
    boolean same = readAgain(file).filter(now -> Arrays.equals(inMemory(now), model)).isPresent();
    known.put(file, new Known(same ? disk : new byte[0], model));
  }

  /** Decides that the next save replaces what is on disk now. */
  synchronized void overrule(Resource file) {
    known.put(file, new Known(onDisk(file), new byte[0]));
  }

  synchronized List<Path> paths() {
    return known.keySet().stream().map(StudyFiles::path).toList();
  }

  synchronized boolean isEdited(Resource file) {
    return !Arrays.equals(known(file).model(), inMemory(file));
  }

  /** The files that another program has changed, and that can be read. */
  synchronized List<Resource> changedOnDisk() {
    return known.keySet().stream()
        .filter(file -> hasChanged(file) && readAgain(file).isPresent())
        .toList();
  }

  /**
   * Writes the edited files and no others. One that has changed on disk too is not overwritten: the
   * edits go into a copy beside it.
   *
   * @return what went wrong, in words for users
   */
  synchronized List<String> save() {
    List<String> troubles = new ArrayList<>();
    for (Resource file : List.copyOf(known.keySet())) {
      try {
        if (!isEdited(file)) {
          file.setModified(false);
        } else if (hasChanged(file) && Files.exists(path(file))) {
          troubles.add(
              path(file)
                  + " has changed on disk, and was left as it is. Your version is in "
                  + saveCopy(file).getFileName()
                  + ".");
        } else {
          ModelFiles.save(file);
          known.put(file, new Known(onDisk(file), inMemory(file)));
        }
      } catch (IOException failure) {
        troubles.add(String.valueOf(failure.getMessage()));
      }
    }
    return troubles;
  }

  private static Path saveCopy(Resource file) throws IOException {
    String stem = file.getURI().trimFileExtension().lastSegment();
    for (int number = 1; ; number++) {
      Path copy =
          path(file)
              .resolveSibling(URI.decode(stem) + "-sirius-" + number + "." + ModelFiles.EXTENSION);
      if (!Files.exists(copy)) {
        return Files.write(copy, ModelFiles.toBytes(file), StandardOpenOption.CREATE_NEW);
      }
    }
  }

  static Path path(Resource file) {
    return Path.of(file.getURI().toFileString());
  }

  private Known known(Resource file) {
    return Objects.requireNonNull(known.get(file));
  }

  private boolean hasChanged(Resource file) {
    return !Arrays.equals(known(file).disk(), onDisk(file));
  }

  private static Optional<Resource> readAgain(Resource file) {
    try {
      return Optional.of(ModelFiles.load(path(file)).eResource());
    } catch (ModelFileException halfMergedOrGone) {
      return Optional.empty();
    }
  }

  private static byte[] onDisk(Resource file) {
    try {
      return Files.readAllBytes(path(file));
    } catch (IOException gone) {
      return new byte[0];
    }
  }

  /** A model that cannot be written counts as edited, so that saving says why. */
  private static byte[] inMemory(Resource file) {
    try {
      return ModelFiles.toBytes(file);
    } catch (ModelFileException unwritable) {
      return new byte[] {0};
    }
  }
}
