package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;

/** Like every test of the window, this one fails if anything is logged. */
@UiTest
class WithoutSiriusTest {
  @Test
  void openWithSiriusOffersToInstallItAndLeavesTheStudyAlone(@TempDir Path folder)
      throws IOException {
    Path study = Studies.write(folder);
    Bench.open(study);

    Bench.menu("f", "w");
    Keys.press("u");

    Shell offer = Find.dialog("Install Sirius");
    Text sites = Find.control(offer, Text.class, Text::getEditable);
    assertTrue(Ui.get(sites::getText).contains("/sirius/updates/"));
    Bench.answer(offer, "Cancel");
    assertEquals(study, Bench.session().file());
    assertFalse(Bench.isDirty());
  }
}
