package org.leeway.ui.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.model.environment.Environment;
import org.leeway.model.workflow.Study;
import org.leeway.openfast.internal.Installation;
import org.leeway.openfast.internal.Installation.Program;
import org.leeway.testing.Installed;
import org.leeway.testing.Shared;
import org.leeway.ui.driver.Bench;
import org.leeway.ui.driver.Find;
import org.leeway.ui.driver.Keys;
import org.leeway.ui.driver.Mouse;
import org.leeway.ui.driver.Ui;
import org.leeway.ui.driver.UiTest;
import org.leeway.ui.editing.StepState;

@UiTest
class DeckWizardTest {
  @TempDir Path folder;

  /** As pasted: typing would read each name on the way. */
  private static Shell choose(String deck) {
    Bench.menu("f", "d");
    Shell wizard = Find.dialog("Import OpenFAST Deck");
    Combo field = (Combo) Find.field(wizard, "Deck");
    Ui.run(() -> field.setText(deck));
    return wizard;
  }

  @ParameterizedTest
  @CsvSource({
    "rosco:IEA-15-240-RWT-UMaineSemi, takes no current, 200 m",
    "oc3-monopile, Rotor of 126 m at a hub height of 90 m, 20 m"
  })
  void aDeckIsShownAndBecomesAStudyThatIsReady(String deck, String shown, String depth) {
    Installation system = Installation.system();
    Installed.require(!system.shippedNames().isEmpty(), system.whyMissing(Program.CONTROLLER));
    boolean shipped = deck.startsWith(Installation.SHIPPED);
    Shell wizard =
        choose(shipped ? deck : "" + Shared.file("openfast/decks/" + deck + "/main.fst"));
    Find.text(wizard, shown);
    for (String name : List.of("DLC 1.2", "DLC 1.6a", "DLC 2.3", "DLC 6.1a")) {
      Mouse.click(Find.button(wizard, name));
    }
    Ui.screenshot("deck wizard " + depth);
    Mouse.click(Find.button(wizard, "Next >"));
    Keys.replace(Find.field(wizard, "In folder"), folder.toString());
    Bench.answer(wizard, "Finish");

    Bench.waitForState("Extreme table", StepState.READY);
    assertEquals(List.of(), Ui.get(Bench.session()::problems));
    Environment site = (Environment) ((Study) Bench.session().root()).getModels().get(0);
    assertEquals(depth, site.getWaterDepth());
    assertEquals(5, site.getLoadCases().size());
    Ui.screenshot("deck study " + depth);
  }

  @Test
  void aFileThatIsNotThereStopsTheWizard() {
    Shell wizard = choose(folder.resolve("none.fst").toString());
    Find.text(wizard, "There is no file");
    assertFalse(Ui.get(Find.button(wizard, "Finish")::isEnabled));
    Bench.answer(wizard, "Cancel");
  }
}
