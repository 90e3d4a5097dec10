package org.leeway.product.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.step.data.Data;
import org.leeway.testing.Releases;

/** The example plug-in, as an earlier release compiled it, works in this one. */
class EarlierPluginTest {
  static List<String> releases() throws IOException {
    return Releases.names();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsStepDistributionSimulatorExecutorAndViewRunItsStudy(String release, @TempDir Path folder)
      throws Exception {
    Releases.unpack(release, folder);
    Installation product = Installation.copyTo(folder.resolve("product"));
    product.dropIn(Installation.starting(folder.resolve("plugin"), "com.example."));
    Path study = folder.resolve("plugin/study");

    Data steps =
        product
            .leeway(0, "run", study.toString(), "--json", "--executor", "one-seat")
            .json()
            .object("steps");

    // (350 - 200) / hypot(30, 40)
    assertEquals(3, steps.object("Mean value").number("beta"), 1e-9);
    assertEquals(6, steps.object("Loads").objects("runs").size());
    assertTrue(
        Files.readString(study.resolve("results/report.html")).contains("Shares of the variance"));
  }
}
