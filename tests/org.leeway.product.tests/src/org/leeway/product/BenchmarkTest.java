package org.leeway.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.testing.Checkout;

/** The benchmark is run by hand, so nothing else would notice when the API leaves it behind. */
class BenchmarkTest {
  @Test
  void itCompilesAgainstTheProduct(@TempDir Path classes) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(
        List.of(
            "-proc:none", "-d", ".", "-cp", Product.launcher().resolveSibling("plugins") + "/*"));
    try (Stream<Path> files = Files.list(Checkout.file("releng/benchmark"))) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(command::add);
    }
    Product.Outcome compiled = Product.run(classes, Map.of(), command);
    assertEquals(0, compiled.exit(), compiled.err());
  }
}
