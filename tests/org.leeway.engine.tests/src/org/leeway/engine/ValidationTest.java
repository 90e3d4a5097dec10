package org.leeway.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.engine.Bench.NUMBER;
import static org.leeway.engine.Bench.number;
import static org.leeway.engine.Bench.type;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.model.workflow.Step;
import org.leeway.step.Input;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.PortType;
import org.leeway.step.Range;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepException;

class ValidationTest {
  private static final SettingSpec<List<ParameterValue>> VALUES =
      SettingSpec.numbers("values", "Values", "").optional();
  private static final SettingSpec<?>[] SETTINGS = {
    SettingSpec.number("period", "Period", "").withUnit("year").withDefault("1 year"),
    SettingSpec.integer("count", "Count", "").within(Range.atLeast(1)).optional(),
    SettingSpec.choice("rule", "Rule", "", List.of("Breitung", "Tvedt")),
    SettingSpec.assignments("case", "Case", "").optional(),
    SettingSpec.file("file", "File", "").optional(),
    VALUES
  };

  private final Bench bench = new Bench();

  private void assertError(String expected, Map<String, String> overrides) {
    String errors = bench.errors(overrides);
    assertTrue(errors.contains(expected), errors);
    assertEquals(1, errors.lines().count(), errors);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          period | 50              | This needs a unit. Write it like 50 year.
          period | 50 m            | m does not measure the same as year
          count  | 0               | It must be at least 1, but is 0.
          count  | 1.5             | whole number
          count  | 2*gama          | gamma
          count  | 1/0             | no finite number
          rule   | Tved            | Did you mean "Tvedt"?
          cuont  | 1               | Did you mean "count"?
          values | 1,5             | could be one number or two
          values | 1 to 2          | like 1 to 2 step 0.1
          values | 2 to 1 step 1   | never leads to the end
          values | 0 to 1 step 1e-9| more than 10000 values
          values | 20 mm, 30       | Write it like 30 mm.
          case   | t = 30          | Write it like 30 mm.
          case   | gama = 1        | Did you mean "gamma"?
          file   | missing.csv     | There is no readable file
          """)
  void aBadSettingNamesTheCure(String name, String text, String expected) {
    bench.parameter("gamma", "1.35");
    bench.parameter("t", "27 mm");
    Step step = bench.step(type("step").settings(SETTINGS), context -> number(1));
    step.getSettings().add(StepElements.setting(name, text));
    assertError(expected, Map.of());
    assertThrows(IllegalStateException.class, () -> bench.plan().run(RunOptions.defaults()));
    assertEquals(Map.of(), bench.takeRuns());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gama        | 1     | Did you mean "gamma"?
          t           | 30    | Write it like 30 mm.
          gamma       | 1,35  | Cannot set gamma
          gamma       | gamma | Cannot set gamma
          step.addnd  | 1     | Did you mean "step.addend"?
          """)
  void aBadOverrideIsRefused(String name, String value, String expected) {
    bench.parameter("gamma", "1.35");
    bench.parameter("t", "27 mm");
    bench.sum("step", "gamma");
    assertError(expected, Map.of(name, value));
  }

  @Test
  void rangesGiveTheNumbersThatAUserWouldType() {
    AtomicReference<List<ParameterValue>> read = new AtomicReference<>();
    bench
        .step(
            type("step").settings(VALUES).instant(),
            context -> {
              read.set(context.get(VALUES));
              return number(1);
            })
        .getSettings()
        .add(StepElements.setting("values", "0.1 to 0.4 step 0.1, max(1, 2); 1.5,2.5"));
    assertEquals("", bench.errors(Map.of()));
    assertEquals(
        List.of(0.1, 0.2, 0.3, 0.4, 2.0, 1.5, 2.5),
        read.get().stream().map(ParameterValue::si).toList());
  }

  @Test
  void anInstantStepIsRefusedBeforeAnythingIsComputed() {
    bench.sum("costly", "1");
    bench.step(
        type("instant").settings(VALUES).instant(),
        context -> {
          throw new StepException("No good.", Place.of(VALUES).atColumn(3));
        });
    assertError("step \"instant\", setting \"values\", column 3: No good.", Map.of());
    assertEquals(Map.of("instant", 1), bench.takeRuns());
  }

  @Test
  void aMissingPlugInIsNamedOnce() {
    Step foreign = bench.sum("foreign", "1");
    foreign.setType("com.acme.solver");
    bench.step(type("next").inputs(Input.of("in", NUMBER, "")), context -> number(1), foreign);
    assertError("\"com.acme.solver\" is not installed", Map.of());
  }

  @Test
  void anUnwiredInputIsRefused() {
    bench.step(type("next").inputs(Input.of("in", NUMBER, "")), context -> number(1));
    assertError("is not wired", Map.of());
  }

  @Test
  void twoWiresIntoASingleInputAreRefused() {
    Input<Double> single = Input.of("in", NUMBER, "");
    bench.step(
        type("next").inputs(single), c -> number(1), bench.sum("a", "1"), bench.sum("b", "2"));
    assertError("takes one wire", Map.of());
  }

  @Test
  void theInstalledTypesDecideWhatFitsNotTheFile() {
    Input<String> words = Input.of("in", PortType.of("test.text", "text", String.class), "");
    Step next = bench.step(type("next").inputs(words), context -> number(1), bench.sum("a", "1"));
    next.getInputs().get(0).setType(NUMBER.id());
    assertError("\"a\" gives number, but \"next\" takes text", Map.of());
  }

  @Test
  void renamingLeavesUnitsAndLongerNamesAlone() {
    assertEquals(
        "h = 2 [m] + h, mm2 = 3 m",
        SettingNames.renamed(SettingKind.ASSIGNMENTS, "m = 2 [m] + m, mm2 = 3 m", "m", "h"));
  }
}
