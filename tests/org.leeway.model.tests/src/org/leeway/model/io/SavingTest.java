package org.leeway.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.leeway.model.Samples.LOADS;
import static org.leeway.model.Samples.STUDY;
import static org.leeway.model.Samples.assertContains;
import static org.leeway.model.Samples.written;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.Links;
import org.leeway.model.Samples;
import org.leeway.model.base.Model;
import org.leeway.model.validation.ModelValidator;
import org.leeway.model.workflow.Study;
import org.leeway.model.workflow.WorkflowFactory;

class SavingTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  private static void assumePosix() {
    assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("posix"));
  }

  private Study study() throws IOException {
    return ModelFiles.loadStudy(samples.path(STUDY));
  }

  private static void rename(Model model) throws IOException {
    model.setName("Renamed");
    ModelFiles.save(model.eResource());
  }

  @Test
  void permissionsAreKeptAndNothingIsLeftBehind() throws IOException {
    assumePosix();
    Files.setPosixFilePermissions(
        samples.path(STUDY), PosixFilePermissions.fromString("rw-rw----"));
    rename(study());
    assertEquals(
        "rw-rw----",
        PosixFilePermissions.toString(Files.getPosixFilePermissions(samples.path(STUDY))));
    try (Stream<Path> files = Files.list(samples.path(""))) {
      assertEquals(3, files.count());
    }
  }

  @Test
  void theOldContentIsNeverWrittenOver() throws IOException {
    assumePosix();
    String old = samples.text(STUDY);
    Path sameBytes = Files.createLink(samples.path("hard-link"), samples.path(STUDY));
    rename(study());
    assertEquals(old, Files.readString(sameBytes));
    assertEquals("Renamed", study().getName());
  }

  @Test
  void aSymbolicLinkStaysOne() throws IOException {
    assumePosix();
    Path link = Files.createSymbolicLink(samples.path("alias.leeway"), Path.of(LOADS));
    rename(ModelFiles.load(ModelFiles.newResourceSet(), link));
    assertTrue(Files.isSymbolicLink(link));
    assertContains(samples.text(LOADS), "Renamed");
  }

  @Test
  void aStudyReachedThroughASymbolicLinkFindsItsFiles() throws IOException {
    assumePosix();
    Path link = Files.createSymbolicLink(samples.path("library/alias.leeway"), samples.path(STUDY));
    assertEquals(List.of(), ModelValidator.validate(ModelFiles.loadStudy(link)));
  }

  @Test
  void anUnchangedFileIsNotTouched() throws IOException {
    FileTime past = FileTime.fromMillis(1_000_000_000_000L);
    Files.setLastModifiedTime(samples.path(STUDY), past);
    ModelFiles.save(study().eResource());
    assertEquals(past, Files.getLastModifiedTime(samples.path(STUDY)));
  }

  @Test
  void aNewFileGetsItsFolderAndTheUsualPermissions() throws IOException {
    assumePosix();
    Path file = samples.path("new/folder/study.leeway");
    Resource resource = ModelFiles.create(ModelFiles.newResourceSet(), file, newStudy());
    assertFalse(Files.exists(file));
    ModelFiles.save(resource);
    assertEquals("new", ModelFiles.loadStudy(file.getParent()).getId());
    assertEquals(
        Files.getPosixFilePermissions(Files.createFile(samples.path("plain"))),
        Files.getPosixFilePermissions(file));
  }

  private static Study newStudy() {
    Study study = WorkflowFactory.eINSTANCE.createStudy();
    study.setName("New");
    return study;
  }

  @Test
  void aFileInTheWayIsNamed() throws IOException {
    Path file = samples.path("library/buoy.csv/study.leeway");
    assertContains(
        refusal(ModelFiles.create(ModelFiles.newResourceSet(), file, newStudy())),
        "cannot be written",
        "buoy.csv is not a folder");
  }

  @Test
  void whatCouldNotBeReadBackIsNotWritten() throws IOException {
    String old = samples.text(STUDY);
    Study study = study();
    study.getNotes().get(0).setText("pasted\u000Btext");
    assertContains(refusal(study.eResource()), "note \"note\"", "U+000B");
    assertContains(ModelValidator.validate(study).toString(), "control character");
    study.getNotes().clear();
    study.getSteps().add(EcoreUtil.copy(study.getSteps().get(1)));
    assertContains(refusal(study.eResource()), "step \"FORM\"", "id \"form\"");
    assertContains(ModelValidator.validate(study).toString(), "\"form\" is taken");
    assertEquals(old, samples.text(STUDY));
  }

  @Test
  void aFileThatFailedToLoadIsNotOverwritten() throws IOException {
    samples.edit(LOADS, "formatVersion=\"1\"", "formatVersion=\"2\"");
    String old = samples.text(LOADS);
    Study study = study();
    Links.roots(study);
    Resource loads = study.eResource().getResourceSet().getResources().get(1);
    assertContains(refusal(loads), "not saved");
    assertEquals(old, samples.text(LOADS));
  }

  private static String refusal(Resource resource) {
    return assertThrows(ModelFileException.class, () -> ModelFiles.save(resource)).getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"with space", "50%25 #1", "50% & more", "a?b", "a:b", "a;b+c", "[x]"})
  void linksSurviveOddFolderNames(String folder) throws IOException {
    assumePosix();
    Study study = study();
    ResourceSet set = study.eResource().getResourceSet();
    Links.roots(study);
    Model loads = study.getLinkedModels().get(0);
    Path moved = samples.path(folder).resolve(folder + ".leeway");
    ModelFiles.save(ModelFiles.create(set, moved, loads));
    ModelFiles.save(study.eResource());

    Study again = study();
    assertEquals(samples.text(STUDY), written(again));
    assertEquals(moved, ModelFiles.pathOf(again.getLinkedModels().get(0)).orElseThrow());
    assertEquals(samples.text(STUDY), written(again));
    assertFalse(samples.text(STUDY).contains(samples.path("").toString()));
  }

  @Test
  void linksFollowAStudySavedElsewhere() throws IOException {
    Study study = study();
    Path copy = samples.path("variants/a/study.leeway");
    ModelFiles.save(ModelFiles.create(study.eResource().getResourceSet(), copy, study));
    assertContains(Files.readString(copy), "href=\"../../library/loads.leeway#loads\"");
    assertEquals(List.of(), ModelValidator.validate(ModelFiles.loadStudy(copy)));
  }

  @Test
  void anAbsoluteLinkBecomesRelative() throws IOException {
    String relative = samples.text(STUDY);
    samples.edit(STUDY, LOADS, samples.path(LOADS).toUri().toString());
    samples.edit(STUDY, "element=\"library/", "element=\".\\library\\");
    assertEquals(relative, written(study()));
  }
}
