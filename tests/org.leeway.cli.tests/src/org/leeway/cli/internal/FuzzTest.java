package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.StepCatalog;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;
import org.leeway.testing.Checkout;
import org.leeway.testing.Damage;
import org.leeway.testing.StandInSolver;

/** The small languages of settings and their files: any text is taken, or refused in words. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final int TRIALS = Integer.getInteger("leeway.trials", 150);
  private static final String FILES =
      """
      <step id="extremes" name="Extremes" type="org.leeway.extremes">
        <setting name="channels" value="Load"/>
        <output id="out" name="reduction" type="org.leeway.reduction"/>
      </step>
      <step id="files" name="Files" type="org.leeway.output-files">
        <setting name="start-up" value="0 s"/>
        <input id="in" name="reductions" type="org.leeway.reduction"/>
      </step>
      <wire source="out" target="in"/>
      """;

  @TempDir Path folder;
  private final Random random = new Random(10);
  private int refused;

  private Plan check(Study study, Map<String, String> overrides, String text) {
    Plan plan =
        assertDoesNotThrow(() -> Plan.of(study, Services.get(StepCatalog.class), overrides), text);
    plan.problems().forEach(problem -> assertInWords(problem.message(), text));
    refused += plan.isRunnable() ? 0 : 1;
    return plan;
  }

  private static void run(Plan plan, String text) {
    if (plan.isRunnable()) {
      plan.run(RunOptions.defaults().withThreads(1))
          .steps()
          .forEach(step -> assertInWords(step.result().message(), text));
    }
  }

  private static void assertInWords(String message, String text) {
    assertFalse(message.matches("(?s).*(broke down|Exception).*"), text + " gives: " + message);
  }

  private void assertBothOutcomes() {
    assertTrue(refused > 0 && refused < TRIALS, refused + " were refused");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Figure 1: wind factor.values | 1 to 1.7 step 0.05, 2, 1e1",
        "Figure 1: wind factor.fixed | c = 0.5, B_sim = 2*c",
        "c | 0.25 * gamma_r + 10 [%]"
      })
  void listsRangesAndAssignments(String name, String sound) throws IOException {
    Study study = ModelFiles.loadStudy(Checkout.file("examples/monopile-bending"));
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = Damage.to(sound, random);
      check(study, Map.of(name, text), text);
    }
    assertBothOutcomes();
  }

  @Test
  void templates() throws IOException {
    Study study = ModelFiles.loadStudy(StandInSolver.write(folder, 1).study());
    String sound = "{{wind_speed [km/h]}} {{seed}}\n{{{end_time [min]}}} {{ k }} {{E [N/mm^2]}}\n";
    for (int trial = 0; trial < 4 * TRIALS; trial++) {
      String text = Damage.to(sound, random);
      Files.writeString(folder.resolve("case.txt"), text);
      check(study, Map.of(), text);
    }
    refused /= 4;
    assertBothOutcomes();
  }

  private Study outputFiles() throws IOException {
    Files.createDirectory(folder.resolve("runs"));
    for (String name : List.of("a", "b")) {
      Files.writeString(folder.resolve("runs/" + name + ".csv"), "Time,Load\n0,1\n300,2\n600,3\n");
    }
    return ModelFiles.loadStudy(Plugins.study(folder, FILES));
  }

  @Test
  void listsOfRuns() throws IOException {
    Study study = outputFiles();
    String sound =
        "file,wind [m/s],seed,duration [s]\nruns/a.csv,10.5,1,600\nruns/b.csv,12,2,600\n";
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      String text = Damage.to(sound, random);
      Files.writeString(folder.resolve("list.csv"), text);
      run(check(study, Map.of("Files.list", "list.csv"), text), text);
    }
    refused /= 2;
    assertBothOutcomes();
  }

  @Test
  void filePatterns() throws IOException {
    Study study = outputFiles();
    for (int trial = 0; trial < TRIALS; trial++) {
      // The start is kept, so that no pattern searches the whole disk.
      String text = "runs/" + Damage.to("**[ab]*.csv", random).replace("..", ".");
      run(check(study, Map.of("Files.files", text), text), text);
    }
    assertTrue(refused > 0);
  }
}
