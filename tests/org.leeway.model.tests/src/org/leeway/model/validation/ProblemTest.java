package org.leeway.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.leeway.model.Samples.STUDY;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.Samples;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;

class ProblemTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  @Test
  void aSettingIsFoundByName() throws IOException {
    Step form = ModelFiles.loadStudy(samples.path(STUDY)).getSteps().get(1);
    Problem problem = Problem.error(form, "Too fine.").withSetting("tolerance");
    assertEquals("step \"FORM\", setting \"tolerance\"", problem.place());
    assertEquals(
        samples.path(STUDY)
            + ":"
            + samples.line(STUDY, "1e-6")
            + ": error: step \"FORM\", setting \"tolerance\", column 2: Too fine.",
        problem.withColumn(2).toString());
    assertEquals(ModelFiles.lineOf(form), problem.withSetting("not given").line());
    assertEquals(problem, Problem.error(form, "Too fine.").withSetting("tolerance"));
    assertNotEquals(problem, problem.withColumn(2));
  }

  @Test
  void aCellIsFoundByItsRow() throws IOException {
    Setting terms =
        ModelFiles.loadStudy(samples.path(STUDY)).getSteps().get(0).getSettings().get(1);
    assertEquals(
        "step \"Yield\", setting \"terms\", row 1, cell \"formula\"",
        Problem.warning(terms.getRows().get(0).getCells().get(1), "Odd.").place());
  }

  @Test
  void aModelInNoFileHasProblemsWithoutLines() {
    Study study = WorkflowFactory.eINSTANCE.createStudy();
    assertEquals(
        "[error: study, name: This value is missing. Give the name.]",
        ModelValidator.validate(study).toString());
  }
}
