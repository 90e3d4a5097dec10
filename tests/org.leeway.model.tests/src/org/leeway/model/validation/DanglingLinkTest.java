package org.leeway.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.model.Samples.LOADS;
import static org.leeway.model.Samples.STUDY;
import static org.leeway.model.Samples.assertContains;
import static org.leeway.model.Samples.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.Samples;
import org.leeway.model.Snapshots;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;

class DanglingLinkTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  /** Opens the study, and checks that neither validating nor saving changes it. */
  private List<Problem> problems() throws IOException {
    Study study = ModelFiles.loadStudy(samples.path(STUDY));
    List<Problem> problems = ModelValidator.validate(study);
    assertEquals(samples.text(STUDY), written(study));
    assertEquals(
        problems.toString(), ModelValidator.validate(Snapshots.copy(study).model()).toString());
    assertTrue(problems.stream().allMatch(Problem::isError));
    return problems;
  }

  /** Case 21 of the known faults: one branch deletes a step, and the other wires to it. */
  @Test
  void aWireToADeletedStepIsKeptAndNamed() throws IOException {
    String text = samples.text(STUDY);
    samples.edit(STUDY, text.substring(text.lastIndexOf("  <step\n"), text.indexOf("  <wire")), "");
    List<Problem> problems = problems();
    assertEquals(1, problems.size());
    assertEquals("wire \"g.out.problem--form.in.problem\", target", problems.get(0).place());
    assertContains(problems.get(0).message(), "\"form.in.problem\" is dangling", "remove it");
    assertEquals(samples.line(STUDY, "target="), problems.get(0).line().orElseThrow());
  }

  @Test
  void aStepDeletedInMemoryLeavesTheSameDanglingWire() throws IOException {
    Study study = ModelFiles.loadStudy(samples.path(STUDY));
    study.getSteps().remove(1);
    assertContains(
        ModelValidator.validate(study).toString(), "\"problem\", which has been deleted");
    assertContains(ModelValidator.validate(Snapshots.copy(study).model()).toString(), "dangling");
    ModelFiles.save(study.eResource());
    assertContains(problems().toString(), "\"form.in.problem\" is dangling");
  }

  @Test
  void aMissingFileIsNamed() throws IOException {
    Files.delete(samples.path(LOADS));
    List<Problem> problems = problems();
    assertEquals(2, problems.size());
    assertContains(problems.get(0).message(), "library/loads.leeway#loads", "does not exist");
    assertEquals("step \"Yield\", setting \"load\", element", problems.get(1).place());
  }

  @Test
  void aBrokenFileIsNamedWithItsOwnFault() throws IOException {
    samples.edit(LOADS, "family=\"gumbel", "famly=\"gumbel");
    assertContains(
        problems().get(0).message(), "loads.leeway:" + samples.line(LOADS, "famly"), "\"family\"");
  }

  @Test
  void aMistypedIdGetsASuggestion() throws IOException {
    samples.edit(STUDY, "#stress", "#stres");
    assertContains(problems().toString(), "A similar id is \"stress\"");
  }

  @Test
  void aLinkToTheWrongKindOfElementIsNamed() throws IOException {
    samples.edit(STUDY, "#loads", "#stress");
    samples.edit(STUDY, "source=\"g.out.problem\"", "source=\"form.in.problem\"");
    assertContains(
        problems().toString(),
        "a variable instead of a model",
        "an input port instead of an output port");
  }

  @Test
  void aLinkOutlivesARename() throws IOException {
    samples.edit(LOADS, "name=\"S\"", "name=\"Load\"");
    assertEquals(List.of(), problems());
  }
}
