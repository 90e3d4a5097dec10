package org.leeway.product.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.product.Product;
import org.leeway.product.Product.Outcome;
import org.leeway.testing.Checkout;

/** The product as the merge and diff driver of the real git. */
class RealGitTest {
  private static final String HEADER =
      """
      formatVersion="1" xmlns:uncertainty="urn:leeway:uncertainty" xmlns:workflow="urn:leeway:workflow"
      """;
  private static final String LIBRARY = "shared library/steel.leeway";
  private static final String VARIABLES =
      "<uncertainty:UncertaintyModel "
          + HEADER
          + """
              id="steel" name="Steel">
            <description>Two lines
          of text</description>
            <variable id="r" name="R" description="yield stress" family="normal"><argument name="mean" value="400"/><argument name="sd" value="20"/></variable>
            <variable id="s" name="S" family="normal"><argument name="mean" value="250"/><argument name="sd" value="40"/></variable>
          </uncertainty:UncertaintyModel>
          """;
  private static final String FORM =
      """
      <step id="form" name="FORM" type="org.leeway.form"><input id="form.in" name="problem" type="org.leeway.problem"/><output id="form.out" name="estimate" type="org.leeway.estimate"/></step>
      <wire id="to-form" source="g.out" target="form.in"/>
      """;
  private static final String STUDY =
      "<workflow:Study "
          + HEADER
          + """
            id="study" name="Study">
          <linkedModel href="../shared%20library/oc3-spar.leeway#oc3-spar"/>
          <!-- The library is shared. -->
          <step id="v" name="Variables" type="org.leeway.variables"><setting name="model" element="../shared%20library/steel.leeway#steel"/><output id="v.out" name="variables" type="org.leeway.variables"/></step>
          <step id="g" name="Yield" type="org.leeway.limit-state"><setting name="formula" value="R - S"/><input id="g.in" name="variables" type="org.leeway.variables"/><output id="g.out" name="problem" type="org.leeway.problem"/></step>
          <wire id="to-g" source="v.out" target="g.in"/>
          """
          + FORM
          + "</workflow:Study>\n";

  @TempDir Path folder;
  private Path repository;

  @BeforeEach
  void setUpRepository() throws Exception {
    repository = folder.resolve("The team's studies");
    write(LIBRARY, VARIABLES);
    write("tower/study.leeway", STUDY);
    write("tower/study.layout", "leeway-layout 1\ng x=0 y=0\nv x=0 y=0\n");
    write("hull/study.leeway", STUDY.replace("R - S", "R - 1.2*S"));
    for (String name : List.of("oc3-spar.leeway", "cylinder.csv")) {
      Files.copy(
          Checkout.file(
              "tests/org.leeway.model.tests/src/org/leeway/model/samples/library/" + name),
          repository.resolve("shared library/" + name));
    }
    git("init", "--initial-branch=main");
    Path launcher =
        Files.createSymbolicLink(folder.resolve("it's 100% leeway"), Product.launcher());
    assertEquals(0, leeway("git-setup", "--launcher", launcher.toString()).exit());
    commit();
    git("branch", "theirs");
  }

