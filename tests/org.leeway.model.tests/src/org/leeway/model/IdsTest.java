package org.leeway.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.model.Samples.STUDY;
import static org.leeway.model.Samples.written;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.base.Element;
import org.leeway.model.internal.Trees;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.Wire;

class IdsTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  private static List<String> ids(EObject tree) {
    return Trees.all(tree).stream().map(EcoreUtil::getID).filter(id -> id != null).toList();
  }

  @Test
  void missingIdsAreMadeOfNames() throws IOException {
    Study study = ModelFiles.loadStudy(samples.path(STUDY));
    study.getSteps().get(0).setName("FORM");
    study.getParameters().get(0).setName("1.3 χ/Ratio!");
    Trees.all(study).stream()
        .filter(Element.class::isInstance)
        .forEach(element -> ((Element) element).setId(null));
    Ids.assignMissing(study);
    assertEquals(
        List.of(
            "bending",
            "parameter-1-3-χ-ratio",
            "strength",
            "fy",
            "form",
            "form.out.problem",
            "form-2",
            "form-2.in.problem",
            "form-2.out.result",
            "form.out.problem--form-2.in.problem",
            "note"),
        ids(study));
  }

  @Test
  void aHandWrittenElementNeedsNoId() throws IOException {
    String complete = samples.text(STUDY);
    samples.edit(STUDY, "id=\"c\"", "");
    assertEquals(complete, written(ModelFiles.load(samples.path(STUDY))));
  }

  @Test
  void aNewElementDoesNotCaptureADanglingLink() throws IOException {
    samples.edit(STUDY, "id=\"form.in.problem\"", "");
    Study study = ModelFiles.loadStudy(samples.path(STUDY));
    assertEquals("form.in.problem-2", study.getSteps().get(1).getInputs().get(0).getId());
  }

  @Test
  void twoBranchesThatPasteTheSameStepsDoNotCollide() throws IOException {
    Set<String> all = new HashSet<>();
    for (int branch = 0; branch < 2; branch++) {
      Study study = ModelFiles.loadStudy(samples.path(STUDY));
      List<EObject> selection = new ArrayList<>(study.getWires());
      selection.addAll(study.getSteps());
      List<EObject> pasted = List.copyOf(EcoreUtil.copyAll(selection));
      Ids.assignNew(pasted, study);

      Step form = (Step) pasted.get(2);
      assertTrue(form.getId().matches("form-[a-z0-9]{5}"), form.getId());
      assertEquals(form.getId() + ".in.problem", form.getInputs().get(0).getId());
      assertTrue(((Wire) pasted.get(0)).getId().endsWith("--" + form.getId() + ".in.problem"));
      pasted.forEach(element -> ids(element).forEach(id -> assertTrue(all.add(id), id)));
    }
  }

  @Test
  void idsDoNotDependOnTheLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertEquals("iec-limit", Ids.slug(" IEC  LIMIT "));
    } finally {
      Locale.setDefault(before);
    }
  }
}
