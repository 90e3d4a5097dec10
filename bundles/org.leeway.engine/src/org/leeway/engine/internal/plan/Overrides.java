package org.leeway.engine.internal.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.leeway.engine.StepCatalog;
import org.leeway.model.workflow.Parameter;
import org.leeway.model.workflow.Step;
import org.leeway.model.workflow.Study;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;

/** Sorts the values that replace a study's own into parameters and {@code STEP.SETTING}s. */
final class Overrides {
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Map<Step, Map<String, String>> settings = new HashMap<>();

  private record Target(Step step, String setting) {}

  Overrides(Study study, StepCatalog catalog, Map<String, String> given, Findings findings) {
    Set<String> parameterNames =
        study.getParameters().stream()
            .map(Parameter::getName)
            .map(Texts::orEmpty)
            .collect(Collectors.toSet());
    Map<String, Target> targets = given.isEmpty() ? Map.of() : targets(study, catalog);
    given.forEach(
        (name, value) -> {
          Target target = targets.get(name);
          if (parameterNames.contains(name)) {
            parameters.put(name, value);
          } else if (target != null) {
            settings
                .computeIfAbsent(target.step, step -> new HashMap<>())
                .put(target.setting, value);
          } else {
            String unknown =
                name.contains(".")
                    ? BadText.unknown("step setting", name, targets.keySet())
                    : BadText.unknown("parameter", name, parameterNames);
            findings.error(study, "", 0, "Cannot set " + name + ". " + unknown);
          }
        });
  }

  private static Map<String, Target> targets(Study study, StepCatalog catalog) {
    Map<String, Target> targets = new HashMap<>();
    for (Step step : study.getSteps()) {
      catalog.find(Texts.orEmpty(step.getType())).stream()
          .flatMap(type -> type.description().settings().stream())
          .filter(spec -> spec.kind() != SettingKind.TABLE && spec.kind() != SettingKind.ELEMENT)
          .map(SettingSpec::name)
          .forEach(name -> targets.put(step.getName() + "." + name, new Target(step, name)));
    }
    return targets;
  }

  Map<String, String> parameters() {
    return parameters;
  }

  Map<String, String> settings(Step step) {
    return settings.getOrDefault(step, Map.of());
  }
}
