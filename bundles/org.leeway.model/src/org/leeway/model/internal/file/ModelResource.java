package org.leeway.model.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leeway.model.io.ModelFileException;

/**
 * One model file.
 *
 * <p>The file is XMI, but EMF's own reader and writer are not used: they drop comments and dangling
 * links, know no lines, and fetch unknown namespaces.
 */
@NonNullByDefault({})
public final class ModelResource extends ResourceImpl {
  private static final int LARGEST_FILE_MEGABYTES = 16;

  /** A resource that is not loaded yet. */
  public ModelResource(URI uri) {
    super(uri);
  }

  @Override
  public void load(Map<?, ?> options) throws IOException {
    if (isLoaded || !uri.isFile()) {
      super.load(options);
      return;
    }
    try (InputStream in = open(localFile())) {
      load(in, options);
    } catch (IOException e) {
      ModelFileException fault = Locations.failure(uri, "read", e);
      getErrors().clear();
      getErrors().add(fault);
      throw fault;
    }
  }

  private static InputStream open(Path file) throws IOException {
    // Reading a pipe or a device might never end.
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
    }
    return Files.newInputStream(file);
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      int limit = LARGEST_FILE_MEGABYTES << 20;
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw Locations.fault(
            uri,
            0,
            "A model file may hold at most "
                + LARGEST_FILE_MEGABYTES
                + " MB. Keep long tables in data files, and large models in files of their own.");
      }
      XmlElement root = XmlParser.parse(uri, TextDecoder.decode(uri, bytes));
      Migrations.upgrade(root);
      getContents().add(ModelReader.read(uri, root));
    } catch (ModelFileException e) {
      getErrors().add(e);
      throw e;
    }
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    // Made before the file is opened, so that a model that cannot be written destroys nothing.
    ModelWriter.Written written = ModelWriter.write(this);
    if (uri.isFile()) {
      AtomicFile.write(localFile(), written.bytes());
      setTimeStamp(Files.getLastModifiedTime(localFile()).toMillis());
      setModified(false);
    } else {
      super.save(options);
    }
    written.updateLines();
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(ModelWriter.write(this).bytes());
  }

  private Path localFile() throws ModelFileException {
    return Locations.path(uri)
        .orElseThrow(
            () -> Locations.fault(uri, 0, "This is not a valid path. Check its spelling."));
  }
}
