package org.leeway.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.testing.Checkout;

/** The benchmark is run by hand, so nothing else would notice when the API leaves it behind. */
class BenchmarkTest {
  @Test
  void itCompilesAgainstTheProduct(@TempDir Path classes) throws Exception {
    Product.Outcome compiled =
        Product.run(
            classes,
            Map.of(),
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-proc:none",
                "-d",
                ".",
                "-cp",
                Product.launcher().resolveSibling("plugins") + "/*",
                Checkout.file("releng/benchmark/KrigingBenchmark.java").toString(),
                Checkout.file("releng/benchmark/Benchmark.java").toString()));
    assertEquals(0, compiled.exit(), compiled.err());
  }
}
