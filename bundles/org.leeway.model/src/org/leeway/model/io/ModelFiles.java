package org.leeway.model.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.leeway.model.Ids;
import org.leeway.model.base.Model;
import org.leeway.model.internal.Words;
import org.leeway.model.internal.file.Locations;
import org.leeway.model.internal.file.ModelResourceFactory;
import org.leeway.model.internal.file.ModelWriter;
import org.leeway.model.internal.file.Origin;
import org.leeway.model.workflow.Study;

/**
 * Loads and saves {@code .leeway} files. Nothing here needs OSGi or the Eclipse workspace.
 *
 * <p>A linked file is loaded when the link is first followed. A link that leads nowhere gives an
 * object for which {@link EObject#eIsProxy()} is true; it is saved back as it was.
 */
public final class ModelFiles {
  /** The extension of every model file, without the dot. */
  public static final String EXTENSION = "leeway";

  /** The file that makes a folder a study. */
  public static final String STUDY_FILE = "study." + EXTENSION;

  /** The format version that this release writes, and the newest that it reads. */
  public static final int FORMAT_VERSION = 1;

  private ModelFiles() {}

  /** A resource set that reads and writes model files, on the local file system only. */
  public static ResourceSet newResourceSet() {
    ResourceSet set = new ResourceSetImpl();
    set.setURIConverter(
        new ExtensibleURIConverterImpl(List.of(new FileURIHandlerImpl()), List.of()));
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put(EXTENSION, new ModelResourceFactory());
    return set;
  }

  /**
   * Loads a file into a new resource set and gives its root. If the path goes through a symbolic
   * link, the file's links are taken from where it really is.
   */
  public static Model load(Path file) throws ModelFileException {
    return load(newResourceSet(), Locations.real(file));
  }

  /** Gives the root of a file, which is loaded unless the resource set already holds it. */
  public static Model load(ResourceSet set, Path file) throws ModelFileException {
    URI uri = Locations.uri(file);
    Resource resource = resource(set, uri);
    if (resource.getContents().isEmpty()) {
      try {
        // An earlier attempt may have failed, and the file may have been mended since.
        resource.unload();
        resource.load(Map.of());
      } catch (IOException e) {
        throw Locations.failure(uri, "read", e);
      }
    }
    return (Model) resource.getContents().get(0);
  }

  /** Loads a study from its file, or from a folder that holds {@value #STUDY_FILE}. */
  public static Study loadStudy(Path fileOrFolder) throws ModelFileException {
    Path file = fileOrFolder;
    if (Files.isDirectory(fileOrFolder)) {
      file = fileOrFolder.resolve(STUDY_FILE);
      if (!Files.exists(file)) {
        throw new ModelFileException(
            fileOrFolder.toString(),
            0,
            "This folder holds no " + STUDY_FILE + ". Give the study's file or its folder.");
      }
    } else if (!Files.exists(file)) {
      throw new ModelFileException(
          file.toString(), 0, "There is no such file or folder. Check the path.");
    }
    Model model = load(file);
    if (model instanceof Study study) {
      return study;
    }
    throw new ModelFileException(
        file.toString(),
        lineOf(model).orElse(0),
        "This file holds "
            + Words.withArticle(model.eClass())
            + ", not a study. Give the study that uses it.");
  }

  /**
   * Makes a model the root of a file in a resource set, and gives ids to the elements that have
   * none. Nothing is written until the returned resource is {@linkplain #save saved}.
   */
  public static Resource create(ResourceSet set, Path file, Model model) throws ModelFileException {
    Resource resource = resource(set, Locations.uri(file));
    resource.getErrors().clear();
    resource.getContents().clear();
    resource.getContents().add(model);
    Ids.assignMissing(model);
    return resource;
  }

  /**
   * Writes a file, and its folder if need be, after giving ids to the elements that have none.
   * Whatever happens, the file holds either its old or its new content. It keeps its permissions,
   * and a symbolic link stays one.
   */
  public static void save(Resource resource) throws ModelFileException {
    resource.getContents().forEach(Ids::assignMissing);
    try {
      resource.save(Map.of());
    } catch (IOException e) {
      throw Locations.failure(resource.getURI(), "written", e);
    }
  }

  /** The bytes of a resource as a file. The model is not changed, so it needs its ids already. */
  public static byte[] toBytes(Resource resource) throws ModelFileException {
    return ModelWriter.write(resource).bytes();
  }

  /** The absolute path of the file that holds an object; empty if it is in none. */
  public static Optional<Path> pathOf(EObject object) {
    Resource resource = object.eResource();
    return resource == null ? Optional.empty() : Locations.path(resource.getURI());
  }

  /**
   * The data file that a path in a model names, taken from the folder of the model's file. Empty if
   * the object is in no file, or the text is not the path of a local file. The file may not exist.
   */
  public static Optional<Path> resolve(EObject object, String path) {
    String forward = path.strip().replace('\\', '/');
    if (forward.startsWith("//") || forward.matches("[A-Za-z][\\w+.-]+:.*")) {
      return Optional.empty();
    }
    try {
      return pathOf(object).map(file -> file.resolveSibling(forward).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * The line, counted from 1, at which an object started when its file was last loaded or saved. An
   * object added since has the line of its parent.
   */
  public static OptionalInt lineOf(EObject object) {
    for (EObject each = object; each != null; each = each.eContainer()) {
      Optional<Origin> origin = Origin.find(each);
      if (origin.isPresent()) {
        return OptionalInt.of(origin.get().line());
      }
    }
    return OptionalInt.empty();
  }

  /** The line of one property of an object, or that of the object if the file leaves it out. */
  public static OptionalInt lineOf(EObject object, EStructuralFeature feature) {
    return Origin.find(object)
        .map(origin -> OptionalInt.of(origin.line(feature)))
        .orElseGet(() -> lineOf(object));
  }

  private static Resource resource(ResourceSet set, URI uri) throws ModelFileException {
    if (!EXTENSION.equals(uri.fileExtension())) {
      String cure =
          EXTENSION.equalsIgnoreCase(uri.fileExtension())
              ? ", in lower case. Rename the file."
              : ". Check the path.";
      throw Locations.fault(uri, 0, "The name of a model file must end in ." + EXTENSION + cure);
    }
    Resource resource = set.getResource(uri, false);
    if (resource == null) {
      resource = new ModelResourceFactory().createResource(uri);
      set.getResources().add(resource);
    }
    return resource;
  }
}
