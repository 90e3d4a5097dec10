package org.leeway.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.merge.Texts.CORRELATION;
import static org.leeway.merge.Texts.FORM;
import static org.leeway.merge.Texts.STUDY;
import static org.leeway.merge.Texts.SYNTAX;
import static org.leeway.merge.Texts.WIRE;
import static org.leeway.merge.Texts.assertConflict;
import static org.leeway.merge.Texts.assertMerges;
import static org.leeway.merge.Texts.edit;
import static org.leeway.merge.Texts.load;
import static org.leeway.merge.Texts.merge;
import static org.leeway.merge.Texts.plus;
import static org.leeway.merge.Texts.row;
import static org.leeway.merge.Texts.saved;
import static org.leeway.merge.Texts.settled;
import static org.leeway.merge.Texts.step;
import static org.leeway.merge.Texts.study;
import static org.leeway.merge.Texts.text;
import static org.leeway.merge.Texts.version;
import static org.leeway.merge.Texts.wire;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.leeway.model.io.ModelFileException;
import org.leeway.model.workflow.Study;

class MergeTest {
  private static final String CANS = "<can thickness=\"1 mm\" length=\"9 m\"/>";

  private static String turbine(String parts) {
    return study("<model xsi:type=\"turbine:Turbine\" id=\"w\" name=\"W\">" + parts + "</model>");
  }

  @Test
  void editsToDifferentPropertiesOfOneElementMerge() throws IOException {
    assertMerges(
        STUDY,
        edit(STUDY, "0.05", "0.07"),
        edit(STUDY, "355", "420", "yield stress", "strength"),
        edit(STUDY, "0.05", "0.07", "355", "420", "yield stress", "strength"));
  }

  @Test
  void twoValuesForOnePropertyAreBothKept() throws IOException {
    String ours = edit(STUDY, "0.05", "0.06");
    String theirs = edit(STUDY, "0.05", "0.07");
    assertEquals(
        "variable R, yield stress: CoV: Ours is 0.06 and theirs is 0.07; it was 0.05.",
        assertConflict(STUDY, ours, theirs, ours, theirs));
  }

  @Test
  void aClearedValueAChoiceAndALinkCanBeSettled() throws IOException {
    for (List<String> edits :
        List.of(
            List.of("description=\"yield stress\"", "", "description=\"two&#10;lines &lt;\""),
            List.of("id=\"x\"", "id=\"x\" kind=\"model\"", "id=\"x\" kind=\"physical\""),
            List.of("first=\"s\"", "first=\"r\"", "first=\"../lib.leeway#q\""))) {
      String ours = edit(STUDY, edits.get(0), edits.get(1));
      String theirs = edit(STUDY, edits.get(0), edits.get(2));
      assertConflict(STUDY, ours, theirs, ours, theirs);
      assertConflict(STUDY, theirs, ours, theirs, ours);
    }
  }

  @Test
  void twoStepsOfOneNameAreBothKeptAndTheirsIsRenamed() throws IOException {
    String user = step("v", "Verdict", "<setting name=\"source\" value=\"SORM\"/>");
    String ours = step("sorm-b2c3d", "SORM", "");
    String theirs = step("sorm-x7k2q", "SORM", "");
    assertMerges(
        STUDY,
        plus(STUDY, ours),
        plus(STUDY, theirs + user),
        plus(STUDY, ours + edit(theirs + user, "SORM", "SORM 2")));
    assertEquals(
        List.of("Both sides have a step named \"SORM\". Theirs is now \"SORM 2\"."),
        merge(STUDY, plus(STUDY, ours), plus(STUDY, theirs)).notes());
  }

  @Test
  void twoStepsOfOneIdKeepTheirOwnWires() throws IOException {
    String ours = step("mc", "MC", "<setting name=\"seed\" value=\"1\"/>") + wire("g", "mc");
    String theirs = step("mc", "MC", "<setting name=\"seed\" value=\"2\"/>") + wire("g", "mc");
    assertMerges(
        STUDY,
        plus(STUDY, ours),
        plus(STUDY, theirs),
        plus(STUDY, ours + edit(theirs, "mc", "mc-2", "MC", "MC 2")));
  }

  @Test
  void whatBothSidesAddedAlikeIsThereOnce() throws IOException {
    String target =
        "<target id=\"t\" element=\"l.leeway#can\" property=\"thickness\" effect=\"factor\"/>";
    String at = "<argument name=\"sd\" value=\"0.1\"/>";
    String ours = plus(edit(STUDY, at, at + target), step("mc", "MC", "") + wire("g", "mc"));
    assertMerges(STUDY, ours, edit(ours, "id=\"t\"", "id=\"t-x7k2q\""), ours);
  }

