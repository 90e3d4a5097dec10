package org.leeway.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leeway.model.base.Model;
import org.leeway.model.io.Library;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;

class LibraryTest {
  @TempDir Path folder;

  static List<String> names() {
    return Library.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void aTurbineSuitsItsSiteAndBothAreAsTheyWouldBeSaved(String name) throws IOException {
    Study study = WorkflowFactory.eINSTANCE.createStudy();
    study.setName("Both");
    study.getLinkedModels().addAll(List.of(Library.turbine(name), Library.site(name)));
    ModelFiles.create(ModelFiles.newResourceSet(), folder.resolve("study.leeway"), study);

    assertEquals(List.of(), ModelValidator.validate(study));
    for (Model model : study.getLinkedModels()) {
      assertEquals(
          new String(ModelFiles.toBytes(model.eResource()), StandardCharsets.UTF_8),
          Files.readString(ModelFiles.pathOf(model).orElseThrow()));
    }
  }

  @Test
  void everyCallerGetsItsOwnCopy() {
    assertNotSame(Library.turbine("oc3-spar"), Library.turbine("oc3-spar"));
  }

  @Test
  void anUnknownNameIsAnsweredWithTheKnownOnes() {
    Exception refusal = assertThrows(IllegalArgumentException.class, () -> Library.site("../oc3"));
    assertTrue(String.valueOf(refusal.getMessage()).contains("oc3-monopile, oc3-spar"));
  }

  @Test
  void aCopyTakesItsAirfoilsAlongAndOverwritesNone() throws IOException {
    Turbine turbine = Library.turbine("oc3-spar");
    Library.copyDataFiles(turbine, folder);
    Library.copyDataFiles(turbine, folder);
    ModelFiles.save(
        ModelFiles.create(ModelFiles.newResourceSet(), folder.resolve("my.leeway"), turbine));
    assertEquals(List.of(), ModelValidator.validate(ModelFiles.load(folder.resolve("my.leeway"))));

    Path edited = Files.writeString(folder.resolve("airfoils/nrel5-du21.csv"), "mine");
    assertThrows(FileAlreadyExistsException.class, () -> Library.copyDataFiles(turbine, folder));
    assertEquals("mine", Files.readString(edited));
  }
}
