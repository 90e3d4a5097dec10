package org.leeway.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.product.Product.Outcome;
import org.leeway.testing.Checkout;

class LauncherTest {
  @TempDir Path folder;

  @Test
  void theExampleRunsWithNoDisplayInAnyFolderAndLocale() throws Exception {
    Path study = Files.createDirectory(folder.resolve("my study"));
    Files.copy(
        Checkout.file("examples/monopile-bending/study.leeway"), study.resolve("study.leeway"));
    Outcome run =
        Product.leeway(
            folder,
            Map.of("LEEWAY_OPTS", "-Duser.language=tr -Duser.country=TR"),
            "run",
            "my study",
            "--json");
    assertEquals("", run.err());
    assertEquals(0, run.exit());
    assertEquals(
        "Pf = 6.304e-4, beta = 3.225", run.json().object("steps").object("FORM").text("headline"));
    assertTrue(Files.exists(study.resolve("results/results.json")));
    assertTrue(Files.exists(study.resolve("results/report.html")));
  }

  @Test
  void samplesTakeNoMemory() throws Exception {
    // As doubles, the values of g alone would fill the heap twelve times over.
    Outcome solved =
        Product.leeway(
            folder,
            Map.of("LEEWAY_OPTS", "-Xmx64m"),
            "solve",
            "--var",
            "U=normal(mean=0,sd=1)",
            "--limit-state",
            "-U + 3",
            "--method=mc",
            "--samples=1e8",
            "--json");
    assertEquals(100_000_000, solved.json().count("calls"), solved.err());
    assertEquals(1.349898e-3, solved.json().number("pf"), 4 * Math.sqrt(1.35e-3 / 1e8));
  }

  @Test
  void badInputExitsWithTwoAndOneLine() throws Exception {
    Outcome refused = Product.leeway(folder, Map.of(), "run", "nowhere");
    assertEquals(2, refused.exit());
    assertEquals("", refused.out());
    assertEquals(1, refused.err().lines().count(), refused.err());
  }
}