  @Test
  void aWireToADeletedStepIsNamedAndNothingIsDropped() throws IOException {
    String ours = edit(STUDY, FORM, "", WIRE, "");
    String verdict = step("v", "Verdict", "");
    String theirs = plus(STUDY, verdict + wire("form", "v"));
    assertEquals(
        "step \"FORM\": We deleted it, while they connected it: the wire from \"FORM\" to \"Verdict\""
            + " (form.out.p--v.in.p) is dangling without it. It stays for now.",
        assertConflict(STUDY, ours, theirs, plus(ours, verdict), theirs));
  }

  @Test
  void aVariableThatIsKeptKeepsItsCorrelations() throws IOException {
    String ours =
        edit(STUDY, CORRELATION, "").replaceFirst("(?s)<variable id=\"x\".*?</variable>", "");
    String theirs = edit(STUDY, "0.1", "0.2");
    assertConflict(STUDY, ours, theirs, ours, theirs);
    assertConflict(STUDY, theirs, ours, theirs, ours);
    assertMerges(STUDY, ours, edit(STUDY, "0.05", "0.06"), edit(ours, "0.05", "0.06"));
  }

  @Test
  void rowsAreToldApartByContentNotByPosition() throws IOException {
    String base =
        study(
            step(
                "g",
                "G",
                "<setting name=\"terms\">" + row("a", "1") + row("b", "2") + "</setting>"));
    String ours = edit(base, row("a", "1"), row("z", "0") + row("y", "5") + row("a", "1"));
    String theirs = edit(base, row("b", "2"), row("b", "3") + row("c", "4"));
    assertMerges(base, ours, theirs, edit(ours, row("b", "2"), row("b", "3") + row("c", "4")));

    ours = edit(base, row("a", "1"), "", row("b", "2"), row("b", "7"));
    assertConflict(
        base,
        ours,
        theirs,
        edit(ours, row("b", "7"), row("b", "7") + row("c", "4")),
        edit(theirs, row("a", "1"), ""));
  }

  @Test
  void aConflictInARowThatWasRetypedSinceIsNotPutIntoAnother() throws IOException {
    String base =
        study(
            step(
                "g",
                "G",
                "<setting name=\"terms\">" + row("a", "1") + row("b", "2") + "</setting>"));
    Merge merge =
        merge(
            base,
            edit(base, "value=\"1\"", "value=\"5\""),
            edit(base, "value=\"1\"", "value=\"6\""));
    Study study = (Study) load(merge.result());
    study.getSteps().get(0).getSettings().get(0).getRows().remove(0);
    assertFalse(Choice.THEIRS.canSettle(study.getConflicts().get(0)));
    Choice.CURRENT.settle(study.getConflicts().get(0), SYNTAX);
    assertEquals(List.of(), study.getConflicts());
  }

  @Test
  void elementsTypedWithoutIdsAreNotShiftedByAnInsertion() throws IOException {
    String second = "<can thickness=\"2 mm\" length=\"8 m\"/>";
    String added = "<can thickness=\"5 mm\" length=\"1 m\"/>";
    String base = turbine("<tower>" + CANS + second + "</tower>");
    String ours = edit(base, CANS, added + CANS);
    assertMerges(base, ours, edit(base, "1 mm", "3 mm"), edit(ours, "1 mm", "3 mm"));

    String twins = turbine("<tower>" + CANS + CANS + "</tower>");
    String thick = edit(CANS, "1 mm", "4 mm");
    String tall = edit(CANS, "9 m", "12 m");
    assertMerges(
        twins,
        edit(twins, CANS + CANS, thick + CANS),
        edit(twins, CANS + CANS, CANS + tall),
        edit(twins, CANS + CANS, thick + tall));
  }

  @Test
  void twoFoundationsAreBothKeptWhole() throws IOException {
    String pile =
        "<foundation xsi:type=\"turbine:Monopile\" id=\"pile\" material=\"steel\"><!-- driven --><can id=\"k\" thickness=\"60 mm\"/></foundation>";
    String spar =
        "<foundation xsi:type=\"turbine:Spar\" id=\"spar\"><lineType id=\"chain\" name=\"Chain\"/><mooringLine id=\"m\" name=\"M\" type=\"chain\"/></foundation>";
    String steel = "<material id=\"steel\" name=\"Steel\"/>";
    String ours = turbine(steel + spar);
    String theirs = turbine(steel + pile);
    assertConflict(turbine(steel), ours, theirs, ours, theirs);
    assertConflict(turbine(steel), theirs, ours, theirs, ours);
    assertConflict(edit(theirs, "60 mm", "50 mm"), ours, theirs, ours, theirs);
    assertConflict(theirs, ours, turbine(steel), ours, turbine(steel));
  }

  @Test
  void reorderingsMergeUnlessTheyContradictEachOther() throws IOException {
    Function<String, String> notes =
        order -> study(order.replaceAll(".", "<note id=\"$0\" text=\"$0\"/>"));
    assertMerges(
        notes.apply("abcd"), notes.apply("bacd"), notes.apply("abdce"), notes.apply("badce"));
    String ours = notes.apply("bac");
    String theirs = notes.apply("acb");
    assertConflict(notes.apply("abc"), ours, theirs, ours, theirs);
  }

