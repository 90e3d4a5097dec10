package org.leeway.openfast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.openfast.internal.Decks.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.openfast.internal.Installation.Program;
import org.leeway.testing.Shared;

class ProgramsTest {
  private static Path program(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
    return file;
  }

  @Test
  void oneVariableThePathOrACondaPrefixLeadsToAllThree(@TempDir Path prefix) throws IOException {
    Path openfast = program(prefix.resolve("bin/openfast"), "#!/bin/sh\necho ' OpenFAST-v4.1.2'");
    Path turbsim = program(prefix.resolve("bin/turbsim"), "#!/bin/sh\nexit 1");
    Path controller = program(prefix.resolve("lib/libdiscon.so"), "\0Running ROSCO-2.9.4\0");
    for (Map<String, String> variables :
        List.of(
            Map.of("LEEWAY_OPENFAST", "" + prefix),
            Map.of("LEEWAY_OPENFAST", "" + openfast),
            Map.of("PATH", "" + prefix.resolve("bin")),
            Map.of("CONDA_PREFIX", "" + prefix))) {
      Installation found = Installation.of(variables);
      assertEquals(Optional.of(openfast), found.find(Program.OPENFAST));
      assertEquals(Optional.of(turbsim), found.find(Program.TURBSIM));
      assertEquals(Optional.of(controller), found.find(Program.CONTROLLER));
    }
    Installation found = Installation.of(Map.of("CONDA_PREFIX", "" + prefix));
    assertEquals(Optional.of("4.1.2"), found.version(Program.OPENFAST));
    assertEquals(Optional.empty(), found.version(Program.TURBSIM));
    assertEquals(Optional.of("2.9.4"), found.version(Program.CONTROLLER));
    String before = found.fingerprint();
    program(controller, "\0Running ROSCO-2.9.4, patched\0");
    assertNotEquals(before, found.fingerprint());
  }

  @Test
  void aWrongVariableIsNotPassedOver(@TempDir Path prefix) throws IOException {
    program(prefix.resolve("openfast"), "");
    Installation found = Installation.of(Map.of("PATH", "" + prefix, "LEEWAY_OPENFAST", "/none"));
    assertEquals(Optional.empty(), found.find(Program.OPENFAST));
    assertSays("LEEWAY_OPENFAST is \"/none\"", found.whyMissing(Program.OPENFAST));
    assertSays("rosco=", found.whyMissing(Program.CONTROLLER));
  }

  @Test
  void aDivergenceIsExplainedWithoutItsRoutines() {
    String log = Decks.text(Shared.file("openfast/formats/openfast421_aborted_run.log"));
    assertSays(
        "OpenFAST diverged at 3.1 of 30 s: Mach number exceeds 1.0. Equations cannot be evaluated. Set",
        RunLog.failure(log).orElseThrow());
    assertEquals(
        Optional.empty(), RunLog.failure(log.substring(0, log.indexOf("encountered an error"))));
  }

  @Test
  void faultsOfTheSetUpAreExplained() {
    assertEquals(
        Optional.of("TurbSim stopped: The matrix must be >= 2x2."),
        RunLog.failure(
            " Reading the file.\n\u0007 ReadInputFile:The matrix must be >= 2x2.\n\n Aborting TurbSim."));
    assertSays(
        "could not start: The dynamic library ./x.so could not be loaded. \"leeway doctor\"",
        RunLog.failure(
                " Running ServoDyn.\n\n FAST_InitializeAll:SrvD_Init:The dynamic library ./x.so could\n"
                    + " not be loaded.\n\n\u0007 OpenFAST encountered an error during module"
                    + " initialization.\n Aborting OpenFAST.")
            .orElseThrow());
  }
}
