package org.leeway.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.model.Samples.LOADS;
import static org.leeway.model.Samples.SPAR;
import static org.leeway.model.Samples.SPAR_STUDY;
import static org.leeway.model.Samples.STUDY;
import static org.leeway.model.Samples.written;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.Can;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.workflow.Study;

class SnapshotsTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  @Test
  void aSnapshotKeepsFilesAndLinesAndIgnoresLaterEdits() throws IOException {
    Study study = ModelFiles.loadStudy(samples.path(SPAR_STUDY));
    Turbine turbine = Links.models(study, Turbine.class).get(0);
    Can can = turbine.getTower().getCans().get(0);
    can.setThickness("30 mm");

    Snapshot<Study> snapshot = Snapshots.copy(study);
    can.setThickness("40 mm");
    Files.delete(samples.path(SPAR));

    UncertaintyModel table = (UncertaintyModel) snapshot.model().getModels().get(0);
    Can copy = (Can) table.getVariables().get(0).getTargets().get(0).getElement();
    assertEquals("30 mm", copy.getThickness());
    assertSame(can, snapshot.originalOf(copy));
    assertSame(copy, snapshot.copyOf(can).orElseThrow());
    assertEquals(samples.path(SPAR), ModelFiles.pathOf(copy).orElseThrow());
    assertEquals(ModelFiles.lineOf(can), ModelFiles.lineOf(copy));
    assertEquals(samples.text(SPAR_STUDY), written(snapshot.model()));
    assertEquals(List.of(), ModelValidator.validate(snapshot.model()));
  }

  @Test
  void aSnapshotNeverReadsTheDisk() throws IOException {
    Path aside = Files.move(samples.path(LOADS), samples.path("aside"));
    Study copy = Snapshots.copy(ModelFiles.loadStudy(samples.path(STUDY))).model();
    Files.move(aside, samples.path(LOADS));
    assertTrue(copy.getLinkedModels().get(0).eIsProxy());
    assertEquals(samples.text(STUDY), written(copy));
  }

  @Test
  void aModelInNoFileCanBeCopied() throws IOException {
    Study study = EcoreUtil.copy(ModelFiles.loadStudy(samples.path(STUDY)));
    Study copy = Snapshots.copy(study).model();
    assertSame(copy.getSteps().get(1), copy.getWires().get(0).getTarget().getStep());
    assertNotSame(study.getLinkedModels().get(0), copy.getLinkedModels().get(0));
    assertEquals(List.of(), ModelValidator.validate(copy));
  }

  @Test
  void filesThatLinkToEachOtherAreEachFoundOnce() throws IOException {
    samples.edit(LOADS, "second=\"x_dyn\"", "second=\"../study.leeway#fy\"");
    Study copy = Snapshots.copy(ModelFiles.loadStudy(samples.path(STUDY))).model();
    assertEquals(
        List.of("Bending", "Loads"), Links.roots(copy).stream().map(Model::getName).toList());
    assertEquals(
        List.of("Strength", "Loads"),
        Links.models(copy, UncertaintyModel.class).stream().map(Model::getName).toList());
  }
}
