package org.leeway.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.leeway.diagram.internal.scene.Badge;
import org.leeway.diagram.internal.scene.SvgSurface;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.engine.RunResult;
import org.leeway.model.io.ModelFiles;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class WorkflowPictureTest {
  private final Sample sample = new Sample();

  private String picture() {
    return WorkflowPicture.svg(sample.study, sample.catalog, Optional.empty());
  }

  private static NodeList elements(String svg, String tag) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getElementsByTagName(tag);
  }

  private static List<String> texts(String svg) throws Exception {
    NodeList texts = elements(svg, "text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  @Test
  void showsNameTypeStateAndHeadline() throws Exception {
    sample.step("Bending");
    RunResult run = Plan.of(sample.study, sample.catalog).run(RunOptions.defaults());
    String svg = WorkflowPicture.svg(sample.study, sample.catalog, Optional.of(run));
    assertEquals(List.of("Bending", "Solver", "Done", Sample.HEADLINE, "in"), texts(svg));
  }

  @Test
  void usersTextStaysText() throws Exception {
    sample.study.setName("The \"big\" <one>");
    sample.step("R < S & <b>");
    sample.note("<i>a</i> ]]> &amp;\7");
    assertTrue(texts(picture()).containsAll(List.of("R < S & <b>", "<i>a</i> ]]> &amp; ")));
    assertEquals(0, elements(picture(), "b").getLength() + elements(picture(), "i").getLength());
  }

  @Test
  void stepWithNoPlugInIsDrawnAndSaysSo() throws Exception {
    sample.step("Foreign").setType("com.acme.x");
    assertTrue(texts(picture()).containsAll(List.of("Foreign", "com.acme.x", "Invalid")));
  }

  @Test
  void followsTheLayoutFileAndWritesNone(@TempDir Path folder) throws Exception {
    sample.step("Bending");
    ModelFiles.create(ModelFiles.newResourceSet(), folder.resolve("study.leeway"), sample.study);
    Path layout = folder.resolve("study.layout");
    assertTrue(picture().contains("<rect x=\"0\" y=\"0\" width=\"216\""));
    assertFalse(Files.exists(layout));
    Files.writeString(layout, "leeway-layout 1\n\nbending x=504 y=-72\n");
    assertTrue(picture().contains("<rect x=\"504\" y=\"-72\" width=\"216\""));
    Files.write(layout, new byte[] {-1, -2, 0, 7});
    assertTrue(picture().contains("<rect x=\"0\" y=\"0\" width=\"216\""));
  }

  @Test
  void emptyStudyGivesSoundPicture() throws Exception {
    assertEquals(List.of(), texts(picture()));
  }

  @Test
  void longHeadlineIsNeverCutWithinNumber() throws Exception {
    sample.step("Bending");
    for (int lead = 0; lead < 24; lead++) {
      String text = "x".repeat(lead) + " Pf = 6.304e-14,".repeat(9);
      Badge badge = Badge.of(StepResult.builder("test").headline(text).build());
      List<String> lines = texts(SvgSurface.draw(sample.diagram(), step -> badge)).subList(3, 5);
      assertEquals(
          "…", String.join("", lines).replace("Pf = 6.304e-14,", "").replaceAll("[x ]", ""));
    }
  }

  @ParameterizedTest
  @EnumSource(Status.class)
  void onlyAnAnswerThatStandsLooksDone(Status status) {
    Badge badge = Badge.of(StepResult.builder("test").status(status, "Why.").build());
    assertEquals(status == Status.OK, badge.sign() == Badge.Sign.DONE);
  }

  @Test
  void statesDifferInShapeAndNotOnlyInColour() {
    sample.step("Bending");
    long shapes =
        List.of(Badge.Sign.values()).stream()
            .map(sign -> SvgSurface.draw(sample.diagram(), step -> new Badge(sign, "", "", 0)))
            .map(svg -> svg.replaceAll("#\\p{XDigit}{6}", ""))
            .distinct()
            .count();
    assertEquals(Badge.Sign.values().length, shapes);
  }
}
