package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

class StudyCommandsTest {
  private static final Path EXAMPLE = Checkout.file("examples/monopile-bending/study.leeway");

  @TempDir Path folder;

  @Test
  void theExampleHasNoProblems() {
    Call call = Call.of("validate", EXAMPLE.toString(), "--json");
    assertEquals(0, call.exit());
    assertEquals(Data.fromJson("{\"status\": \"ok\", \"problems\": []}"), call.json());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          required*chi_m_given   | required*chi_m_givn | Did you mean 'chi_m_given'?
          value="aero_mean"      | value="aero_maen"   | aero_mean
          value="gamma_w"        | value="gama_w"      | Did you mean "gamma_w"?
          type="org.leeway.form" | type="com.acme.x"   | is not installed
          formatVersion="1"      | formatVersion="2"   | newer
          """)
  void aFaultIsNamedByFileAndLineAndNothingRuns(String right, String wrong, String expected)
      throws IOException {
    String text = Files.readString(EXAMPLE);
    int at = text.lastIndexOf(right);
    Path file = folder.toRealPath().resolve("study.leeway");
    Files.writeString(file, text.substring(0, at) + wrong + text.substring(at + right.length()));
    for (String command : new String[] {"validate", "run"}) {
      Call call = Call.of(command, folder.toString(), "--json");
      assertEquals(2, call.exit(), call.err());
      assertTrue(call.err().startsWith(file + ":") && call.err().contains(expected), call.err());
      long line = text.substring(0, at + 1).lines().count();
      assertEquals(line, call.json().objects("problems").get(0).count("line"), 3, call.err());
    }
    assertFalse(Files.exists(folder.resolve("results")));
  }

  @Test
  void anOutputFolderThatIsAFileIsRefusedBeforeComputing() throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "mine");
    assertEquals(2, Call.of("run", EXAMPLE.toString(), "--out", file.toString()).exit());
    assertEquals("mine", Files.readString(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"open", "run", "validate", "solve", "steps"})
  void everyCommandHasHelp(String command) {
    assertTrue(Call.of("--help").out().contains("  " + command + " "));
    Call call = Call.of(command, "--help");
    assertEquals(0, call.exit());
    assertTrue(call.out().startsWith("Usage: leeway " + command));
  }

  @Test
  void stepsAreListedWithTheirPortsAndSettings() {
    Data form = Call.of("steps", "form", "--json").json().objects("steps").get(0);
    assertEquals("org.leeway.form", form.text("id"));
    assertEquals("org.leeway.problem", form.objects("inputs").get(0).text("type"));
    assertEquals("1e-5", form.objects("settings").get(0).text("default"));
  }

  @Test
  void theManualDescribesTheInstalledSteps() throws IOException {
    assertEquals(
        Call.of("steps", "--markdown").out(),
        Files.readString(Checkout.file("docs/steps.md")),
        "Renew it: ./leeway steps --markdown > docs/steps.md");
  }
}
