package org.leeway.product.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leeway.product.Product;
import org.leeway.product.Product.Outcome;
import org.leeway.testing.Checkout;

/** A copy of the packaged product that plug-ins can be installed into. */
record Installation(Path home) {
  /** Short runs start sooner so, and compute the same. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final Path XVFB_RUN = Path.of("/usr/bin/xvfb-run");

  static Installation copyTo(Path folder) throws IOException {
    copy(Product.launcher().getParent(), folder);
    return new Installation(folder);
  }

  /** Copies a tree, but for what builds and runs have left in it. */
  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String relative = from.relativize(file).toString();
        if (!("/" + relative.replace('\\', '/'))
            .matches(".*/(target|results|\\.leeway-cache)/.*")) {
          Files.createDirectories(to.resolve(relative).getParent());
          Files.copy(file, to.resolve(relative), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    return to;
  }

  /** The file or folder in a folder whose name starts so. */
  static Path starting(Path folder, String start) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(start))
          .findFirst()
          .orElseThrow(() -> new AssertionError("No " + start + " in " + folder));
    }
  }

  Path dropIn(Path jar) throws IOException {
    return Files.copy(
        jar, Files.createDirectories(home.resolve("dropins")).resolve(jar.getFileName()));
  }

  /** Installs a feature through p2, with the command that docs/plugins.md gives. */
  void install(Path site, String feature) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(QUICK_START.split(" ")));
    Path launcher = starting(home.resolve("plugins"), "org.eclipse.equinox.launcher_");
    command.addAll(List.of("-jar", launcher.toString(), "-data", "@none"));
    command.addAll(List.of("-application", "org.eclipse.equinox.p2.director"));
    command.addAll(List.of("-repository", site.toUri().toString()));
    command.addAll(List.of("-installIU", feature + ".feature.group"));
    Outcome outcome = Product.run(home, Map.of(), command);
    assertEquals(0, outcome.exit(), outcome.out() + outcome.err());
  }

  /** Runs a command, which must end with the given code. */
  Outcome leeway(int exit, String... arguments) throws IOException, InterruptedException {
    Outcome outcome = start(List.of(), Map.of("LEEWAY_OPTS", QUICK_START), arguments);
    assertEquals(exit, outcome.exit(), outcome.out() + outcome.err());
    return outcome;
  }

  /** What the window shows of a study and the result of one step; see {@code WindowProbe}. */
  String window(Path study, String stepId) throws IOException, InterruptedException {
    Path probe =
        dropIn(Checkout.file("tests/org.leeway.probe/target/org.leeway.probe-1.0.0-SNAPSHOT.jar"));
    try {
      Outcome outcome =
          start(
              // A display of its own, since the workbench's tests may be typing on the other.
              Files.isExecutable(XVFB_RUN)
                  ? List.of(XVFB_RUN.toString(), "-a", "-s", "-screen 0 1600x1000x24")
                  : List.of(),
              Map.of(
                  "DISPLAY", System.getenv("DISPLAY"),
                  "LEEWAY_WORKSPACE", home.resolve("workspace").toString(),
                  "LEEWAY_OPTS", QUICK_START + " -Dleeway.probe.step=" + stepId),
              "open",
              study.toString());
      assertEquals(0, outcome.exit(), outcome.out() + outcome.err());
      return outcome.out();
    } finally {
      Files.delete(probe);
    }
  }

  private Outcome start(List<String> wrapper, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(home.resolve(Product.launcher().getFileName()).toString());
    command.addAll(List.of(arguments));
    return Product.run(home, environment, command);
  }
}
