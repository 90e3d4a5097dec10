package org.leeway.model;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.io.ModelFiles;

/** The sample files, copied into a test's folder. */
public final class Samples {
  public static final String STUDY = "study.leeway";
  public static final String LOADS = "library/loads.leeway";
  public static final String SPAR_STUDY = "spar.leeway";
  public static final String SPAR = "library/oc3-spar.leeway";
  public static final String MONOPILE = "library/blyth-monopile.leeway";
  public static final String SEMI = "library/iea15-semi.leeway";
  public static final String NORTH_SEA = "library/north-sea.leeway";
  public static final String BLYTH = "library/blyth.leeway";
  public static final String TEESSIDE = "library/teesside.leeway";

  private final Path folder;

  public Samples(Path folder) throws IOException {
    this.folder = folder.toRealPath();
    List<String> files = new ArrayList<>(names());
    files.addAll(List.of("library/cylinder.csv", "library/buoy.csv"));
    for (String name : files) {
      try (InputStream in = Samples.class.getResourceAsStream("samples/" + name)) {
        Files.createDirectories(path(name).getParent());
        Files.copy(in, path(name));
      }
    }
  }

  public static List<String> names() {
    return List.of(STUDY, LOADS, SPAR_STUDY, SPAR, MONOPILE, SEMI, NORTH_SEA, BLYTH, TEESSIDE);
  }

  public Path path(String name) {
    return folder.resolve(name);
  }

  public String text(String name) throws IOException {
    return Files.readString(path(name));
  }

  /** Replaces the first occurrence of a text in a file, as a user with a text editor would. */
  public Path edit(String name, String from, String to) throws IOException {
    String text = text(name);
    int at = text.indexOf(from);
    assertTrue(at >= 0, name + " does not hold " + from);
    return Files.writeString(
        path(name), text.substring(0, at) + to + text.substring(at + from.length()));
  }

  /** The line on which a text last occurs in a file. */
  public int line(String name, String part) throws IOException {
    String text = text(name);
    assertTrue(text.contains(part), name + " does not hold " + part);
    return text.substring(0, text.lastIndexOf(part)).split("\n", -1).length;
  }

  /** What the file of an object would hold if it were saved. */
  public static String written(EObject object) throws IOException {
    return new String(ModelFiles.toBytes(object.eResource()), StandardCharsets.UTF_8);
  }

  public static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "Expected \"" + part + "\" in: " + text);
    }
  }
}
