package org.leeway.product.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.product.Product;
import org.leeway.step.data.Data;
import org.leeway.testing.Patience;
import org.leeway.testing.StandInSolver;

/** Processes that are killed, or that meet another at work on their study. */
class KillTest {
  private static final int KILLS = Integer.getInteger("leeway.kills", 50);
  private static final int KILLED = 128 + 9;

  @TempDir static Path shared;
  private static Victims victims;
  private static Data unbroken;
  private static int eventsInARound;

  @TempDir Path folder;
  private final Random random = new Random(10);

  @BeforeAll
  static void runUnbroken() throws Exception {
    victims = new Victims(shared);
    Path study = Studies.write(shared.resolve("unbroken")).study();
    eventsInARound = (int) run(victims.archiving(study)).lines().count();
    unbroken = Studies.digits(Victim.round(study, 0));
  }

  private static String run(List<String> command) throws Exception {
    Product.Outcome outcome = Product.run(shared, Map.of(), command);
    assertEquals(0, outcome.exit(), outcome.err());
    return outcome.out();
  }

  private Process start(String what, Path study) throws IOException {
    return new ProcessBuilder(victims.command(what, study)).redirectError(Redirect.INHERIT).start();
  }

  @Test
  void fiftyKillsOfARunAndASaveLoseNoFileAndChangeNoDigit() throws Exception {
    StandInSolver solver = Studies.write(folder);
    int inSimulations = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      Process victim = start("loop", solver.study());
      try (BufferedReader events = victim.inputReader()) {
        for (int left = random.nextInt(eventsInARound); left >= 0; left--) {
          assertNotNull(events.readLine(), "It ended by itself.");
        }
        LockSupport.parkNanos(random.nextInt(20_000_000));
        assertEquals(KILLED, victim.destroyForcibly().waitFor());
      } finally {
        victim.destroyForcibly();
      }
      Studies.assertEveryFileOpens(solver.study());
      inSimulations += Studies.files(folder, "/work").isEmpty() ? 0 : 1;
    }
    run(victims.command("finish", solver.study()));

    List<Path> rounds = Studies.files(folder, "results.json");
    for (Path results : rounds) {
      assertEquals(unbroken, Studies.digits(results.getParent()), results.toString());
    }
    System.out.println(
        (KILLS + " kills in " + rounds.size() + " rounds cut off ")
            + (Studies.files(folder, ".tmp").size() + " writes."));
    assertTrue(inSimulations > 0, "No kill fell into a simulation.");
  }

  @Test
  void theProductGoesOnAfterKillsAndInAnotherLocale() throws Exception {
    StandInSolver solver = Studies.write(folder);
    Map<String, String> environment =
        Map.of(
            "LEEWAY_CONFIG", folder.resolve("settings").toString(),
            "TZ", "Pacific/Kiritimati",
            "LEEWAY_OPTS",
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.language=ar -Duser.country=EG -Dfile.encoding=ISO-8859-6");
    String launcher = Product.launcher().toString();
    List<String> command = List.of(launcher, "run", folder.toString(), "--allow-programs");
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(environment);

    // In the campaign, and then between the results and the report.
    for (String moment : List.of("starts", "results/results.json")) {
      Process leeway = builder.redirectOutput(Redirect.DISCARD).start();
      try {
        Patience.until(moment, () -> Files.exists(folder.resolve(moment)) || !leeway.isAlive());
      } finally {
        leeway.destroyForcibly().waitFor();
      }
      Studies.assertEveryFileOpens(solver.study());
    }
    Product.Outcome resumed = Product.run(folder, environment, command);

    assertEquals(0, resumed.exit(), resumed.err());
    assertEquals(unbroken, Studies.digits(folder.resolve("results")));
    assertTrue(
        Files.readString(folder.resolve("results/report.html")).matches("[^\u0660-\u0669]+"));
  }

  @Test
  void twoRunsAtOnceShareTheSimulations() throws Exception {
    StandInSolver solver = Studies.write(folder);
    solver.hold(10);
    Process first = start("finish", solver.study());
    Process second = start("finish", solver.study());
    try {
      for (Process each : List.of(first, second)) {
        assertTrue(each.inputReader().lines().anyMatch("campaign"::equals));
      }
      Patience.until("the held run", () -> solver.child().isPresent());
      solver.release();
      assertEquals(List.of(0, 0), List.of(first.waitFor(), second.waitFor()));
    } finally {
      first.destroyForcibly();
      second.destroyForcibly();
    }

    assertEquals(List.of(10, 20, 30, 40, 50, 60), solver.starts());
    assertEquals(unbroken, Studies.digits(Victim.round(solver.study(), 0)));
  }
}
