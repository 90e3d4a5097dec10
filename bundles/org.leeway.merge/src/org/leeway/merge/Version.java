package org.leeway.merge;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.leeway.merge.internal.LayoutVersions;
import org.leeway.model.base.Model;
import org.leeway.model.internal.file.AtomicFile;
import org.leeway.model.internal.file.Locations;
import org.leeway.model.internal.file.ModelResource;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.io.ModelFiles;

/** The content of a model or layout file at some time. Empty content stands for no file. */
public final class Version {
  /** One byte more than a model file may hold. */
  private static final int MOST_BYTES = (16 << 20) + 1;

  private final String name;
  private final byte[] bytes;

  private Version(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** A version with the name that messages call it by. */
  public static Version of(String name, byte[] bytes) {
    return new Version(name, bytes.clone());
  }

  /** Reads a file, whatever its extension. */
  public static Version read(String name, Path file) throws ModelFileException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES);
      if (bytes.length == MOST_BYTES) {
        throw new ModelFileException(
            name, 0, "This is too large for a model file. Check the path.");
      }
      return new Version(name, bytes);
    } catch (IOException failure) {
      throw new ModelFileException(
          name, 0, Locations.failure(Locations.uri(file), "read", failure).reason());
    }
  }

  /** Whether a file's name is that of a model or a layout. */
  public static boolean isModelOrLayout(String fileName) {
    return fileName.endsWith("." + ModelFiles.EXTENSION) || fileName.endsWith(".layout");
  }

  /** What messages call this version. */
  public String name() {
    return name;
  }

  /** The content. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Whether the file did not exist. */
  public boolean isEmpty() {
    return bytes.length == 0;
  }

  /** Whether this is the layout of a diagram, as its content says. */
  public boolean isLayout() {
    return LayoutVersions.isLayout(this);
  }

  /** The model, as if its file were at a path: linked files are looked for from there. */
  public Model loadAt(Path file) throws ModelFileException {
    Resource resource = new ModelResource(Locations.uri(file));
    ModelFiles.newResourceSet().getResources().add(resource);
    try {
      resource.load(new ByteArrayInputStream(bytes), Map.of());
    } catch (IOException failure) {
      throw Locations.failure(resource.getURI(), "read", failure);
    }
    return (Model) resource.getContents().get(0);
  }

  /** Writes the content to a file, which then holds either all of it or what it held before. */
  public void writeTo(Path file) throws ModelFileException {
    try {
      AtomicFile.write(file, bytes);
    } catch (IOException failure) {
      throw Locations.failure(Locations.uri(file), "written", failure);
    }
  }
}
