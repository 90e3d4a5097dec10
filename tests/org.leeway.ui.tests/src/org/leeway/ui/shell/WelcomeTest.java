package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.ModelSession;
import org.leeway.ui.editing.StepState;
import org.leeway.ui.editing.ViewIds;
import org.leeway.ui.internal.Workspace;

@UiTest
class WelcomeTest {
  @Test
  void theExampleOpensWithOneClickRunsAndShowsThePapersProbability() throws IOException {
    Bench.menu("h", "w");
    Mouse.click(Find.link(Bench.window(), "Monopile bending"));
    ModelSession session = Bench.session();
    Path file = Ui.get(session::file);
    assertTrue(file.startsWith(Workspace.folder().toRealPath()), file.toString());
    assertEquals("Monopile bending - Leeway", Ui.get(() -> Bench.window().getText()));

    Bench.tool("Run All");
    Bench.waitForState("FORM", StepState.DONE);
    Bench.session();

    // Amlashi, Karimirad and Barreto (2023), by FORM.
    Find.text(Bench.view(ViewIds.RESULT), "6.304e-4");
    assertTrue(Files.readString(file.resolveSibling("results/report.html")).contains("6.304e-4"));
    assertFalse(Bench.isDirty());
    Ui.screenshot("example");
  }
}
