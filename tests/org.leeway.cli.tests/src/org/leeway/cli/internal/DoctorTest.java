package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.cli.internal.DoctorCommand.Finding;
import org.leeway.openfast.internal.Installation;
import org.leeway.step.data.Data;
import org.leeway.testing.Installed;

class DoctorTest {
  private static void script(Path file, String line) throws IOException {
    assertTrue(Files.writeString(file, "#!/bin/sh\n" + line + "\n").toFile().setExecutable(true));
  }

  @Test
  void whatIsMissingOldOrBrokenGetsItsCure(@TempDir Path bin) throws IOException {
    script(bin.resolve("openfast"), "echo OpenFAST-v3.5.3");
    script(bin.resolve("turbsim"), "exit 127");
    script(bin.resolve("sbatch"), "echo slurm-wlm 22.05.8");
    Installation system = Installation.of(Map.of("PATH", bin.toString()));
    List<Finding> found = DoctorCommand.examine(system);
    assertEquals(
        List.of("untested", "broken", "missing", "missing"),
        found.stream().map(Finding::state).toList());
    List<String> cures = List.of("not 3.5.3", "LEEWAY_TURBSIM", "rosco=", "lacks squeue, scancel");
    for (int index = 0; index < cures.size(); index++) {
      assertTrue(found.get(index).advice().contains(cures.get(index)), found.get(index).advice());
    }
    script(bin.resolve("squeue"), "");
    script(bin.resolve("scancel"), "");
    assertEquals("22.05.8", DoctorCommand.examine(system).get(3).version());
  }

  @Test
  void theInstalledProgramsStateTheirVersions() {
    Call call = Call.of("doctor", "--json");
    assertEquals(0, call.exit(), call.err());
    Data programs = call.json().object("programs");
    assertEquals(Set.of("openfast", "turbsim", "controller", "slurm"), programs.keys());
    for (String key : List.of("openfast", "turbsim", "controller")) {
      Data one = programs.object(key);
      Installed.require(one.text("state").equals("ok"), one.text("advice"));
      assertTrue(one.text("version").matches("\\d+\\.\\d+\\.\\d+"), one.text("version"));
    }
  }
}
