package org.leeway.product.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.leeway.engine.RunResult;
import org.leeway.model.io.ModelFiles;
import org.leeway.step.data.Data;
import org.leeway.testing.StandInSolver;

/** The study that the faults befall, and what must hold of its folder afterwards. */
final class Studies {
  static final int RUNS = 6;

  private static final String SAMPLING =
      """
      <model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="model" name="Model"
          xmlns:uncertainty="urn:leeway:uncertainty" xsi:type="uncertainty:UncertaintyModel">
        <variable name="U" family="normal">
          <argument name="mean" value="0"/><argument name="sd" value="1"/>
        </variable>
      </model>
      <step id="x" name="Variables" type="org.leeway.variables">
        <setting name="model" element="model"/>
        <output id="x.out" name="variables" type="org.leeway.variables"/>
      </step>
      <step id="g" name="Margin" type="org.leeway.limit-state">
        <setting name="formula" value="1 - U"/>
        <input id="g.in" name="variables" type="org.leeway.variables"/>
        <output id="g.out" name="problem" type="org.leeway.problem"/>
      </step>
      <step id="mc" name="Sampling" type="org.leeway.monte-carlo">
        <setting name="samples" value="2000"/>
        <input id="mc.in" name="problem" type="org.leeway.problem"/>
      </step>
      <wire source="x.out" target="g.in"/>
      <wire source="g.out" target="mc.in"/>
      </workflow:Study>
      """;

  private Studies() {}

  /** A campaign of an external program whose loads depend on the seed, beside Monte Carlo. */
  static StandInSolver write(Path folder) throws IOException {
    StandInSolver solver = StandInSolver.write(folder, RUNS);
    Path file = solver.study();
    Files.writeString(file, Files.readString(file).replace("</workflow:Study>", SAMPLING));
    Path script = folder.resolve("solver.sh");
    Files.writeString(script, Files.readString(script).replace("=$seed", "=$wind$seed"));
    return solver;
  }

  /** Every result in a results folder, without the times and places of its computation. */
  static Data digits(Path results) throws IOException {
    Data run = RunResult.read(results.resolve(RunResult.FILE_NAME)).toData();
    assertEquals("ok", run.text("status"), run::toJson);
    Data.Builder steps = Data.builder();
    for (String name : run.object("steps").keys()) {
      steps.put(name, run.object("steps").object(name).without(List.of("provenance")));
    }
    return steps.build();
  }

  static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  /** Opens the study, and all results, stored results and reports in its folder. */
  static void assertEveryFileOpens(Path study) throws IOException {
    String description = ModelFiles.loadStudy(study).getDescription();
    if (description != null) {
      assertEquals(description.substring(0, 1).repeat(Victim.DESCRIPTION_LENGTH), description);
    }
    for (Path file : files(study.getParent(), ".json")) {
      assertTrue(Data.fromJson(Files.readString(file)).keys().size() > 0, file.toString());
    }
    for (Path report : files(study.getParent(), ".html")) {
      assertTrue(Files.readString(report).strip().endsWith("</html>"), report.toString());
    }
  }
}
