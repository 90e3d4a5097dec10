package org.leeway.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.testing.Checkout;

class BareServerTest {
  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "Other systems always have fonts.")
  void withNoFontsTheReportHasEachChartsDataInstead(@TempDir Path folder) throws Exception {
    Files.copy(
        Checkout.file("tests/org.leeway.views.tests/tie-rod/study.leeway"),
        folder.resolve("study.leeway"));
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    // Java remembers the fonts that it once found in the user's home.
    Map<String, String> bare =
        Map.of("FONTCONFIG_FILE", noFonts.toString(), "LEEWAY_OPTS", "-Duser.home=" + folder);

    Product.Outcome outcome = Product.leeway(folder, bare, "run", ".");

    assertEquals(0, outcome.exit(), outcome.err());
    String html = Files.readString(folder.resolve("results/report.html"));
    assertTrue(html.contains("Charts cannot be drawn here"));
    assertTrue(html.contains("<td>S</td><td class=\"n\">64</td>"));
    assertTrue(html.contains("class=\"diagram\"><svg"));
  }
}
