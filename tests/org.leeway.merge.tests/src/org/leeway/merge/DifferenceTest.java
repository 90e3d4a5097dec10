package org.leeway.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.merge.Texts.FORM;
import static org.leeway.merge.Texts.STUDY;
import static org.leeway.merge.Texts.WIRE;
import static org.leeway.merge.Texts.edit;
import static org.leeway.merge.Texts.plus;
import static org.leeway.merge.Texts.row;
import static org.leeway.merge.Texts.saved;
import static org.leeway.merge.Texts.step;
import static org.leeway.merge.Texts.study;
import static org.leeway.merge.Texts.version;
import static org.leeway.merge.Texts.wire;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DifferenceTest {
  private static List<String> lines(String before, String after) throws IOException {
    return Difference.between(version(before), version(after)).stream()
        .map(Object::toString)
        .toList();
  }

  @Test
  void speaksTheModelsLanguage() throws IOException {
    assertEquals(
        List.of(
            "variable R, yield stress: CoV 0.05 -> 0.07",
            "variable S: sd 30 MPa -> (not set)",
            "variable S: CoV (not set) -> 0.15",
            "uncertainty model \"U\", correlation of R and X: first variable S -> variable R, yield stress",
            "step \"FORM\": removed (type t, tolerance 1e-6)",
            "step \"MC\": added (type t)",
            "wire from \"Yield\" to \"FORM\": removed",
            "wire from \"Yield\" to \"MC\": added"),
        lines(
            STUDY,
            edit(
                STUDY,
                "0.05",
                "0.07",
                "\"sd\" value=\"30 MPa\"",
                "\"cov\" value=\"0.15\"",
                "first=\"s\"",
                "first=\"r\"",
                FORM + WIRE,
                step("mc", "MC", "") + wire("g", "mc"))));
  }

  @Test
  void namesThePartsOfATurbineRowsCommentsAndOrder() throws IOException {
    String before =
        study(
            "<model xsi:type=\"turbine:Turbine\" id=\"w\" name=\"W\"><tower><can/><can thickness=\"27 mm\"/></tower></model>"
                + step(
                    "g",
                    "G",
                    "<setting name=\"terms\">" + row("a", "1") + row("b", "2") + "</setting>"));
    assertEquals(
        List.of(
            "turbine \"W\", tower, can 2: thickness 27 mm -> 30 mm",
            "turbine \"W\", tower, comment: added (Checked)",
            "step \"G\", terms, row b: formula 2 -> 3",
            "step \"G\", terms: order of rows a, b -> b, a"),
        lines(
            before,
            edit(
                before,
                "27",
                "30",
                "<tower>",
                "<!-- Checked --><tower>",
                row("a", "1") + row("b", "2"),
                row("b", "3") + row("a", "1"))));
  }

  @Test
  void layoutLineEndsAndSuppliedIdsAreNoDifference() throws IOException {
    String typed = plus(STUDY, "<note text=\"Two\nlines\"/>");
    assertEquals(List.of(), lines(typed, saved(typed).replace("\n", "\r\n")));
  }

  @Test
  void aFileMayBeNewOrGoneOrALayout() throws IOException {
    assertEquals("parameter c: added (value 1)", lines("", STUDY).get(1));
    assertEquals(List.of("study \"Study\": removed"), lines(STUDY, ""));
    assertEquals(
        List.of("box of a: position x=0 y=0 -> x=4 y=0", "box of b: added (x=1 y=1)"),
        lines("leeway-layout 1\na x=0 y=0", "leeway-layout 1\na x=4 y=0\nb x=1 y=1"));
  }
}
