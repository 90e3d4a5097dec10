package org.leeway.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.testing.Checkout;

/** Holds the manifests to docs/architecture.md. The compiler holds the code to the manifests. */
class LayeringTest {
  /** From the bottom up: the names of a layer's bundles, and what none of them may depend on. */
  private enum Layer {
    KERNELS(
        "parallel|units|formula|probability|chaos|sensitivity|fatigue|stress|linear|kriging|design|reliability|rare|active|series|readers|fitting"
            + "|structure|coupled|openfast|site|longterm|outcrossing|transients|optimisation|calibration",
        "org\\.eclipse\\..*|org\\.osgi\\..*"),
    MODELS("model|merge", "org\\.eclipse\\.(?!emf\\.).*"),
    ENGINE("step|engine|slurm", "org\\.eclipse\\.(?!emf\\.).*"),
    STEPS(
        "ports|simulation|support|steps",
        "org\\.eclipse\\.(?!emf\\.).*|org\\.leeway\\.(engine|steps)\\b.*"),
    HEADLESS_FRONT_ENDS(
        "cli|install|edit|diagram|presentation|views|report|git",
        "org\\.eclipse\\.(swt|jface|ui|e4|core\\.resources)\\b.*|org\\.leeway\\.steps\\b.*"),
    WORKBENCH("ui|sirius", "org\\.leeway\\.steps\\b.*");

    final String members;
    final String forbidden;

    Layer(String members, String forbidden) {
      this.members = members;
      this.forbidden = forbidden;
    }

    static Layer of(String bundleOrPackage) {
      return Arrays.stream(values())
          .filter(
              layer -> bundleOrPackage.matches("org\\.leeway\\.(" + layer.members + ")(\\..*)?"))
          .findFirst()
          .orElseThrow(() -> new AssertionError(bundleOrPackage + " belongs to no layer"));
    }
  }

  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(Checkout.file("bundles"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("META-INF")))
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void importsPointDownwards(String bundle) throws IOException {
    Layer layer = Layer.of(bundle);
    for (String clause :
        clauses(bundle, "Import-Package", "Require-Bundle", "DynamicImport-Package")) {
      String needed = clause.split(";")[0];
      assertFalse(needed.matches(layer.forbidden), bundle + " may not use " + needed);
      if (needed.startsWith("org.leeway")) {
        assertTrue(Layer.of(needed).compareTo(layer) <= 0, bundle + " lies below " + needed);
        assertTrue(
            clause.matches(".*version=\"\\[.+,.+\\)\".*"), clause + " needs a bounded range");
      }
      assertFalse(clause.contains("reexport"), bundle + " passes on " + needed);
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyVersionedApiIsExported(String bundle) throws IOException {
    for (String clause : clauses(bundle, "Export-Package")) {
      assertTrue(clause.startsWith(bundle), bundle + " exports " + clause);
      boolean hidden = clause.contains("x-friends") || clause.contains("x-internal");
      assertEquals(clause.split(";")[0].contains(".internal"), hidden, clause);
      assertTrue(hidden || clause.contains("version="), clause + " needs a version");
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void everyBundleIsInTheProduct(String bundle) throws IOException {
    try (Stream<Path> jars = Files.list(Product.launcher().resolveSibling("plugins"))) {
      assertTrue(jars.anyMatch(jar -> jar.getFileName().toString().startsWith(bundle + "_")));
    }
  }

  private static List<String> clauses(String bundle, String... headers) throws IOException {
    Path file = Checkout.file("bundles/" + bundle + "/META-INF/MANIFEST.MF");
    try (InputStream in = Files.newInputStream(file)) {
      Manifest manifest = new Manifest(in);
      return Arrays.stream(headers)
          .map(manifest.getMainAttributes()::getValue)
          .filter(Objects::nonNull)
          .flatMap(value -> Arrays.stream(value.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")))
          .map(String::strip)
          .toList();
    }
  }
}
