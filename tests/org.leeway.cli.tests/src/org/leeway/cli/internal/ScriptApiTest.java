package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leeway.engine.StepCatalog;
import org.leeway.step.Input;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepDescription;
import org.leeway.step.StepType;
import org.leeway.testing.Baseline;

/** Holds the names that scripts and studies use to the baseline of the last release. */
class ScriptApiTest {
  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(each -> each.group(1))
        .collect(Collectors.toSet());
  }

  @Test
  void everyCommandKeepsItsOptions() throws IOException {
    Map<String, Set<String>> options = new TreeMap<>();
    String commands = Call.of("--help").out().split("Commands:")[1].split("Exit codes:")[0];
    for (String command : found("(?m)^  ([a-z][a-z-]*) ", commands)) {
      options.put(
          command,
          found("(?m)^ {2,6}(?:-\\w, )?(--[a-z][a-z-]*)", Call.of(command, "--help").out()));
    }
    assertTrue(Baseline.requireKept("commands", options).get("solve").contains("--limit-state"));
  }

  @Test
  void everyStepKeepsItsPortsSettingsAndDefaultsAndDemandsNothingNew() throws IOException {
    Map<String, Set<String>> steps = new TreeMap<>();
    for (StepType type : Services.get(StepCatalog.class).all()) {
      StepDescription step = type.description();
      Set<String> parts = new TreeSet<>();
      step.inputs().forEach(port -> parts.add("input " + port.name() + " " + port.type().id()));
      step.outputs().forEach(port -> parts.add("output " + port.name() + " " + port.type().id()));
      step.settings().forEach(setting -> describe("setting ", setting, parts));
      steps.put(step.id(), parts);
    }
    Baseline.requireKept("steps", steps)
        .forEach(
            (id, before) -> {
              StepDescription step =
                  Services.get(StepCatalog.class).find(id).orElseThrow().description();
              Stream.concat(
                      step.inputs().stream()
                          .filter(Input::isRequired)
                          .map(port -> "input " + port.name() + " "),
                      step.settings().stream()
                          .filter(SettingSpec::isRequired)
                          .map(setting -> "setting " + setting.name() + " "))
                  .forEach(
                      needed ->
                          assertTrue(
                              before.stream().anyMatch(part -> part.startsWith(needed)),
                              id + " now needs the " + needed));
            });
  }

  private static void describe(String prefix, SettingSpec<?> setting, Set<String> parts) {
    String name = prefix + setting.name();
    parts.add(
        name
            + " "
            + setting.kind().name().toLowerCase(Locale.ROOT)
            + setting.defaultText().map(text -> " = " + text).orElse(""));
    setting.choices().forEach(choice -> parts.add(name + " may be " + choice));
    setting.columns().forEach(column -> describe(name + ".", column, parts));
  }
}
