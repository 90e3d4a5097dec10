package org.leeway.sirius.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;
import org.leeway.testing.Checkout;

class StudyFilesTest {
  @TempDir Path folder;
  private final ResourceSet resources = ModelFiles.newResourceSet();
  private Path file;
  private Model model;

  @BeforeEach
  void load() throws IOException {
    file =
        Files.copy(
            Checkout.file("tests/org.leeway.sirius.tests/models/spar.leeway"),
            folder.resolve("my spar.leeway"));
    // Not as Leeway would write it, so that any saving shows.
    changeOnDisk("\"63 m\"", "'63 m'");
    model = ModelFiles.load(resources, file);
  }

  private String changeOnDisk(String from, String to) throws IOException {
    String text = Files.readString(file);
    assertTrue(text.contains(from));
    return Files.readString(Files.writeString(file, text.replace(from, to)));
  }

  @Test
  void onlyAnEditedFileIsWritten() throws IOException {
    StudyFiles files = new StudyFiles(resources);
    String before = Files.readString(file);

    assertEquals(List.of(), files.save());
    assertEquals(before, Files.readString(file));

    model.setName("Edited");
    assertEquals(List.of(), files.save());
    assertEquals("Edited", ModelFiles.load(file).getName());
    assertEquals(List.of(), files.changedOnDisk());
  }

  @Test
  void aFileThatChangedOnDiskIsKeptAndTheEditsGoIntoACopy() throws IOException {
    StudyFiles files = new StudyFiles(resources);
    model.setName("Edited");
    String theirs = changeOnDisk("63 m", "64 m");

    List<String> troubles = files.save();

    assertTrue(
        troubles.get(0).contains("Your version is in my spar-sirius-1.leeway"), troubles.get(0));
    assertEquals(theirs, Files.readString(file));
    assertEquals("Edited", ModelFiles.load(folder.resolve("my spar-sirius-1.leeway")).getName());
  }

  @Test
  void theUserMayOverruleTheDisk() throws IOException {
    StudyFiles files = new StudyFiles(resources);
    changeOnDisk("63 m", "64 m");

    files.overrule(model.eResource());

    assertEquals(List.of(), files.save());
    assertTrue(Files.readString(file).contains("63 m"));
  }

  @Test
  void aChangeWhileSiriusWasOpeningTheFileIsSeen() throws IOException {
    changeOnDisk("63 m", "64 m");

    assertEquals(List.of(model.eResource()), new StudyFiles(resources).changedOnDisk());
  }

  @Test
  void aFileThatCannotBeReadIsNotReloaded() throws IOException {
    StudyFiles files = new StudyFiles(resources);
    changeOnDisk("'63 m'", "<<<<<<< ours");

    assertEquals(List.of(), files.changedOnDisk());
  }
}
