package org.leeway.merge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.merge.Texts.CORRELATION;
import static org.leeway.merge.Texts.STUDY;
import static org.leeway.merge.Texts.assertConflict;
import static org.leeway.merge.Texts.assertMerges;
import static org.leeway.merge.Texts.edit;
import static org.leeway.merge.Texts.formula;
import static org.leeway.merge.Texts.merge;
import static org.leeway.merge.Texts.plus;
import static org.leeway.merge.Texts.row;
import static org.leeway.merge.Texts.saved;
import static org.leeway.merge.Texts.settled;
import static org.leeway.merge.Texts.step;
import static org.leeway.merge.Texts.study;
import static org.leeway.merge.Texts.wire;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.leeway.model.base.ConflictKind;

class RenamingTest {
  private static final String RENAMED = edit(STUDY, "name=\"R\"", "name=\"fy\"", "R - c", "fy - c");

  private static String using(String study, String text) {
    return plus(study, step("h", "H", formula(text)));
  }

  @Test
  void aNewFormulaFollowsARenamingOnEitherSide() throws IOException {
    String both = using(RENAMED, "2*fy -  X");
    assertMerges(STUDY, RENAMED, using(STUDY, "2*R -  X"), both);
    assertMerges(STUDY, using(STUDY, "2*R -  X"), RENAMED, both);
  }

  @Test
  void anEditOfTheFormulaThatARenamingTouchedIsNoConflict() throws IOException {
    assertMerges(STUDY, RENAMED, edit(STUDY, "c*S", "c*S*X"), edit(RENAMED, "c*S", "c*S*X"));
  }

  @Test
  void swappedNamesKeepTheirMeaning() throws IOException {
    String swapped =
        edit(
            STUDY,
            "\"r\" name=\"R\"",
            "\"r\" name=\"S\"",
            "\"s\" name=\"S\"",
            "\"s\" name=\"R\"",
            "R - c*S",
            "S - c*R");
    assertMerges(STUDY, swapped, using(STUDY, "R/S"), using(swapped, "S/R"));
  }

  @Test
  void anOldNameThatIsGivenToANewVariableCapturesNothing() throws IOException {
    String ours =
        edit(RENAMED, "<!--more", "<variable id=\"n\" name=\"R\" family=\"normal\"/><!--more");
    assertMerges(STUDY, ours, using(STUDY, "R"), using(ours, "fy"));
  }

  @Test
  void parametersAndTermsAreFollowedToo() throws IOException {
    String base =
        plus(
            STUDY,
            step(
                "h",
                "H",
                formula("a") + "<setting name=\"terms\">" + row("a", "X") + "</setting>"));
    String ours =
        edit(base, "name=\"c\"", "name=\"k\"", "c*S", "k*S", "value=\"a\"", "value=\"b\"");
    assertMerges(
        base,
        ours,
        edit(base, formula("a"), formula("a + c"), "\"0.1\"", "\"c/10\""),
        edit(ours, formula("b"), formula("b + k"), "\"0.1\"", "\"k/10\""));
  }

  @Test
  void aStepFollowsOnlyTheModelThatItIsWiredTo() throws IOException {
    String other =
        "<model xsi:type=\"uncertainty:UncertaintyModel\" id=\"alt\" name=\"Alt\"><variable id=\"r2\" name=\"R\"/></model>";
    String base =
        plus(
            STUDY,
            other
                + step("vu", "VU", "<setting name=\"model\" element=\"u\"/>")
                + step("va", "VA", "<setting name=\"model\" element=\"alt\"/>")
                + wire("vu", "g"));
    String ours = edit(base, "\"r\" name=\"R\"", "\"r\" name=\"fy\"", "R - c", "fy - c");
    String added = step("h", "H", formula("R")) + wire("va", "h");
    assertMerges(base, ours, plus(base, added), plus(ours, added));

    String rewired = edit(base, wire("vu", "g"), wire("va", "g"));
    assertMerges(base, rewired, edit(base, "R - c", "2*R - c"), edit(rewired, "R - c", "2*R - c"));
  }

  @Test
  void settlingBetweenTwoNewNamesTakesTheFormulasAlong() throws IOException {
    String theirs = edit(RENAMED, "fy", "Re");
    assertConflict(STUDY, RENAMED, theirs, RENAMED, theirs);
    Merge merge = merge(STUDY, edit(RENAMED, "c*S", "2*S"), edit(theirs, "c*S", "3*S"));
    assertEquals(saved(edit(theirs, "c*S", "3*S")), settled(merge, Choice.THEIRS));
  }

  @Test
  void aNewUseOfADeletedVariableIsAConflict() throws IOException {
    String ours =
        edit(STUDY, CORRELATION, "").replaceFirst("(?s)<variable id=\"x\".*?</variable>", "");
    assertEquals(
        "variable X: We deleted it, while they used it in step \"H\": formula. It stays for now.",
        assertConflict(STUDY, ours, using(STUDY, "X"), using(ours, "X"), using(STUDY, "X")));
  }

  @Test
  void aSettingOfAMissingPluginIsNotGuessedAt() throws IOException {
    String foreign = edit(step("h", "H", formula("2*R")), "type=\"t\"", "type=\"other\"");
    assertConflict(
        STUDY,
        RENAMED,
        plus(STUDY, foreign),
        plus(RENAMED, edit(foreign, "2*R", "2*fy")),
        plus(RENAMED, foreign));
  }

  @Test
  void aRenamingInALibraryIsSeenInTheFormulasOfTheStudy() throws IOException {
    String base = study("<linkedModel href=\"lib.leeway#u\"/>" + step("g", "G", formula("R - S")));
    String swapped = edit(base, "R - S", "S - R");
    assertEquals(
        "step \"H\": formula: They wrote R/S, while we replaced R by S and S by R. It may have to be S/R.",
        assertConflict(
            base, swapped, using(base, "R/S"), using(swapped, "S/R"), using(swapped, "R/S")));
    String edited = edit(base, "R - S", "R - 2*S");
    assertMerges(base, edited, using(base, "R/S"), using(edited, "R/S"));
  }

  @Test
  void oneNameForTwoLawsIsAConflict() throws IOException {
    String variable =
        "<variable id=\"m\" name=\"M\" family=\"normal\"><argument name=\"sd\" value=\"1\"/></variable>";
    String ours = using(edit(STUDY, "<!--more", variable + "<!--more"), "M");
    String theirs = edit(ours, "name=\"sd\" value=\"1\"", "name=\"cov\" value=\"0.2\"");
    assertConflict(STUDY, ours, edit(theirs, "id=\"m\"", "id=\"m-x7k2q\""), ours, theirs);
  }

  @Test
  void oneNameForAParameterAndAVariableMustBeLookedAt() throws IOException {
    String parameter = "<parameter id=\"k\" name=\"fy\" value=\"2\"/>";
    Merge merge = merge(STUDY, RENAMED, using(plus(STUDY, parameter), "fy*R"));
    assertEquals(ConflictKind.REVIEW, merge.conflicts().get(0).getKind());
    assertEquals(
        saved(using(plus(RENAMED, edit(parameter, "fy", "fy_2")), "fy_2*fy")),
        settled(merge, Choice.CURRENT));
  }
}
