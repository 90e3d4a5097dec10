package org.leeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepDescription;
import org.leeway.step.data.Data;

/** The description of step types as JSON, as text and as the manual's page. */
final class StepReference {
  private StepReference() {}

  static Data json(StepDescription type) {
    return Data.builder()
        .put("id", type.id())
        .put("label", type.label())
        .put("category", type.category())
        .put("version", type.version())
        .put("help", type.help())
        .putObjects("inputs", type.inputs().stream().map(StepReference::json).toList())
        .putObjects("outputs", type.outputs().stream().map(StepReference::json).toList())
        .putObjects("settings", type.settings().stream().map(StepReference::json).toList())
        .build();
  }

  static void print(StepDescription type, Terminal terminal) {
    terminal.out().println(type.label() + " (" + type.id() + ")\n\n" + type.help() + "\n");
    terminal.table("  ", rows(type));
  }

  static String markdown(List<StepDescription> types) {
    StringBuilder page =
        new StringBuilder(
                "# Steps\n\n`leeway steps --markdown` writes this page from the steps' own")
            .append(" descriptions.\n");
    for (StepDescription type : types) {
      page.append("\n## " + type.label() + "\n\n`" + type.id() + "`. " + type.help() + "\n\n");
      page.append("| | Name | Takes | Meaning |\n| --- | --- | --- | --- |\n");
      for (List<String> row : rows(type)) {
        page.append("| " + row.get(0) + " | `" + row.get(1) + "` | " + row.get(2) + " | ");
        page.append(row.get(3).replace("|", "\\|") + " |\n");
      }
    }
    return page.toString();
  }

  private static List<List<String>> rows(StepDescription type) {
    List<List<String>> rows = new ArrayList<>();
    for (Input<?> port : type.inputs()) {
      String takes =
          port.type().label()
              + (port.isMultiple() ? "; many wires" : "")
              + (port.isRequired() ? "" : "; optional");
      rows.add(List.of("input", port.name(), takes, port.help()));
    }
    for (Output<?> port : type.outputs()) {
      rows.add(List.of("output", port.name(), port.type().label(), port.help()));
    }
    for (SettingSpec<?> setting : type.settings()) {
      rows.add(List.of("setting", setting.name(), takes(setting), setting.help()));
      setting
          .columns()
          .forEach(cell -> rows.add(List.of("column", cell.name(), takes(cell), cell.help())));
    }
    return rows;
  }

  private static String takes(SettingSpec<?> setting) {
    String what =
        setting.choices().isEmpty() ? kind(setting) : String.join(", ", setting.choices());
    return what
        + (setting.range().equals(Range.ALL) ? "" : ", " + setting.range())
        + setting
            .defaultText()
            .map(text -> "; default " + text)
            .orElse(setting.isRequired() ? "" : "; optional");
  }

  private static String kind(SettingSpec<?> setting) {
    return setting.kind().name().toLowerCase(Locale.ROOT);
  }

  private static Data json(Input<?> port) {
    return port(port.name(), port.type().id(), port.help())
        .put("required", port.isRequired())
        .put("multiple", port.isMultiple())
        .build();
  }

  private static Data json(Output<?> port) {
    return port(port.name(), port.type().id(), port.help()).build();
  }

  private static Data.Builder port(String name, String type, String help) {
    return Data.builder().put("name", name).put("type", type).put("help", help);
  }

  private static Data json(SettingSpec<?> setting) {
    return Data.builder()
        .put("name", setting.name())
        .put("label", setting.label())
        .put("kind", kind(setting))
        .put("help", setting.help())
        .put("required", setting.isRequired())
        .put("default", setting.defaultText().orElse(""))
        .put("unit", setting.unit().symbol())
        .put("min", setting.range().min())
        .put("max", setting.range().max())
        .putTexts("choices", setting.choices())
        .putObjects("columns", setting.columns().stream().map(StepReference::json).toList())
        .build();
  }
}
