package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.engine.AllowedPrograms;
import org.leeway.engine.JobStatus;
import org.leeway.engine.JobTable;
import org.leeway.engine.Plan;
import org.leeway.engine.RunListener;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.engine.StepCatalog;
import org.leeway.engine.StudyFolders;
import org.leeway.model.io.ModelFiles;
import org.leeway.ports.DataTable;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.jobs.Permit;
import org.leeway.testing.Patience;
import org.leeway.testing.StandInSolver;

/** Campaigns of a real external program on this machine. */
class ExternalProgramTest {
  @TempDir Path folder;
  private StandInSolver solver;
  private RunOptions options;

  @BeforeEach
  void write() throws IOException {
    solver = StandInSolver.write(folder.resolve("it's a $tudy"), 3);
    options =
        RunOptions.defaults()
            .withCache(StudyFolders.cache(solver.study()))
            .withConsent(permit -> true);
  }

  private Plan plan(Map<String, String> overrides) throws IOException {
    return Plan.of(
        ModelFiles.loadStudy(solver.study()), Services.get(StepCatalog.class), overrides);
  }

  private StepResult run(Map<String, String> overrides) throws IOException {
    return plan(overrides).run(options).step("campaign").orElseThrow().result();
  }

  private static double[] column(StepResult result, String name) {
    return DataTable.fromData(result.data()).find(name).orElseThrow().values();
  }

  private static String reason(StepResult result, int run) {
    return result.data().objects("runs").get(run).text("reason");
  }

  @Test
  void valuesReachTheProgramAndArgumentsStayText() throws IOException {
    StepResult result = run(Map.of());
    assertEquals(Status.OK, result.status(), result.message());
    assertArrayEquals(new double[] {10e3, 20e3, 30e3}, column(result, "Load_max"));
    assertArrayEquals(new double[] {1e3 / 3, 2e3 / 3, 1e3}, column(result, "Load_mean"), 1e-9);
    assertEquals(
        StandInSolver.ARGUMENT, Files.readString(solver.filesNamed("argument.txt").get(0)).strip());
    assertEquals(List.of(), solver.filesNamed("hacked"));
  }

  /** Case 14 of the known faults: all three exit with 0. */
  @Test
  void unsoundRunsHaveReasonsAndNoValuesAndAloneAreRepeated() throws IOException {
    solver.setFault(20, "middle=NaN");
    solver.setFault(30, "end=6");
    StepResult result = run(Map.of());
    assertEquals(Status.INCOMPLETE, result.status());
    assertArrayEquals(new double[] {10e3, Double.NaN, Double.NaN}, column(result, "Load_max"));
    assertTrue(
        reason(result, 1).contains("Load") && reason(result, 1).contains("300"), reason(result, 1));
    assertTrue(
        reason(result, 2).contains("6 s after the start-up, short of 600 s"), reason(result, 2));

    solver.setFault(20, "");
    solver.setFault(30, "");
    assertEquals(Status.OK, run(Map.of()).status());
    assertEquals(List.of(10, 20, 20, 30, 30), solver.starts());
  }

  @Test
  void crashesAreExplainedAndRetried() throws IOException {
    solver.setFault(10, "exit 0");
    solver.setFault(20, "echo Mach number exceeds 1; exit 3");
    solver.setFault(30, "rm \"$home/fault-30\"; exit 1");
    StepResult result = run(Map.of("Solver.retries", "1"));
    assertTrue(reason(result, 0).startsWith("It wrote no file out.csv."), reason(result, 0));
    assertTrue(
        reason(result, 1).contains("exit code 3, after printing: Mach number"), reason(result, 1));
    assertEquals(30e3, column(result, "Load_max")[2]);
    assertEquals(List.of(10, 10, 20, 20, 30, 30), solver.starts());
  }

  @Test
  void timeOutKillsTheChildrenAndItsChangeKeepsTheOtherRuns() throws Exception {
    assertEquals(Status.OK, run(Map.of()).status());
    Files.writeString(
        solver.study().resolveSibling("cases.csv"), "wind_speed [m/s]\n10\n20\n30\n40\n");
    solver.hold(40);
    StepResult result = run(Map.of("Solver.time-out", "1 s"));
    assertTrue(reason(result, 3).contains("time-out of 1 s"), reason(result, 3));
    assertEquals(List.of(10, 20, 30, 40), solver.starts());
    Patience.until("the child to end", () -> solver.child().isEmpty());
  }