  /** One branch renames a variable in a second file, and the other changes its sd. */
  @Test
  void bothEditsSurviveAndLinksResolveInACloneWithCrlf() throws Exception {
    edit(LIBRARY, "name=\"R\"", "name=\"fy\"");
    edit("tower/study.leeway", "R - S", "fy - S");
    edit("hull/study.leeway", "R - 1.2", "fy - 1.2");
    edit("tower/study.layout", "g x=0", "g x=50");
    commit();
    git("switch", "theirs");
    edit(LIBRARY, "value=\"20\"", "value=\"30\"");
    edit("tower/study.leeway", "name=\"Yield\"", "name=\"Yielding\"");
    edit("tower/study.layout", "v x=0", "v x=-9");
    assertEquals(
        LIBRARY + "\n  variable R, yield stress: sd 20 -> 30\n", git("diff", "--", LIBRARY).out());
    commit();
    git("switch", "main");
    git("merge", "theirs");

    String study = Files.readString(repository.resolve("tower/study.leeway"));
    assertTrue(study.contains("\"../shared%20library/steel.leeway#steel\""), study);
    assertTrue(
        study.contains("<!-- The library is shared. -->") && study.contains("Yielding"), study);
    assertEquals(
        "leeway-layout 1\n\ng x=50 y=0\n\nv x=-9 y=0\n",
        Files.readString(repository.resolve("tower/study.layout")));

    Path clone = folder.resolve("else/where");
    git("clone", "--no-checkout", ".", clone.toString());
    Files.move(repository, folder.resolve("gone"));
    repository = clone;
    write(".git/info/attributes", "* text eol=crlf\n");
    git("checkout", "main");
    assertTrue(Files.readString(clone.resolve(LIBRARY)).contains("\r\n"));
    // Closed forms: (400 - 250) / hypot(30, 40), and (400 - 300) / hypot(30, 48).
    assertEquals(3, beta("tower"), 1e-6);
    assertEquals(100 / Math.hypot(30, 48), beta("hull"), 1e-6);
    assertEquals("", git("status", "--porcelain").out());
  }

  /** One branch deletes a step, and the other wires to it. */
  @Test
  void aWireToADeletedStepIsNamedAndStopsTheRun() throws Exception {
    edit("tower/study.leeway", FORM, "");
    commit();
    git("switch", "theirs");
    edit(
        "tower/study.leeway",
        FORM,
        FORM
            + """
            <step id="check" name="Verdict" type="org.leeway.verdict"><input id="check.in" name="estimate" type="org.leeway.estimate"/></step>
            <wire id="to-verdict" source="form.out" target="check.in"/>
            """);
    commit();
    git("switch", "main");
    Outcome merge = tryGit("merge", "theirs");
    assertEquals(1, merge.exit());
    assertTrue(merge.out().contains("1. step \"FORM\": We deleted it"), merge.out() + merge.err());
    assertEquals("UU tower/study.leeway\n", git("status", "--porcelain").out());

    Outcome run = leeway("run", "tower");
    assertEquals(2, run.exit());
    assertTrue(
        run.err().contains("the wire from \"FORM\" to \"Verdict\" (to-verdict) is dangling"),
        run.err());
    assertFalse(Files.exists(repository.resolve("tower/results")));

    assertEquals(0, leeway("settle", "tower", "--theirs").exit());
    commit();
    assertEquals(150 / Math.hypot(20, 40), beta("tower"), 1e-6);
  }

  private double beta(String study) throws Exception {
    Outcome run = leeway("run", "--json", study);
    assertEquals(0, run.exit(), run.err());
    return run.json().object("steps").object("FORM").number("beta");
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(repository.resolve(path).getParent());
    Files.writeString(repository.resolve(path), text);
  }

  private void edit(String path, String from, String to) throws IOException {
    String text = Files.readString(repository.resolve(path));
    assertTrue(text.contains(from), from);
    write(path, text.replace(from, to));
  }

  private void commit() throws Exception {
    git("add", "--all");
    git("commit", "--message=Edit");
  }

  private Outcome leeway(String... arguments) throws Exception {
    return Product.leeway(repository, Map.of(), arguments);
  }

  private Outcome git(String... arguments) throws Exception {
    Outcome outcome = tryGit(arguments);
    assertEquals(0, outcome.exit(), outcome.out() + outcome.err());
    return outcome;
  }

  private Outcome tryGit(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of("git", "-c", "user.name=Ours", "-c", "user.email=ours@example.org"));
    command.addAll(List.of(arguments));
    String noConfiguration = folder.resolve("no-configuration").toString();
    return Product.run(
        repository,
        Map.of("GIT_CONFIG_GLOBAL", noConfiguration, "GIT_CONFIG_NOSYSTEM", "1"),
        command);
  }
}
