package org.leeway.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.edit.Workbench.NUMBER;
import static org.leeway.edit.Workbench.READ;
import static org.leeway.edit.Workbench.SCALE;
import static org.leeway.edit.Workbench.SUM;
import static org.leeway.edit.Workbench.WORDS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.engine.StepElements;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.workflow.Note;
import org.leeway.model.workflow.Port;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Wire;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.StepDescription;

class StepEditsTest {
  @TempDir Path folder;
  private Workbench bench;

  @BeforeEach
  void open() throws IOException {
    bench = new Workbench(folder.resolve("a/study.leeway"));
  }

  @Test
  void newStepsGetFreeNames() {
    bench.add(SCALE);
    bench.add(SCALE);
    bench.add(SCALE);
    assertEquals(List.of("Scale", "Scale 2", "Scale 3"), bench.names());
  }

  @Test
  void requiredLinkIsSetOnlyWhereThereIsNoChoice() {
    assertEquals(List.of(), bench.add(READ).getSettings());
    UncertaintyModel only = bench.addModel();
    assertSame(only, bench.add(READ).getSettings().get(0).getElement());
    bench.addModel();
    assertEquals(List.of(), bench.add(READ).getSettings());
  }

  @Test
  void sourcesFollowRenamingAndOtherTextsDoNot() {
    Step scale = bench.add(SCALE);
    Step sum = bench.add(SUM);
    Setting title = StepElements.setting("title", "Scale");
    Setting source = StepElements.setting("step", " Scale");
    sum.getSettings()
        .addAll(List.of(title, StepElements.table("weights", List.of(List.of(source)))));
    String id = scale.getId();
    bench.make(bench.edits.rename(scale, "  Storm "));
    assertEquals(List.of("Storm", "Sum"), bench.names());
    assertEquals("Storm", source.getValue());
    assertEquals("Scale", title.getValue());
    assertEquals(id, scale.getId());
  }

  @Test
  void ofTwoNamesakesOnlyTheWiredOneIsFollowed() {
    Step wired = bench.add(SCALE);
    Step other = bench.add(SCALE);
    Step sum = bench.add(SUM);
    bench.wire(wired, sum);
    other.setName("Scale");
    Setting source = StepElements.setting("step", "Scale");
    sum.getSettings().add(StepElements.table("weights", List.of(List.of(source))));
    bench.make(bench.edits.rename(other, "Other"));
    assertEquals("Scale", source.getValue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "  ", "Sum", " Sum ", "two\nlines", "bell\7"})
  void badNamesAreRefused(String name) {
    bench.add(SUM);
    Edit edit = bench.edits.rename(bench.add(SCALE), name);
    assertTrue(edit.refusal().isPresent());
    assertFalse(edit.command().canExecute());
  }

  @Test
  void anEditThatChangesNothingIsNeitherRefusedNorExecuted() {
    Edit edit = bench.edits.rename(bench.add(SCALE), "Scale");
    assertEquals(Optional.empty(), edit.refusal());
    assertFalse(edit.command().canExecute());
  }

  @Test
  void notesLoseOnlyWhatNoFileCanHold() {
    Note note = (Note) bench.make(bench.edits.addNote("")).get(0);
    bench.make(bench.edits.setText(note, "a\0<b>\r\n\tβ 🌊"));
    assertEquals("a<b>\n\tβ 🌊", note.getText());
  }

  @Test
  void deletingStepDeletesItsWires() {
    Step first = bench.add(SCALE);
    Step second = bench.add(SCALE);
    Step third = bench.add(SUM);
    bench.wire(first, second);
    Wire kept = bench.wire(first, third);
    bench.wire(second, third);
    bench.make(bench.edits.delete(List.of(second)));
    assertEquals(List.of(first, third), bench.study.getSteps());
    assertEquals(List.of(kept), bench.study.getWires());
  }

  @Test
  void stepsWithNoPlugInAndDanglingWiresCanBeDeleted() {
    Step gone = bench.add(SCALE);
    Step unknown = bench.add(SCALE);
    Wire dangling = bench.wire(gone, bench.add(SUM));
    bench.study.getSteps().remove(gone);
    unknown.setType("missing.type");
    bench.make(bench.edits.delete(List.of(dangling, unknown)));
    assertEquals(List.of("Sum"), bench.names());
    assertEquals(List.of(), bench.study.getWires());
  }

  @Test
  void portsFollowTheInstalledTypeAndNoWireVanishes() {
    Step wired = bench.add(SCALE);
    Step free = bench.add(SCALE);
    Wire wire = bench.wire(wired, bench.add(SUM));
    StepDescription newer =
        Workbench.type("Scale")
            .inputs(Input.of("in", WORDS, "Words."), Input.of("factor", NUMBER, "A factor."))
            .outputs(Output.of("scaled", NUMBER, "A number."))
            .build();
    WorkflowEdits edits = WorkflowEdits.of(bench.domain, bench.study, Workbench.catalog(newer));
    assertEquals(List.of(wired, free), edits.outdatedSteps());
    bench.make(edits.updatePorts(edits.outdatedSteps()));
    assertEquals(
        List.of("test.words", "test.number"),
        free.getInputs().stream().map(Port::getType).toList());
    assertEquals(
        List.of(free.getId() + ".out.scaled"),
        free.getOutputs().stream().map(Port::getId).toList());
    assertSame(wired, wire.getSource().getStep());
    assertEquals(List.of(), edits.outdatedSteps());
  }
}
