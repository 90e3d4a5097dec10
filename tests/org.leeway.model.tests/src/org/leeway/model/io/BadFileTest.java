package org.leeway.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.model.Samples.LOADS;
import static org.leeway.model.Samples.SPAR;
import static org.leeway.model.Samples.STUDY;
import static org.leeway.model.Samples.assertContains;
import static org.leeway.model.Samples.written;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.Samples;
import org.leeway.model.base.Model;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.workflow.Study;

class BadFileTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  private ModelFileException refusal(String name) {
    return assertThrows(ModelFileException.class, () -> ModelFiles.load(samples.path(name)));
  }

  /** Columns: a text in the study, its replacement, a text on the line at fault, the message. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          formatVersion="1" | formatVersion="2" | formatVersion | version 2, from a newer Leeway
          formatVersion="1" | formatVersion="1.1" | formatVersion | Update Leeway
          formatVersion="1" | formatVersion="99999999999999999999" | formatVersion | Update Leeway
          formatVersion="1" | formatVersion="one" | formatVersion | Write formatVersion="1"
          formatVersion="1" | formatVersion="0" | formatVersion | not a format version
          formatVersion="1" | `` | <workflow:Study | add formatVersion="1"
          family="lognormal" | famly="lognormal" | famly | Did you mean "family"?
          family="lognormal" | colour="red" | colour | Use one of: id, name, description, family
          id="c" | xmi:id="c" | xmi:id | Did you mean "id"?
          <note | <notes | <notes | Did you mean "note"?
          name="Bending" | name="B" step="g" | name="B" | Write it as <step>
          name="Bending" | description="one" | <description | already given on line 11
          kind="physical" | kind="fysical" | fysical | Did you mean "physical"?
          id="note" | id="c" | id="c" | "c" is already used on line 16
          id="note" | id="a note" | a note | Use only letters
          :UncertaintyModel | :UncertainModel | <model | Did you mean "uncertainty:UncertaintyModel"?
          uncertainty:UncertaintyModel | workflow:Step | <model | not a kind of model
          xsi:type="uncertainty:UncertaintyModel" | `` | <model | needs an xsi:type
          urn:leeway:uncertainty | urn:other | <model | xmlns:uncertainty="urn:leeway:uncertainty"
          <row> | <row>oops | oops | stray text "oops"
          </row> | </rows> | </rows> | not well-formed XML
          &lt;= 0 | <= 0 | <= 0 | not well-formed XML
          &lt;b> | <b/> | <description | Write &lt;
          loads.leeway#loads | loads.leeway/loads | linkedModel | path.leeway#id
          loads.leeway#loads | loads.txt#loads | linkedModel | is malformed
          linkedModel href | linkedModel link | linkedModel | href="path#id"
          """)
  void aFaultNamesFileLineAndCure(String from, String to, String onLine, String message)
      throws IOException {
    samples.edit(STUDY, from, to);
    String place = samples.path(STUDY) + ":" + samples.line(STUDY, onLine) + ": ";
    assertContains(refusal(STUDY).getMessage(), place, message);
  }

  @Test
  void aNewerVersionIsRefusedBeforeAnythingElseIsRead() throws IOException {
    Files.writeString(samples.path(STUDY), "<Future novel='x' formatVersion='7'><broken></Future>");
    assertContains(refusal(STUDY).reason(), "format version 7", "Update Leeway");
  }

  @Test
  void conflictMarkersAreRecognised() throws IOException {
    samples.edit(
        STUDY,
        "      value=\"0.5\"/>\n",
        "<<<<<<< HEAD\n      value=\"0.2\"/>\n=======\n      value=\"0.3\"/>\n>>>>>>> theirs\n");
    assertContains(refusal(STUDY).reason(), "git merge conflict", "Keep one side");
    assertEquals(samples.line(STUDY, "<<<<<<<"), refusal(STUDY).getLine());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \r\n", "\uFEFF"})
  void anEmptyFileIsNamed(String text) throws IOException {
    Files.writeString(samples.path(STUDY), text);
    assertContains(refusal(STUDY).reason(), "empty", "Restore");
  }

  @Test
  void anUndeclaredEncodingIsNotGuessed() throws IOException {
    int line = samples.line(LOADS, "name=\"Loads\"");
    String text = samples.text(LOADS).replace("\"Loads\"", "\"Böen\"");
    Files.writeString(samples.path(LOADS), text, StandardCharsets.ISO_8859_1);
    assertContains(refusal(LOADS).getMessage(), ":" + line + ": ", "encoding UTF-8");
  }

  @Test
  void limitsAreStated() throws IOException {
    samples.edit(STUDY, "<row>", "<row><cell name='a'>".repeat(5000));
    assertContains(refusal(STUDY).reason(), "more than 100 deep");
    Files.write(samples.path(STUDY), new byte[17 << 20]);
    assertContains(refusal(STUDY).reason(), "at most 16 MB");
  }

  @Test
  void aWrongPathSaysWhatToGive() throws IOException {
    assertContains(studyRefusal("nowhere"), "no such file or folder");
    assertContains(studyRefusal("library"), "holds no study.leeway");
    assertContains(studyRefusal("library/buoy.csv"), "must end in .leeway");
    assertContains(studyRefusal(SPAR), "holds a turbine, not a study");
    assertContains(refusal("missing.leeway").reason(), "does not exist");
    Files.createDirectory(samples.path("folder.leeway"));
    assertContains(refusal("folder.leeway").reason(), "not an ordinary file");
  }

  private String studyRefusal(String name) {
    return assertThrows(ModelFileException.class, () -> ModelFiles.loadStudy(samples.path(name)))
        .getMessage();
  }

  @Test
  void aMendedFileLoadsIntoTheSameResourceSet() throws IOException {
    ResourceSet set = ModelFiles.newResourceSet();
    Path file = samples.edit(LOADS, "family", "famly");
    assertThrows(ModelFileException.class, () -> ModelFiles.load(set, file));
    samples.edit(LOADS, "famly", "family");
    Model loads = ModelFiles.load(set, file);
    assertTrue(loads.eResource().getErrors().isEmpty());
    assertSame(loads, ((Study) ModelFiles.load(set, samples.path(STUDY))).getLinkedModels().get(0));
  }

  @Test
  void aDamagedFileIsRefusedOrLoadsValidatesAndSaves() throws IOException {
    Random random = new Random(2);
    String symbols = "<>/\"'=&#:;!-? \n0.e%x\\";
    int loaded = 0;
    for (String name : Samples.names()) {
      String sound = samples.text(name);
      for (int i = 0; i < 150; i++) {
        StringBuilder text = new StringBuilder(sound);
        int at = random.nextInt(text.length());
        switch (i % 3) {
          case 0 -> text.setCharAt(at, symbols.charAt(random.nextInt(symbols.length())));
          case 1 -> text.delete(at, at + 1 + random.nextInt(40));
          default -> text.delete(text.lastIndexOf("\n", at - 1) + 1, text.indexOf("\n", at));
        }
        Files.writeString(samples.path(name), text);
        loaded += loadsAndIsStable(name) ? 1 : 0;
      }
      Files.writeString(samples.path(name), sound);
    }
    assertTrue(loaded > 200, "Too few damaged files reached validation: " + loaded);
  }

  private boolean loadsAndIsStable(String name) throws IOException {
    Model model;
    try {
      model = ModelFiles.load(samples.path(name));
    } catch (ModelFileException e) {
      assertTrue(e.getLine() > 0, e.getMessage());
      return false;
    }
    ModelValidator.validate(model).forEach(p -> assertTrue(p.line().isPresent(), p.toString()));
    String text = written(model);
    Files.writeString(samples.path(name), text);
    assertEquals(text, written(ModelFiles.load(samples.path(name))));
    return true;
  }
}