  @Test
  void cancellingLeavesNoProcessAndTheTableSaysSo() throws Exception {
    solver.hold(20);
    List<JobTable> tables = new CopyOnWriteArrayList<>();
    RunListener listener =
        new RunListener() {
          @Override
          public void jobChanged(String stepId, JobStatus job, JobTable jobs) {
            tables.add(jobs);
          }
        };
    AtomicBoolean cancelled = new AtomicBoolean();
    options = options.withThreads(1).withListener(listener).withCancellation(cancelled::get);
    Plan plan = plan(Map.of());
    CompletableFuture<RunResult> run = CompletableFuture.supplyAsync(() -> plan.run(options));
    try {
      Patience.until("the second run", () -> solver.child().isPresent());
      assertTrue(
          tables.get(0).summary().startsWith("1 of 3 done, 1 running, about "),
          tables.get(0).summary());
    } finally {
      cancelled.set(true);
    }
    assertEquals(Status.CANCELLED, run.get().status());
    assertEquals("1 of 3 done, 2 cancelled", tables.get(0).summary());
    Patience.until("the child to end", () -> solver.child().isEmpty());
  }

  @Test
  void otherReductionsReadTheKeptOutputsAndAMisspeltOneDoesNotLoseThem() throws IOException {
    run(Map.of());
    assertArrayEquals(
        new double[] {3, 3, 3}, column(run(Map.of("Extremes.channels", "Other")), "Other_max"));
    assertEquals(List.of(10, 20, 30), solver.starts());
    assertEquals(Status.FAILED, run(Map.of("Extremes.channels", "Lod")).status());
    int starts = solver.starts().size();
    assertEquals(Status.OK, run(Map.of("Extremes.channels", "Load, Other")).status());
    assertEquals(starts, solver.starts().size());
  }

  @Test
  void aRowsOwnStartUpIsDropped() throws IOException {
    Files.writeString(
        solver.study().resolveSibling("cases.csv"),
        "wind_speed [m/s],start_up [min],duration [s]\n10,5,300\n");
    assertArrayEquals(new double[] {1e3}, column(run(Map.of()), "Load_min"));
  }

  @Test
  void aChangedTemplateRenewsEveryRun() throws IOException {
    run(Map.of());
    Files.writeString(
        solver.study().resolveSibling("case.txt"), "{{wind_speed [km/h]}} {{seed}}\n");
    assertArrayEquals(new double[] {36e3, 72e3, 108e3}, column(run(Map.of()), "Load_max"));
  }

  @Test
  void consentIsForOneStudyAndEndsWhenItsCodeChanges() throws IOException {
    AllowedPrograms allowed = AllowedPrograms.in(folder.resolve("allowed"));
    List<Permit> asked = new ArrayList<>();
    options =
        options.withConsent(permit -> asked.add(permit) && allowed.allows(solver.study(), permit));
    assertTrue(run(Map.of()).message().contains("--allow-programs"));
    assertEquals(List.of(), solver.starts());
    assertEquals(1, asked.size());

    allowed.allow(solver.study(), asked.get(0));
    assertFalse(allowed.allows(folder.resolve("clone/study.leeway"), asked.get(0)));
    assertEquals(Status.OK, run(Map.of()).status());
    Files.writeString(
        solver.study().resolveSibling("solver.sh"), "# changed\n", StandardOpenOption.APPEND);
    assertEquals(Status.FAILED, run(Map.of()).status());
    assertEquals(List.of(10, 20, 30), solver.starts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "case.txt | a\\n{{wind speed}} | case.txt, line 2: After {{ comes a name",
        "case.txt | {{wind_speed [mps]}} | mps",
        "case.txt | {{duration}} | Write it like {{duration [s]}}",
        "case.txt | {{wind_speed}} | is in m/s, but the source's has no unit",
        "case.txt | {{hs [m]}} | Nothing gives hs",
        "cases.csv | wind_speed [m/s],seed\\n10,1.5 | The seed in row 1 is 1.5",
        "cases.csv | wind_speed [m/s],x\\n10,1\\n,2 | Run 2: wind_speed has no value"
      })
  void badInputIsRefusedBeforeAnythingStarts(String file, String content, String message)
      throws IOException {
    Files.writeString(solver.study().resolveSibling(file), content.replace("\\n", "\n") + "\n");
    Plan plan = plan(Map.of());
    String said = plan.isRunnable() ? run(Map.of()).message() : plan.problems().toString();
    assertTrue(said.contains(message), said);
    assertEquals(List.of(), solver.starts());
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out.csv", "/tmp/out.csv", "C:\\out.csv", "case.txt"})
  void theOutputLiesInTheRunsFolderAndIsNoInput(String output) throws IOException {
    assertFalse(plan(Map.of("Solver.output", output)).isRunnable());
  }
}
