package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.openfast.internal.Installation;
import org.leeway.openfast.internal.Installation.Program;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;
import org.leeway.testing.Installed;
import org.leeway.testing.Shared;

class OpenFastExampleTest {
  private static final String STUDY = Checkout.file("examples/openfast-campaign").toString();

  @BeforeEach
  void needsThePackages() {
    Installation system = Installation.system();
    Installed.require(!system.shippedNames().isEmpty(), system.whyMissing(Program.CONTROLLER));
  }

  @Test
  void itIsReadyWithNothingButThePackages() {
    Call call = Call.of("validate", STUDY, "--json");
    assertEquals(0, call.exit(), call.out());
    assertEquals(List.of(), call.json().objects("problems"));
  }

  /** The shipped floater takes too long to start for a test, so this one runs a monopile. */
  @Test
  void anotherDeckLeadsToAFailureProbability(@TempDir Path folder) {
    List<String> words = new ArrayList<>(List.of("run", STUDY, "--json", "--allow-programs"));
    words.addAll(List.of("--out=" + folder, "--cache=" + folder.resolve("cache")));
    for (String setting :
        List.of(
            "OpenFAST.deck=" + Shared.file("openfast/decks/oc3-monopile/main.fst"),
            "D=6 m",
            "t=27 mm",
            "T=2 s",
            "Load cases.start-up=1 s",
            "Load cases.seeds=4")) {
      words.add("--set=" + setting);
    }
    Call call = Call.of(words, false);
    assertEquals(0, call.exit(), call.err());
    Data steps = call.json().object("steps");
    Data stress =
        steps.object("Campaign").objects("columns").stream()
            .filter(column -> column.text("name").equals("stress_max"))
            .findFirst()
            .orElseThrow();
    // The rated thrust of 720 kN, 80 m up, gives 76 MPa; a sudden start can double that.
    assertTrue(
        DoubleStream.of(stress.numbers("values")).allMatch(si -> si > 60e6 && si < 220e6),
        "" + stress);
    assertEquals(
        steps.object("FORM").number("beta"),
        steps.object("Importance sampling").number("beta"),
        0.1);
    assertTrue(call.err().contains("not the site's 200 m"), call.err());
  }
}
