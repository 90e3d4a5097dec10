package org.leeway.model.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.model.base.Model;
import org.leeway.model.environment.Environment;
import org.leeway.model.internal.Words;
import org.leeway.model.internal.file.AtomicFile;
import org.leeway.model.turbine.Airfoil;
import org.leeway.model.turbine.Turbine;

/**
 * The turbines that ship with the product, each with a site that suits it. Every call gives a new
 * copy. The files are unpacked into a temporary folder, so that paths of data files work as in any
 * other model.
 */
public final class Library {
  private static final List<String> NAMES =
      List.of("oc3-monopile", "oc3-spar", "iea15-semi", "morato-monopile", "nispel-monopile");

  private static @Nullable Path unpacked;

  private Library() {}

  /** The names of the turbines, which are also those of their files. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * A turbine by its name.
   *
   * @throws IllegalArgumentException if it is not among the {@link #names}
   */
  public static Turbine turbine(String name) {
    return (Turbine) load(known(name));
  }

  /**
   * The site for the turbine of this name.
   *
   * @throws IllegalArgumentException if it is not among the {@link #names}
   */
  public static Environment site(String name) {
    return (Environment) load(known(name) + "-site");
  }

  /**
   * Writes the data files of a library model into the folder in which a copy of it is to be saved.
   *
   * @throws FileAlreadyExistsException if one is there with other content; it is left as it is
   */
  public static void copyDataFiles(Model model, Path folder) throws IOException {
    for (String path : dataFiles(model)) {
      Path file = folder.resolve(path);
      byte[] content = read(path);
      if (!Files.exists(file)) {
        AtomicFile.write(file, content);
      } else if (!Arrays.equals(content, Files.readAllBytes(file))) {
        throw new FileAlreadyExistsException(
            file.toString(), null, "it differs from the library's. Choose another folder.");
      }
    }
  }

  private static String known(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "The library has no turbine "
              + Words.quote(name)
              + ". Choose one of "
              + String.join(", ", NAMES)
              + ".");
    }
    return name;
  }

  private static synchronized Model load(String name) {
    try {
      Model model = ModelFiles.load(unpack(name + "." + ModelFiles.EXTENSION));
      for (String path : dataFiles(model)) {
        unpack(path);
      }
      return model;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The library's " + name + " cannot be unpacked: " + e.getMessage(), e);
    }
  }

  private static List<String> dataFiles(Model model) {
    List<String> paths = new ArrayList<>();
    if (model instanceof Turbine turbine && turbine.getRotor() != null) {
      for (Airfoil airfoil : turbine.getRotor().getAirfoils()) {
        paths.add(airfoil.getPolar());
      }
    }
    return paths;
  }

  private static Path unpack(String path) throws IOException {
    Path folder = unpacked;
    if (folder == null || !Files.isDirectory(folder)) {
      folder = Files.createTempDirectory("leeway-library");
      folder.toFile().deleteOnExit();
      unpacked = folder;
    }
    Path file = folder.resolve(path);
    if (!Files.exists(file)) {
      Files.createDirectories(file.getParent()).toFile().deleteOnExit();
      Files.write(file, read(path)).toFile().deleteOnExit();
    }
    return file;
  }

  private static byte[] read(String path) throws IOException {
    try (InputStream in = Library.class.getResourceAsStream("/library/" + path)) {
      if (in == null) {
        throw new FileNotFoundException("The product lacks library/" + path + ".");
      }
      return in.readAllBytes();
    }
  }
}
