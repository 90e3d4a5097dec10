package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;
import org.leeway.ports.Ports;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.probability.DistributionFamily;
import org.leeway.probability.Parameterisation;
import org.leeway.step.Output;
import org.leeway.step.PortType;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;

/** A plug-in that is missing or throws, beside a FORM step whose answer is beta = 3. */
class FaultyPluginTest {
  private static final String PROBLEM =
      """
      <model xsi:type="uncertainty:UncertaintyModel" id="sound" name="Sound">
        <variable name="U" family="normal">
          <argument name="mean" value="0"/><argument name="sd" value="1"/>
        </variable>
      </model>
      <step id="variables" name="Variables" type="org.leeway.variables">
        <setting name="model" element="sound"/>
        <output id="u" name="variables" type="org.leeway.variables"/>
      </step>
      <step id="g" name="Limit state" type="org.leeway.limit-state">
        <setting name="formula" value="3 - U"/>
        <input id="g-in" name="variables" type="org.leeway.variables"/>
        <output id="g-out" name="problem" type="org.leeway.problem"/>
      </step>
      <step id="form" name="FORM" type="org.leeway.form">
        <input id="form-in" name="problem" type="org.leeway.problem"/>
        <output id="form-out" name="estimate" type="org.leeway.estimate"/>
      </step>
      <wire source="u" target="g-in"/>
      <wire source="g-out" target="form-in"/>
      """;
  private static final String THEIR_STEP =
      """
      <step id="theirs" name="Theirs" type="com.acme.step">
        <setting name="depth" value="27 mm"/>
        <input id="their-in" name="problem" type="org.leeway.problem"/>
        <output id="their-out" name="value" type="com.acme.value"/>
      </step>
      <wire source="g-out" target="their-in"/>
      """;
  private static final String THEIR_FAMILY =
      """
      <model xsi:type="uncertainty:UncertaintyModel" id="other" name="Other">
        <variable name="X" family="acme">
          <argument name="mean" value="1"/><argument name="sd" value="1"/>
        </variable>
      </model>
      <step id="theirs" name="Theirs" type="org.leeway.variables">
        <setting name="model" element="other"/>
        <output name="variables" type="org.leeway.variables"/>
      </step>
      """;

  @RegisterExtension final Plugins plugins = new Plugins();
  @TempDir Path folder;

  /** Throws in the part that it is named after. */
  private record Theirs(String id, String faultyPart) implements StepType {
    private <T> T in(String part, T value) {
      if (faultyPart.equals(part)) {
        throw new NoClassDefFoundError("fault in " + part);
      }
      return value;
    }

    private Output<Data> output() {
      return Output.of(
          "value",
          PortType.of("com.acme.value", "value", Data.class)
              .storedAs(value -> in("encoder", value), stored -> in("decoder", stored)),
          "");
    }

    @Override
    public StepDescription description() {
      return StepDescription.builder(id, in("description", "Acme"))
          .inputs(Ports.PROBLEM_INPUT)
          .settings(SettingSpec.number("depth", "Depth", "").withUnit("mm"))
          .outputs(output())
          .build();
    }

    @Override
    public void check(StepSetup setup) {
      in("check", setup);
    }

    @Override
    public StepResult run(StepContext context) {
      return StepResult.builder(in("run", "com.acme.result")).output(output(), Data.EMPTY).build();
    }

    @Override
    public String externalVersions() {
      return in("externalVersions", "");
    }
  }

  private record Family(Supplier<String> naming) implements DistributionFamily {
    @Override
    public String name() {
      return naming.get();
    }

    @Override
    public String description() {
      return "Makes no law.";
    }

    @Override
    public List<Parameterisation> parameterisations() {
      return Parameterisation.byMoments(values -> fault("factory"));
    }
  }

  private record View(String label, Set<String> resultTypes, Function<Data, List<Section>> body)
      implements ResultView {
    @Override
    public List<Section> sections(StepResult result) {
      return body.apply(result.data());
    }
  }

  private static <T> T fault(String part) {
    throw new IllegalStateException("fault in " + part);
  }

  @ParameterizedTest
  @ValueSource(strings = {"description", "check", "run", "encoder", "externalVersions"})
  void stepThatThrowsFailsAlone(String part) throws IOException {
    plugins.install(StepType.class, new Theirs("com.acme.step", part));
    assertOnlyTheirsFails(THEIR_STEP, "fault in " + part);
    assertEquals(0, Call.of("steps").exit());
  }

