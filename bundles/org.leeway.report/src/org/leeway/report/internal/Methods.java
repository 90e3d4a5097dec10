package org.leeway.report.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.leeway.presentation.Table;
import org.leeway.step.SettingKind;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepDescription;
import org.leeway.step.data.Data;

/** The chapter of methods: each is explained once, followed by the steps that use it. */
final class Methods {
  private Methods() {}

  static void write(Page page, List<ShownStep> steps) {
    Map<String, List<ShownStep>> byType =
        steps.stream()
            .collect(
                Collectors.groupingBy(
                    step -> step.record().provenance().text("step_type"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<ShownStep> alike : byType.values()) {
      page.part(alike.get(0).method(), "");
      alike
          .get(0)
          .type()
          .ifPresentOrElse(
              type -> {
                explain(page.html, type);
                alike.forEach(step -> settings(page, step, type));
              },
              () -> page.html.paragraph("The plug-in of this method is not installed.", ""));
    }
  }

  private static void explain(Html html, StepDescription type) {
    html.paragraph(type.help(), "").open("ul", "class", "note");
    for (SettingSpec<?> setting : type.settings()) {
      html.open("li").element("b", setting.label() + ". ").text(setting.help()).close("li");
    }
    html.close("ul").line();
  }

  private static void settings(Page page, ShownStep step, StepDescription type) {
    Data inputs = step.record().provenance().object("inputs");
    Data given = step.record().provenance().object("settings");
    Table.Builder table = Table.builder("Settings of \"" + step.name() + "\"", "Setting", "Value");
    for (String port : inputs.keys()) {
      table.textRow("Input " + port + ", from", String.join(", ", inputs.texts(port)));
    }
    for (SettingSpec<?> setting : type.settings()) {
      if (setting.kind() != SettingKind.TABLE) {
        table.textRow(setting.label(), value(given, setting));
      }
    }
    page.addIfFilled(table);
    type.settings().stream()
        .filter(setting -> setting.kind() == SettingKind.TABLE)
        .forEach(setting -> page.addIfFilled(rows(step, setting, given)));
  }

  private static Table.Builder rows(ShownStep step, SettingSpec<?> setting, Data given) {
    Table.Builder table =
        Table.builder(
            setting.label() + " of \"" + step.name() + "\"",
            setting.columns().stream().map(SettingSpec::label).toList());
    for (Data row : given.objects(setting.name())) {
      table.textRow(
          setting.columns().stream().map(column -> value(row, column)).toArray(String[]::new));
    }
    return table;
  }

  private static String value(Data given, SettingSpec<?> setting) {
    if (setting.kind() == SettingKind.TABLE) {
      return given.objects(setting.name()).toString();
    }
    String text = given.text(setting.name());
    return text.isBlank() ? setting.defaultText().orElse("(blank)") : text;
  }
}
