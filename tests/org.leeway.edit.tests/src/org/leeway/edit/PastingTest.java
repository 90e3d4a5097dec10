package org.leeway.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.edit.Workbench.READ;
import static org.leeway.edit.Workbench.SCALE;
import static org.leeway.edit.Workbench.SUM;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.engine.StepElements;
import org.leeway.model.base.Element;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;

class PastingTest {
  @TempDir Path folder;
  private Workbench bench;

  @BeforeEach
  void open() throws IOException {
    bench = new Workbench(folder.resolve("a/study.leeway"));
  }

  private Clip copy(EObject... objects) {
    return Clip.parse(Clip.of(bench.study, List.of(objects)).toText()).orElseThrow();
  }

  @Test
  void copiesKeepTheirInnerWiresAndNameEachOther() {
    Step outside = bench.add(READ);
    Step scale = bench.add(SCALE);
    Step sum = bench.add(SUM);
    bench.wire(outside, scale);
    bench.wire(scale, sum);
    scale.setDescription("Why");
    List<Setting> row = List.of(StepElements.setting("step", "Scale"));
    sum.getSettings().add(StepElements.table("weights", List.of(row)));
    Element note = bench.make(bench.edits.addNote("Look")).get(0);
    Clip clip = copy(note, sum, scale);

    List<Element> pasted = bench.make(bench.edits.paste(clip));

    assertEquals(List.of(scale.getId(), sum.getId(), note.getId()), clip.ids());
    assertEquals(List.of("Read", "Scale", "Sum", "Scale 2", "Sum 2"), bench.names());
    assertEquals(4, pasted.size());
    assertEquals("Why", ((Step) pasted.get(0)).getDescription());
    Setting table = ((Step) pasted.get(1)).getSettings().get(0);
    assertEquals("Scale 2", table.getRows().get(0).getCells().get(0).getValue());
    assertEquals("Look", ((Note) pasted.get(2)).getText());
    assertSame(pasted.get(0), ((Wire) pasted.get(3)).getSource().getStep());
    assertSame(pasted.get(1), ((Wire) pasted.get(3)).getTarget().getStep());
    assertEquals(List.of(), ModelValidator.validate(bench.study));
  }

  @Test
  void cutStepsComeBackWithTheirNamesAndLinks() {
    UncertaintyModel model = bench.addModel();
    Step read = bench.add(READ);
    bench.addModel();
    Clip clip = copy(read);
    bench.make(bench.edits.delete(List.of(read)));
    Step pasted = (Step) bench.make(bench.edits.paste(clip)).get(0);
    assertEquals("Read", pasted.getName());
    assertSame(model, pasted.getSettings().get(0).getElement());
  }

  @Test
  void anotherStudyUsesItsOwnModelAndTheSameFile() throws IOException {
    bench.addModel();
    Step read = bench.add(READ);
    read.getSettings().add(StepElements.setting("file", "data/waves.csv"));
    Workbench other = new Workbench(folder.resolve("b/study.leeway"));
    UncertaintyModel own = other.addModel();
    Step pasted = (Step) other.make(other.edits.paste(copy(read))).get(0);
    assertEquals("../a/data/waves.csv", pasted.getSettings().get(0).getValue());
    assertSame(own, pasted.getSettings().get(1).getElement());
  }

  @Test
  void linksIntoLibrariesAreKept() throws IOException {
    UncertaintyModel shared = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    shared.setName("Steel");
    Path library = folder.resolve("steel.leeway");
    ModelFiles.save(ModelFiles.create(bench.domain.getResourceSet(), library, shared));
    bench.study.getLinkedModels().add(shared);
    Workbench other = new Workbench(folder.resolve("b/study.leeway"));
    other.addModel();
    other.make(other.edits.paste(copy(bench.add(READ))));
    assertTrue(other.text().contains("../steel.leeway#steel"), other.text());
  }

  @Test
  void stepsWithNoPlugInLoseNothing() {
    Step unknown = bench.add(SCALE);
    unknown.setType("missing.type");
    unknown.getSettings().add(StepElements.setting("gain", "3"));
    Step pasted = (Step) bench.make(bench.edits.paste(copy(unknown))).get(0);
    assertEquals("missing.type", pasted.getType());
    assertEquals("3", pasted.getSettings().get(0).getValue());
    assertEquals("test.number", pasted.getInputs().get(0).getType());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "FORM", "{}", "{\"leeway_clip\": 2}", "{\"leeway_clip\": \"1\"}"})
  void otherTextsAreNoClips(String text) {
    assertEquals(Optional.empty(), Clip.parse(text));
  }
}
