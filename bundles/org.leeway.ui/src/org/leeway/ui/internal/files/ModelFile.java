package org.leeway.ui.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.leeway.model.Ids;
import org.leeway.model.io.ModelFiles;

/** A model file. One that was written by hand keeps its bytes until its content is edited. */
final class ModelFile extends TrackedFile {
  private final Resource resource;
  private boolean touched;

  ModelFile(Path path, Resource resource) {
    super(path);
    this.resource = resource;
  }

  @Override
  void markEdited() {
    touched = true;
  }

  @Override
  Optional<byte[]> edits() throws IOException {
    if (!touched || resource.getContents().isEmpty()) {
      return Optional.empty();
    }
    resource.getContents().forEach(Ids::assignMissing);
    byte[] now = ModelFiles.toBytes(resource);
    return known().filter(bytes -> meansTheSame(bytes, now)).isPresent()
        ? Optional.empty()
        : Optional.of(now);
  }

  @Override
  void write() throws IOException {
    ModelFiles.save(resource);
    acceptDisk();
  }

  private boolean meansTheSame(byte[] onDisk, byte[] now) {
    try {
      Resource read = ModelFiles.newResourceSet().createResource(resource.getURI());
      read.load(new ByteArrayInputStream(onDisk), Map.of());
      read.getContents().forEach(Ids::assignMissing);
      return Arrays.equals(ModelFiles.toBytes(read), now);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
