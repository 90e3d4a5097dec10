package org.leeway.product.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.product.Product;
import org.leeway.product.Product.Outcome;
import org.leeway.testing.Installed;
import org.leeway.testing.StandInSolver;

/** Disks that are truly full and folders that are truly read-only. */
class DiskTest {
  /** Runs a command on a copy of the study on a disk of its own that is full; copies it back. */
  private static final String FULL =
      """
      mv study before && mkdir study && mount -t tmpfs -o size=1m full study || exit 99
      cp -a before/. study
      cat /dev/zero >study/filler 2>/dev/null
      "$@"; code=$?
      rm study/filler; cp -a study after; umount study; rmdir study; mv after study
      exit $code
      """;

  @TempDir static Path shared;
  private static Victims victims;

  @TempDir Path folder;
  private StandInSolver solver;
  private Path home;

  @BeforeAll
  static void pack() throws IOException {
    victims = new Victims(shared);
  }

  @BeforeEach
  void write() throws IOException {
    home = folder.resolve("study");
    solver = Studies.write(home);
  }

  private Outcome run(List<String> before, List<String> command) throws Exception {
    return Product.run(
        folder,
        Map.of(
            "LEEWAY_CONFIG",
            folder + "/settings",
            "LEEWAY_OPTS",
            "-XX:TieredStopAtLevel=1",
            "LC_ALL",
            "C.UTF-8"),
        Stream.concat(before.stream(), command.stream()).toList());
  }

  private static List<String> leeway(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Product.launcher().toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  private List<String> onAFullDisk() throws Exception {
    List<String> probe = List.of("sh", "-c", "unshare -rm mount -t tmpfs probe study");
    Installed.require(run(List.of(), probe).exit() == 0, "This system lets no test mount a disk.");
    return List.of("unshare", "-rm", "sh", "-c", FULL, "sh");
  }

  /** Root writes anywhere, until it gives up that right. */
  private List<String> inAReadOnlyFolder() throws Exception {
    run(List.of(), List.of("chmod", "-R", "a-w", "study"));
    return Files.isWritable(home)
        ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
        : List.of();
  }

  private static void assertSaid(Outcome outcome, int exit, String... parts) {
    assertEquals(exit, outcome.exit(), outcome.err());
    assertFalse(outcome.err().matches("(?s).*(Exception|broke down).*"), outcome.err());
    for (String part : parts) {
      assertTrue(outcome.err().contains(part), part + " is not in: " + outcome.err());
    }
  }

  private void assertSaveIsRefused(List<String> fault, String reason) throws Exception {
    String before = Files.readString(solver.study());

    assertSaid(run(fault, victims.command("save", solver.study())), 1, "study.leeway", reason);

    assertEquals(before, Files.readString(solver.study()));
    assertEquals(List.of(), Studies.files(home, ".tmp"));
  }

  @Test
  void aSaveOnAFullDiskKeepsTheOldFile() throws Exception {
    assertSaveIsRefused(onAFullDisk(), "No space left");
  }

  @Test
  void aSaveThatIsCutOffHalfWayKeepsTheOldFile() throws Exception {
    assertSaveIsRefused(List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"), "File too large");
  }

  @Test
  void aSaveInAReadOnlyFolderKeepsTheOldFile() throws Exception {
    assertSaveIsRefused(inAReadOnlyFolder(), "permission is denied");
  }

  @Test
  void aRunOnAFullDiskSaysSoAndKeepsTheOldResults() throws Exception {
    List<String> full = onAFullDisk();
    Path results = Files.createDirectory(home.resolve("results")).resolve("results.json");
    Files.writeString(results, "{\"old\": true}");

    Outcome outcome = run(full, leeway("run", "study", "--allow-programs", "--json"));

    assertSaid(
        outcome, 1, "6 of 6 runs failed", "results.json could not be written: No space left");
    assertEquals(2000, outcome.json().object("steps").object("Sampling").count("calls"));
    assertEquals("{\"old\": true}", Files.readString(results));
    assertEquals(List.of(), Studies.files(home, ".tmp"));
    assertSaid(run(List.of(), victims.command("finish", solver.study())), 0);
  }

  @Test
  void aRunInAReadOnlyFolderWritesWhereItIsTold() throws Exception {
    Files.createSymbolicLink(home.resolve("starts"), Files.createFile(folder.resolve("starts")));

    Outcome outcome =
        run(inAReadOnlyFolder(), leeway("run", "study", "--allow-programs", "--out", "out"));

    assertSaid(outcome, 0);
    assertTrue(Studies.digits(folder.resolve("out")).has("Campaign"));
    assertFalse(Files.exists(home.resolve(".leeway-cache")));
  }
}
