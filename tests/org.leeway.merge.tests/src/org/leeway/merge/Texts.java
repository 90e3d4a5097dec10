package org.leeway.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.leeway.formula.Formula;
import org.leeway.model.base.Conflict;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.validation.ModelValidator;

/** Small model files, and merges of them. */
final class Texts {
  static final String VARIABLES =
      """
      <model xsi:type="uncertainty:UncertaintyModel" id="u" name="U">
        <variable id="r" name="R" description="yield stress" family="lognormal">
          <argument name="mean" value="355 MPa"/><argument name="cov" value="0.05"/>
        </variable>
        <variable id="s" name="S" family="normal">
          <argument name="mean" value="200 MPa"/><argument name="sd" value="30 MPa"/>
        </variable>
        <variable id="x" name="X" family="normal">
          <argument name="mean" value="1"/><argument name="sd" value="0.1"/>
        </variable>
        <!--more variables-->
        <correlation id="sx" first="s" second="x" coefficient="0.3"/>
      </model>
      """;
  static final String CORRELATION =
      "<!--more variables-->\n  <correlation id=\"sx\" first=\"s\" second=\"x\" coefficient=\"0.3\"/>";
  static final String LIMIT_STATE =
      step("g", "Yield", "<setting name=\"formula\" value=\"R - c*S\"/>");
  static final String FORM = step("form", "FORM", "<setting name=\"tolerance\" value=\"1e-6\"/>");
  static final String WIRE = wire("g", "form");
  static final String STUDY =
      study("<parameter id=\"c\" name=\"c\" value=\"1\"/>" + VARIABLES + LIMIT_STATE + FORM + WIRE);

  /** Steps of the type "t" have formulas in each setting or column named "formula". */
  static final SettingSyntax SYNTAX =
      new SettingSyntax() {
        @Override
        public boolean knows(String type) {
          return type.equals("t") || type.startsWith("org.leeway.");
        }

        @Override
        public Optional<List<Formula.Occurrence>> names(String t, List<String> way, String text) {
          return way.get(way.size() - 1).equals("formula")
              ? Optional.of(Formula.parse(text).occurrences())
              : Optional.empty();
        }

        @Override
        public boolean namesStep(String type, List<String> way) {
          return way.equals(List.of("source"));
        }
      };

  private static final String END = "</workflow:Study>";

  private Texts() {}

  static String study(String content) {
    return """
        <workflow:Study formatVersion="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:workflow="urn:leeway:workflow" xmlns:uncertainty="urn:leeway:uncertainty"
          xmlns:turbine="urn:leeway:turbine" id="study" name="Study">
        """
        + content
        + END;
  }

  static String step(String id, String name, String settings) {
    return String.format(
        Locale.ROOT,
        "<step id=\"%1$s\" name=\"%2$s\" type=\"t\">%3$s<input id=\"%1$s.in.p\" name=\"p\" type=\"p\"/>"
            + "<output id=\"%1$s.out.p\" name=\"p\" type=\"p\"/></step>",
        id,
        name,
        settings);
  }

  static String wire(String from, String to) {
    return String.format(
        Locale.ROOT,
        "<wire id=\"%1$s.out.p--%2$s.in.p\" source=\"%1$s.out.p\" target=\"%2$s.in.p\"/>",
        from,
        to);
  }

  static String formula(String text) {
    return "<setting name=\"formula\" value=\"" + text + "\"/>";
  }

  static String row(String name, String formula) {
    return "<row><cell name=\"name\" value=\""
        + name
        + "\"/><cell name=\"formula\" value=\""
        + formula
        + "\"/></row>";
  }

  /** Replaces texts, given in pairs. Each must be there. */
  static String edit(String text, String... pairs) {
    String edited = text;
    for (int at = 0; at < pairs.length; at += 2) {
      assertTrue(edited.contains(pairs[at]), pairs[at]);
      edited = edited.replace(pairs[at], pairs[at + 1]);
    }
    return edited;
  }

  static String plus(String study, String content) {
    return edit(study, END, content + END);
  }

  static Version version(String text) {
    return Version.of("test", text.getBytes(UTF_8));
  }

  static Merge merge(String base, String ours, String theirs) throws IOException {
    return Merge.of(version(base), version(ours), version(theirs), SYNTAX);
  }

  static String text(Version version) {
    return new String(version.bytes(), UTF_8);
  }

  static Model load(Version version) throws IOException {
    return version.loadAt(Path.of("/a/b/c/study.leeway"));
  }

  /** A text as a save would write it. */
  static String saved(String text) throws IOException {
    return new String(ModelFiles.toBytes(load(version(text)).eResource()), UTF_8);
  }

  /** The file after it has been opened, every conflict settled one way, and saved. */
  static String settled(Merge merge, Choice choice) throws IOException {
    Model model = load(merge.result());
    List.copyOf(model.getConflicts()).forEach(conflict -> choice.settle(conflict, SYNTAX));
    return new String(ModelFiles.toBytes(model.eResource()), UTF_8);
  }

  static void assertMerges(String base, String ours, String theirs, String expected)
      throws IOException {
    assertEquals(saved(expected), text(merge(base, ours, theirs).result()));
  }

  /** Requires one conflict, from which either side's file can be had. Gives it as it is listed. */
  static String assertConflict(
      String base, String ours, String theirs, String asOurs, String asTheirs) throws IOException {
    Merge merge = merge(base, ours, theirs);
    assertEquals(1, merge.conflicts().size(), text(merge.result()));
    assertEquals(saved(asOurs), settled(merge, Choice.OURS));
    assertEquals(saved(asTheirs), settled(merge, Choice.THEIRS));
    assertTrue(
        ModelValidator.validate(load(merge.result())).stream()
            .anyMatch(problem -> problem.isError() && problem.element() instanceof Conflict));
    return merge.conflicts().get(0).getName() + ": " + merge.conflicts().get(0).getReason();
  }
}
