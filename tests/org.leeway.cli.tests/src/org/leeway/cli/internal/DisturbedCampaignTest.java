package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StudyFolders;
import org.leeway.model.io.ModelFiles;
import org.leeway.ports.DataTable;
import org.leeway.report.ReportWriter;
import org.leeway.step.StepResult;
import org.leeway.testing.StandInSolver;

/** Files that change under a campaign, or after it. */
class DisturbedCampaignTest {
  @TempDir Path folder;
  private StandInSolver solver;

  @BeforeEach
  void write() throws IOException {
    solver = StandInSolver.write(folder, 3);
  }

  private Plan plan(Map<String, String> overrides) throws IOException {
    return Plan.of(
        ModelFiles.loadStudy(solver.study()), Services.get(StepCatalog.class), overrides);
  }

  private RunResult run(Plan plan) {
    return plan.run(
        RunOptions.defaults()
            .withThreads(1)
            .withCache(StudyFolders.cache(solver.study()))
            .withConsent(permit -> true));
  }

  private StepResult campaign(Map<String, String> overrides) throws IOException {
    return run(plan(overrides)).step("campaign").orElseThrow().result();
  }

  private static double[] maxima(StepResult result) {
    return DataTable.fromData(result.data()).find("Load_max").orElseThrow().values();
  }

  @Test
  void aDamagedOutputIsSimulatedAgainRatherThanRead() throws IOException {
    campaign(Map.of());
    for (Path output : solver.filesNamed("out.csv")) {
      Files.writeString(output, Files.readString(output).replace("600,20,", "600,28,"));
    }

    StepResult reduced = campaign(Map.of("Extremes.channels", "Load, Other"));

    assertArrayEquals(new double[] {10e3, 20e3, 30e3}, maxima(reduced));
    assertEquals(List.of(10, 20, 20, 30), solver.starts());
  }

  @Test
  void anEditedTemplateStopsTheRunsButLosesNoneThatAreDone() throws IOException {
    String template = Files.readString(folder.resolve("case.txt"));
    solver.setFault(20, "echo edited >>\"$home/case.txt\"");

    StepResult disturbed = campaign(Map.of());

    assertArrayEquals(new double[] {10e3, Double.NaN, Double.NaN}, maxima(disturbed));
    assertTrue(disturbed.message().contains("case.txt changed during"), disturbed.message());
    solver.setFault(20, "");
    Files.writeString(folder.resolve("case.txt"), template);
    assertArrayEquals(new double[] {10e3, 20e3, 30e3}, maxima(campaign(Map.of())));
    assertEquals(List.of(10, 20, 20, 30), solver.starts());
  }

  @Test
  void aScriptThatIsChangedAndChangedBackCostsOnlyTheRunInFlight() throws IOException {
    solver.setFault(20, "cp \"$home/solver.sh\" copy; mv copy \"$home/solver.sh\"");

    assertArrayEquals(new double[] {10e3, Double.NaN, 30e3}, maxima(campaign(Map.of())));
  }

  @Test
  void theReportAndTheResultsOfTwoRunsAreNeverMixed() throws IOException {
    Path results = folder.resolve("results");
    Plan slow = plan(Map.of("Campaign.seed", "4711"));
    Plan quick = plan(Map.of("Campaign.seed", "815"));
    RunResult ofSlow = run(slow);
    RunResult ofQuick = run(quick);

    ofSlow.write(results);
    ofQuick.write(results);
    Services.get(ReportWriter.class).write(quick, ofQuick, results);
    Services.get(ReportWriter.class).write(slow, ofSlow, results);

    assertTrue(Files.readString(results.resolve("report.html")).contains("seed = 4711"));
    assertEquals(ofSlow.overrides(), RunResult.read(results.resolve("results.json")).overrides());
  }
}