  @Test
  void commentsAndLinksOfBothSidesSurviveAsSpelled() throws IOException {
    String link = "<linkedModel href=\"../../my%20lib/t.leeway#t\"/>";
    String other = "<!-- site --><linkedModel href=\"lib/s.leeway#s\"/>";
    String base = plus(STUDY, "<!-- turbine -->" + link);
    String ours =
        "<!-- top -->" + edit(base, FORM, "<!-- ours -->" + FORM, "more variables", "more");
    String theirs =
        edit(base, FORM, "<!-- theirs -->" + FORM, "<!-- turbine -->", other + "<!-- turbine -->")
            + "<!-- end -->";
    String both =
        edit(ours, FORM, "<!-- theirs -->" + FORM, "<!-- turbine -->", other + "<!-- turbine -->")
            + "<!-- end -->";
    assertMerges(base, ours.replace("\n", "\r\n"), theirs, both);
    String far = "../../../../../../../../../../t.leeway#t";
    String linked = plus(STUDY, "<linkedModel href=\"" + far + "\"/>");
    assertTrue(text(merge(STUDY, STUDY, linked).result()).contains('"' + far + '"'));
  }

  @Test
  void aFileAddedOnBothSidesHasAnEmptyBase() throws IOException {
    String extra = step("mc", "MC", "");
    String ours = edit(STUDY, "0.05", "0.06");
    assertMerges("", STUDY, plus(STUDY, extra), plus(STUDY, extra));
    assertConflict("", ours, plus(STUDY, extra), plus(ours, extra), plus(STUDY, extra));
  }

  @Test
  void aCommittedConflictStaysUntilSettledAndTwoSettlementsConflict() throws IOException {
    String ours = edit(STUDY, "0.05", "0.06");
    String theirs = edit(STUDY, "0.05", "0.07");
    String open = text(merge(STUDY, ours, theirs).result());
    assertEquals(1, merge(open, open, edit(open, "355", "420")).conflicts().size());
    assertMerges(open, theirs, edit(open, "355", "420"), edit(theirs, "355", "420"));
    assertConflict(open, ours, theirs, ours, theirs);
  }

  @Test
  void anElementMovedOnOneSideAndEditedOnTheOtherIsNotLost() throws IOException {
    String x = "<variable id=\"x\" name=\"X\" family=\"normal\"/>";
    String models =
        "<model xsi:type=\"uncertainty:UncertaintyModel\" id=\"a\" name=\"A\">1</model>"
            + "<model xsi:type=\"uncertainty:UncertaintyModel\" id=\"b\" name=\"B\">2</model>";
    String base = study(edit(models, "1", x, "2", ""));
    String moved = study(edit(models, "1", "", "2", x));
    Merge merge = merge(base, moved, edit(base, "normal", "gumbel"));
    assertEquals(saved(moved), settled(merge, Choice.OURS));
    assertTrue(settled(merge, Choice.THEIRS).contains("gumbel"));
  }

  @Test
  void whatCannotBeReadIsRefusedByName() {
    Version broken = Version.of("their copy", "<workflow:Study".getBytes(UTF_8));
    ModelFileException fault =
        assertThrows(
            ModelFileException.class,
            () -> Merge.of(version(STUDY), version(STUDY), broken, SYNTAX));
    assertTrue(fault.getMessage().startsWith("their copy:1: "), fault.getMessage());
    assertThrows(ModelFileException.class, () -> merge(STUDY, STUDY, ""));
    assertThrows(ModelFileException.class, () -> merge("", STUDY, "leeway-layout 1\n"));
  }

  @Test
  void layoutsMergeByElementAndProperty() throws IOException {
    String base = "leeway-layout 1\n\na x=0 y=0\n\nb x=5 y=5\n\nc x=1 y=1\n\nn x=9 y=9 width=100\n";
    String ours =
        edit(base, "a x=0", "a x=10", "\nc x=1 y=1\n", "", "n x=9", "n x=8") + "\no x=1 y=2\n";
    String theirs =
        edit(base, "a x=0 y=0", "a x=0 y=-7", "b x=5", "b x=6", "100", "200") + "\nt x=3 y=4\n";
    Merge merge = merge(base, ours, theirs.replace("\n", "\r\n"));
    assertEquals(
        "leeway-layout 1\n\na x=10 y=0\n\nb x=6 y=5\n\nn x=8 y=9 width=200\n\no x=1 y=2\n\nt x=3 y=4\n",
        text(merge.result()));
    assertEquals(
        List.of(
            "Both sides changed the position of a. It has ours (x=10 y=0), not theirs (x=0 y=-7)."),
        merge.notes());
    assertThrows(ModelFileException.class, () -> merge(base, base, "leeway-layout 2\n"));
  }
}
