package org.leeway.product.campaigns;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.product.Product;
import org.leeway.step.data.Data;
import org.leeway.testing.Patience;
import org.leeway.testing.StandInSolver;

/** Campaigns of the built product that are killed, interrupted and sent through a real Slurm. */
class CampaignProcessTest {
  @TempDir static Path cluster;
  private static OneNodeSlurm slurm;

  @TempDir Path folder;
  private StandInSolver solver;
  private final Map<String, String> environment = new HashMap<>();
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void write() throws IOException {
    solver = StandInSolver.write(folder.resolve("it's $(a study)"), 4);
    environment.put("LEEWAY_CONFIG", folder.resolve("settings").toString());
    environment.put("LEEWAY_OPTS", "-XX:TieredStopAtLevel=1");
  }

  @AfterEach
  void release() throws IOException {
    solver.release();
    started.forEach(Process::destroyForcibly);
  }

  @AfterAll
  static void stopSlurm() throws IOException, InterruptedException {
    if (slurm != null) {
      slurm.close();
    }
  }

  private void useSlurm() throws Exception {
    if (slurm == null) {
      slurm = new OneNodeSlurm(cluster);
      slurm.start();
    }
    environment.putAll(slurm.environment());
  }

  private String[] arguments(String options) {
    return Stream.concat(
            Stream.of("run", "--json", solver.study().toString()), Stream.of(options.split(" ")))
        .toArray(String[]::new);
  }

  private Data run(int exit, String options) throws Exception {
    Product.Outcome outcome = Product.leeway(folder, environment, arguments(options));
    assertEquals(exit, outcome.exit(), outcome.err());
    return outcome.json().object("steps").object("Campaign");
  }

  /** Starts Leeway, and returns once the run that is held has started. */
  private Process startUntilHeld(String options) throws Exception {
    // A build in the background passes on a Ctrl+C that is ignored, which Java would respect.
    List<String> command =
        new ArrayList<>(List.of("env", "--default-signal=INT", Product.launcher().toString()));
    command.addAll(List.of(arguments(options)));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    builder.environment().putAll(environment);
    Process leeway = builder.start();
    started.add(leeway);
    Patience.until("the held run", () -> solver.child().isPresent() || !leeway.isAlive());
    assertTrue(leeway.isAlive(), Files.readString(folder.resolve("log")));
    return leeway;
  }

  private static void assertMaxima(Data campaign, double... expected) {
    Data maxima =
        campaign.objects("columns").stream()
            .filter(each -> each.text("name").equals("Load_max"))
            .findFirst()
            .orElseThrow();
    assertArrayEquals(expected, maxima.numbers("values"));
  }

  @Test
  void nothingStartsUntilAllowedAndAKillLosesOnlyTheRunInFlight() throws Exception {
    assertTrue(run(1, "--threads 1").text("message").contains("--allow-programs"));
    assertEquals(List.of(), solver.starts());

    solver.hold(30);
    startUntilHeld("--threads 1 --allow-programs").destroyForcibly().waitFor();
    Patience.until("the orphan to end", () -> solver.child().isEmpty());
    solver.release();
    assertMaxima(run(0, "--threads 1"), 10e3, 20e3, 30e3, 40e3);
    assertEquals(List.of(10, 20, 30, 30, 40), solver.starts());
  }

  @Test
  void slurmSplitsAndThrottlesItsArraysAndIsPickedUpAfterAKill() throws Exception {
    useSlurm();
    String options =
        "--allow-programs --executor slurm --executor-option partition=short --executor-option"
            + " account=wind --executor-option time=7 --executor-option throttle=1";
    solver.hold(20);
    startUntilHeld(options).destroyForcibly().waitFor();
    assertEquals(
        List.of("1 RUNNING short wind 7:00", "2 PENDING short wind 7:00"),
        slurm
            .call("squeue", "-hr", "--states=R,PD", "--format=%K %T %P %a %l")
            .lines()
            .sorted()
            .toList());

    solver.release();
    assertMaxima(run(0, options), 10e3, 20e3, 30e3, 40e3);
    assertEquals(List.of(10, 20, 30, 40), solver.starts());
    assertEquals(
        StandInSolver.ARGUMENT, Files.readString(solver.filesNamed("argument.txt").get(0)).strip());
    assertEquals(List.of(), solver.filesNamed("hacked"));
  }

  @Test
  void interruptingWithdrawsTheJobsAndFailuresKeepTheirReasons() throws Exception {
    useSlurm();
    solver.hold(10);
    solver.setFault(20, "echo Diverged; exit 3");
    String options = "--allow-programs --executor slurm";
    Process leeway = startUntilHeld(options + " --executor-option throttle=1");
    Product.run(folder, Map.of(), List.of("sh", "-c", "kill -INT " + leeway.pid()));
    assertEquals(1, leeway.waitFor());
    assertEquals("", slurm.call("squeue", "--noheader"));
    assertEquals(Optional.empty(), solver.child());

    Data campaign = run(1, options + " --set Solver.time-out=3s");
    assertMaxima(campaign, Double.NaN, Double.NaN, 30e3, 40e3);
    List<Data> runs = campaign.objects("runs");
    assertTrue(runs.get(0).text("reason").contains("time-out of 3 s"), runs.toString());
    assertTrue(
        runs.get(1).text("reason").contains("exit code 3, after printing: Diverged"),
        runs.toString());

    String refusal = run(1, options + " --executor-option partition=none").text("message");
    assertTrue(refusal.contains("invalid partition"), refusal);
  }
}