  @Test
  void stepThatCannotBeMadeFailsAloneAndIsNamed() throws IOException {
    plugins.installUnmakeable(StepType.class);
    assertOnlyTheirsFails(THEIR_STEP, "broke down while starting");
    assertTrue(Call.of("steps").err().contains("broke down while starting"));
  }

  @Test
  void storedResultThatCannotBeDecodedIsComputedAgain() throws IOException {
    plugins.install(StepType.class, new Theirs("com.acme.step", "decoder"));
    run(THEIR_STEP, 0);
    Data steps = run(THEIR_STEP, 0);
    assertTrue(steps.object("FORM").object("provenance").flag("reused"));
    assertFalse(steps.object("Theirs").object("provenance").flag("reused"));
  }

  @Test
  void stepCannotTakeTheIdOfOneOfOurs() throws IOException {
    plugins.install(StepType.class, new Theirs("org.leeway.form", "run"));
    run("", 0);
    assertTrue(Call.of("steps").err().contains("\"org.leeway.form\" is taken"));
  }

  @Test
  void viewThatThrowsSpoilsItsOwnPartOfTheReport() throws IOException {
    plugins.install(StepType.class, new Theirs("com.acme.step", ""));
    plugins.install(
        ResultView.class, new View("Acme", Set.of("com.acme.result"), data -> fault("view")));
    run(THEIR_STEP, 0);
    String report = Files.readString(folder.resolve("results/report.html"));
    assertTrue(report.contains("fault in view"));
    assertTrue(report.contains("0.00135") || report.contains("1.350e-3"), "FORM's answer");
  }

  @Test
  void familyCannotTakeTheNameOfOneOfOurs() throws IOException {
    plugins.install(DistributionFamily.class, new Family(() -> "normal"));
    String warnings = run("", 0).object("Variables").texts("warnings").toString();
    assertTrue(warnings.contains("Leeway's own \"normal\" is used"), warnings);
  }

  @Test
  void familiesOfOneNameFailOnlyTheStepThatUsesIt() throws IOException {
    plugins.install(DistributionFamily.class, new Family(() -> "acme"));
    plugins.install(DistributionFamily.class, new Family(() -> "acme"));
    assertOnlyTheirsFails(THEIR_FAMILY, "\"acme\" is claimed by");
  }

  @ParameterizedTest
  @ValueSource(strings = {"name", "factory"})
  void familyThatThrowsFailsOnlyTheStepThatUsesIt(String part) throws IOException {
    plugins.install(
        DistributionFamily.class, new Family(() -> part.equals("name") ? fault(part) : "acme"));
    assertOnlyTheirsFails(THEIR_FAMILY, "fault in " + part);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void studyWhosePluginIsMissingNamesItAndSavesWhole(boolean step) throws IOException {
    Path file = Plugins.study(folder, PROBLEM + (step ? THEIR_STEP : THEIR_FAMILY));
    ModelFiles.save(ModelFiles.loadStudy(file).eResource());
    String before = Files.readString(file);
    assertTrue(before.contains(step ? "value=\"27 mm\"" : "family=\"acme\""));

    Call validate = Call.of("validate", file.toString(), "--json");
    assertEquals(2, validate.exit());
    assertEquals(1, validate.json().objects("problems").size(), validate.err());
    assertTrue(validate.err().contains(step ? "\"com.acme.step\"" : "'acme'"), validate.err());
    assertTrue(validate.err().contains("plug-in"), validate.err());

    Study study = ModelFiles.loadStudy(file);
    study.setName("Edited");
    ModelFiles.save(study.eResource());
    assertEquals(before.replace("name=\"Test\"", "name=\"Edited\""), Files.readString(file));
  }

  private void assertOnlyTheirsFails(String theirs, String reason) throws IOException {
    Data result = run(theirs, 1).object("Theirs");
    assertEquals("failed", result.text("status"));
    assertTrue(result.text("message").contains(reason), result.text("message"));
    assertTrue(Files.readString(folder.resolve("results/report.html")).contains("Theirs"));
  }

  private Data run(String theirs, int exit) throws IOException {
    Call call = Call.of("run", Plugins.study(folder, PROBLEM + theirs).toString(), "--json");
    assertEquals(exit, call.exit(), call.err());
    assertFalse(call.err().contains("\tat "), call.err());
    Data steps = call.json().object("steps");
    assertEquals("ok", steps.object("FORM").text("status"), call.err());
    assertEquals(3, steps.object("FORM").number("beta"), 1e-6);
    return steps;
  }
}
