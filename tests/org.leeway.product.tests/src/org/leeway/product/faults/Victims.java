package org.leeway.product.faults;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.leeway.product.Product;

/** Makes the command lines of {@link Victim}, on the bundles of the built product. */
final class Victims {
  private static final String PLAIN = "(org\\.leeway|org\\.apache\\.commons|com\\.google\\.gson).*";

  /** Checking their signatures would take longer than all the rest, so they are packed anew. */
  private static final String SIGNED = "org\\.eclipse\\.(emf\\.common|emf\\.ecore|osgi)_.*";

  private final List<String> jars = new ArrayList<>();
  private final Path archive;

  Victims(Path folder) throws IOException {
    archive = folder.resolve("classes.jsa");
    Path own = folder.resolve("victim.jar");
    jars.add(own.toString());
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(own));
        Stream<Path> plugins = Files.list(Product.launcher().resolveSibling("plugins"));
        InputStream victim = Victim.class.getResourceAsStream("Victim.class")) {
      out.setLevel(0);
      out.putNextEntry(new ZipEntry(Victim.class.getName().replace('.', '/') + ".class"));
      out.write(victim.readAllBytes());
      for (Path jar : plugins.filter(Files::isRegularFile).sorted().toList()) {
        if (jar.getFileName().toString().matches(PLAIN)) {
          jars.add(jar.toString());
        } else if (jar.getFileName().toString().matches(SIGNED)) {
          copy(jar, out);
        }
      }
    }
  }

  private static void copy(Path jar, ZipOutputStream out) throws IOException {
    try (ZipFile in = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : in.stream().toList()) {
        if (entry.getName().matches("org/(eclipse/emf|osgi/framework)/.*[^/]")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          in.getInputStream(entry).transferTo(out);
        }
      }
    }
  }

  List<String> command(String what, Path study) {
    return command(what, study, "-XX:SharedArchiveFile=");
  }

  /** Finishes a round, and leaves its classes in an archive that speeds up those that follow. */
  List<String> archiving(Path study) {
    return command("finish", study, "-XX:ArchiveClassesAtExit=");
  }

  private List<String> command(String what, Path study, String archiveOption) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        archiveOption + archive,
        // Compiling pays only for what is very hot in so short a life.
        "-XX:CompileThresholdScaling=10",
        "-Xlog:disable",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData",
        "-cp",
        String.join(":", jars),
        Victim.class.getName(),
        what,
        study.toString());
  }
}
