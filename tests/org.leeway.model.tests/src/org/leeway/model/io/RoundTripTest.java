package org.leeway.model.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.model.Samples.LOADS;
import static org.leeway.model.Samples.STUDY;
import static org.leeway.model.Samples.assertContains;
import static org.leeway.model.Samples.written;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.Links;
import org.leeway.model.Samples;
import org.leeway.model.base.Model;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;
import org.leeway.model.workflow.WorkflowPackage;

class RoundTripTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  private Study study() throws IOException {
    return ModelFiles.loadStudy(samples.path(""));
  }

  @Test
  void loadingAndSavingChangesNoByte() throws IOException {
    for (String name : Samples.names()) {
      Model model = ModelFiles.load(samples.path(name));
      assertEquals(samples.text(name), written(model));
      Links.roots(model);
      assertEquals(samples.text(name), written(model), "after following the links");
    }
  }

  @Test
  void otherEncodingsLineEndsAndIndentationReadTheSame() throws IOException {
    String text = samples.text(STUDY);
    List<byte[]> spellings =
        List.of(
            ("\uFEFF" + text).getBytes(UTF_8),
            text.getBytes(UTF_16),
            text.getBytes(UTF_16BE),
            text.getBytes(UTF_16LE),
            ("\uFEFF" + text.replace("UTF-8", "UTF-16").replace("\n", "\r\n")).getBytes(UTF_16LE),
            text.replace("UTF-8", "UTF-16").getBytes(UTF_8),
            text.replace("UTF-8", "ISO-8859-7").getBytes(Charset.forName("ISO-8859-7")),
            text.replace("\n", "\r\n").getBytes(UTF_8),
            text.replace("\n", "\r").getBytes(UTF_8),
            text.replaceAll("\n +(?=[\\w:]+=)", " ").replaceAll("\n +<", "\n\t<").getBytes(UTF_8),
            text.replace("name=\"c\"", "name = 'c'").getBytes(UTF_8),
            text.replace("xmlns:workflow", "xmlns:w").replace("workflow:", "w:").getBytes(UTF_8),
            text.substring(text.indexOf("<!--")).getBytes(UTF_8));
    for (byte[] spelling : spellings) {
      Files.write(samples.path(STUDY), spelling);
      assertEquals(text, written(study()), "spelling " + spellings.indexOf(spelling));
    }
  }

  @Test
  void anyTextSurvives() throws IOException {
    List<String> pieces =
        List.of(
            " ",
            "\n",
            "\r",
            "\t",
            "<",
            ">",
            "&",
            "\"",
            "'",
            "]]>",
            "<!--",
            "χ",
            "🌊",
            "a",
            "\u0085",
            "\u2028",
            "&amp;",
            "\n=======\n");
    Random random = new Random(1);
    Study study = study();
    study.getNotes().clear();
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(i % 7, 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
      Note note = WorkflowFactory.eINSTANCE.createNote();
      note.setText(text.toString());
      study.getNotes().add(note);
    }
    ModelFiles.save(study.eResource());
    assertTrue(EcoreUtil.equals(List.copyOf(study.getNotes()), List.copyOf(study().getNotes())));
  }

  @Test
  void anEditChangesOneLine() throws IOException {
    Study study = study();
    study.getParameters().get(0).setValue("0.2");
    assertEquals(samples.text(STUDY).replace("value=\"0.5\"", "value=\"0.2\""), written(study));
  }

  @Test
  void aCommentMovesWithItsElementAndOutlivesAProperty() throws IOException {
    Study study = study();
    study.getSteps().move(1, 0);
    study.setDescription(null);
    assertContains(
        written(study), "second line. -->\n  <step\n      id=\"g\"", "Before a long text");
  }

  @Test
  void objectsKnowTheirFileAndLine() throws IOException {
    Study study = study();
    Setting tolerance = study.getSteps().get(1).getSettings().get(0);
    assertEquals(samples.line(STUDY, "<setting"), ModelFiles.lineOf(tolerance).orElseThrow());
    assertEquals(
        samples.line(STUDY, "1e-6"),
        ModelFiles.lineOf(tolerance, WorkflowPackage.Literals.SETTING__VALUE).orElseThrow());
    Model loads = study.getLinkedModels().get(0);
    assertEquals(samples.path(LOADS), ModelFiles.pathOf(loads).orElseThrow());
    assertEquals(2, ModelFiles.lineOf(loads).orElseThrow());

    study.getParameters().clear();
    ModelFiles.save(study.eResource());
    assertEquals(samples.line(STUDY, "<setting"), ModelFiles.lineOf(tolerance).orElseThrow());
    assertFalse(ModelFiles.pathOf(WorkflowFactory.eINSTANCE.createNote()).isPresent());
  }
}
