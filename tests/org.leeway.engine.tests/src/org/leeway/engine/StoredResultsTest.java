package org.leeway.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.engine.Bench.number;
import static org.leeway.engine.Bench.type;
import static org.leeway.engine.Bench.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.uncertainty.Argument;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Step;
import org.leeway.step.SettingSpec;
import org.leeway.step.Status;

class StoredResultsTest {
  private final Bench bench = new Bench();
  @TempDir Path folder;

  private RunResult run() {
    return bench.plan().run(RunOptions.defaults().withCache(folder.resolve("cache")));
  }

  @Test
  void anEditRerunsOnlyWhatDependsOnIt() {
    Parameter a = bench.parameter("a", "1");
    Step total = bench.sum("total", "0", bench.sum("left", "a"), bench.sum("right", "2"));
    run();
    assertEquals(Map.of("left", 1, "right", 1, "total", 1), bench.takeRuns());

    total.setDescription("Words change no result.");
    bench.parameter("unused", "5");
    assertTrue(run().steps().stream().allMatch(StepRecord::isReused));
    assertEquals(Map.of(), bench.takeRuns());

    a.setValue("10");
    assertEquals(12, value(run(), "total"));
    assertEquals(Map.of("left", 1, "total", 1), bench.takeRuns());
  }

  @Test
  void aChangedInputFileRenewsTheResult() throws IOException {
    Path input = Files.writeString(folder.resolve("input.txt"), "abc");
    SettingSpec<Path> file = SettingSpec.file("file", "File", "");
    bench
        .step(type("size").settings(file), context -> number(context.get(file).toFile().length()))
        .getSettings()
        .add(StepElements.setting("file", input.toString()));
    // The SHA-256 of "abc" is the first example of FIPS 180-2.
    assertEquals(
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
        run().steps().get(0).provenance().object("files").text(input.toString()));
    Files.writeString(input, "abcde");
    assertEquals(5, value(run(), "size"));
  }

  @Test
  void aLinkedElementAndTheParametersInItAreHashed() {
    Parameter mean = bench.parameter("m", "1");
    Argument argument = UncertaintyFactory.eINSTANCE.createArgument();
    argument.setName("mean");
    argument.setValue("2*m");
    Variable variable = UncertaintyFactory.eINSTANCE.createVariable();
    variable.setName("X");
    variable.setFamily("exponential");
    variable.getArguments().add(argument);
    UncertaintyModel model = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
    model.setName("Variables");
    model.getVariables().add(variable);
    bench.study.getModels().add(model);
    bench
        .step(
            type("reader").settings(SettingSpec.element("model", "", "", UncertaintyModel.class)),
            context -> number(context.parameters().get("m").si()))
        .getSettings()
        .add(StepElements.link("model", model));

    Map<String, String> first = bench.plan().keys();
    variable.setDescription("Words change no result.");
    assertEquals(first, bench.plan().keys());
    argument.setValue("3*m");
    assertNotEquals(first, bench.plan().keys());
    assertEquals(1, value(run(), "reader"));
    mean.setValue("4");
    assertEquals(4, value(run(), "reader"));
  }

  @Test
  void aDamagedEntryIsComputedAgain() throws IOException {
    bench.sum("step", "1234");
    run();
    try (Stream<Path> files = Files.walk(folder)) {
      Path entry =
          files.filter(file -> file.toString().endsWith(".json")).findFirst().orElseThrow();
      Files.writeString(entry, Files.readString(entry).replace("1234.0", "1235.0"));
    }
    assertEquals(1234, value(run(), "step"));
    assertEquals(Map.of("step", 2), bench.takeRuns());
  }

  @Test
  void aCacheThatCannotBeWrittenIsOnlyAWarning() throws IOException {
    Files.writeString(folder.resolve("cache"), "a file in the way");
    bench.sum("step", "1");
    RunResult run = run();
    assertEquals(Status.OK, run.status());
    assertTrue(run.warnings().get(0).contains("could not be written"));
  }
}
