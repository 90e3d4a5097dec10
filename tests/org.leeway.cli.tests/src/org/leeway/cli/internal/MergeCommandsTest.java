package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

class MergeCommandsTest {
  @TempDir Path folder;

  /** A version of the example under a name such as git gives it, with texts replaced in pairs. */
  private String version(String name, String... pairs) throws IOException {
    String text = Files.readString(Checkout.file("examples/monopile-bending/study.leeway"));
    for (int at = 0; at < pairs.length; at += 2) {
      assertTrue(Pattern.compile(pairs[at]).matcher(text).find(), pairs[at]);
      text = text.replaceAll(pairs[at], pairs[at + 1]);
    }
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void diffListsChangesForPeopleScriptsAndGit() throws IOException {
    String a = version("a");
    String b = version("b", "value=\"0.01\"", "value=\"0.02\"");
    assertEquals("step \"Monte Carlo\": CoV 0.01 -> 0.02", Call.of("diff", a, b).out().strip());
    assertEquals("No differences.", Call.of("diff", a, a).out().strip());
    Data change = Call.of("diff", "--json", a, b).json().objects("differences").get(0);
    assertEquals("changed 0.02", change.text("kind") + " " + change.text("after"));
    assertEquals(2, Call.of("diff", a).exit());
    assertEquals(2, Call.of("diff", a, folder.resolve("missing").toString()).exit());

    Call added =
        Call.of("diff", "--git", "--", "-s.leeway", "/dev/null", ".", ".", b, "1", "100644");
    assertTrue(added.out().contains("  study \"Monopile bending\": added"), added.out());
    Call broken =
        Call.of("diff", "--git", "--", "s", a, ".", ".", version("c", "<wire", "<"), ".", ".");
    assertEquals(0, broken.exit());
    assertTrue(broken.out().contains("--no-ext-diff"), broken.out());
  }

  @Test
  void aConflictBlocksTheRunUntilItIsSettled() throws IOException {
    String ours = version("study.leeway", "value=\"0.01\"", "value=\"0.02\"");
    String theirs = version("theirs", "value=\"0.01\"", "value=\"0.03\"");
    Call merge = Call.of("merge", "--json", version("base"), ours, theirs);
    assertEquals(1, merge.exit());
    assertEquals("conflict", merge.json().text("status"));
    assertEquals("0.03", merge.json().objects("conflicts").get(0).text("theirs"));

    Call run = Call.of("run", ours);
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("Ours is 0.02 and theirs is 0.03"), run.err());
    assertEquals(1, Call.of("settle", ours).exit());
    assertEquals(2, Call.of("settle", ours, "--theirs", "2").exit());
    assertEquals(2, Call.of("settle", ours, "--theirs", "--ours").exit());
    assertEquals(0, Call.of("settle", folder.toString(), "--theirs", "1").exit());
    assertEquals(Files.readString(Path.of(theirs)), Files.readString(Path.of(ours)));
  }

  @Test
  void aRenamingReachesTheSweepsThatTheOtherSideEdited() throws IOException {
    String[] rename = {"B_flex", "bias"};
    String ours = version("ours", rename);
    String theirs = version("theirs", "B_flex = 1.05", "B_flex = 1.07");
    assertEquals(0, Call.of("merge", version("base"), ours, theirs).exit());
    assertEquals(
        Files.readString(Path.of(version("both", "B_flex", "bias", "bias = 1.05", "bias = 1.07"))),
        Files.readString(Path.of(ours)));
  }

  @Test
  void errorsThatNeitherSideHadAreReported() throws IOException {
    String ours = version("ours", "(Wave load factor\"\\s+value=)\"1.35\"", "$1\"gamma_v\"");
    String theirs = version("theirs", "(Wind load factor\"\\s+value=)\"1.35\"", "$1\"gamma_w\"");
    Call merge = Call.of("merge", "--json", "--path=a/study.leeway", version("base"), ours, theirs);
    assertEquals(0, merge.exit());
    assertFalse(merge.json().objects("problems").isEmpty());
    assertTrue(merge.err().contains("gamma_") && merge.err().contains("neither side"), merge.err());
  }

  @Test
  void anUnreadableSideLeavesOursAsItIs() throws IOException {
    String ours = version("ours", "Verdict", "Check");
    String before = Files.readString(Path.of(ours));
    Call merge =
        Call.of("merge", "--path=s.leeway", version("base"), ours, version("theirs", "<wire", "<"));
    assertEquals(2, merge.exit());
    assertTrue(merge.err().startsWith("s.leeway (theirs):"), merge.err());
    assertEquals(before, Files.readString(Path.of(ours)));
  }
}
