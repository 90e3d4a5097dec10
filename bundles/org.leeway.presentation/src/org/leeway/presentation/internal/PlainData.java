package org.leeway.presentation.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.presentation.Cell;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.Figure;
import org.leeway.step.StepResult;

/** Shows a result that has no view: its figures, and all its data as tables. */
final class PlainData {
  private final Table.Builder values = Table.builder("Data", "Key", "Value");
  private final List<Section> lists = new ArrayList<>();

  private PlainData() {}

  static List<Section> sections(StepResult result) {
    JsonObject json = JsonParser.parseString(result.data().toJson()).getAsJsonObject();
    List<Section> sections = new ArrayList<>();
    KeyFigures figures = KeyFigures.of("");
    for (Figure figure : result.figures()) {
      Cell cell = cell(json.get(figure.key()));
      String shown =
          Double.isNaN(cell.value())
              ? cell.text()
              : Cell.of(figure, cell.value()).text() + " " + figure.unit();
      figures = figures.with(figure.label(), shown.strip());
    }
    if (!figures.items().isEmpty()) {
      sections.add(figures);
    }
    PlainData data = new PlainData();
    data.add("", json);
    Table single = data.values.note("As the step gave it. Numbers are in SI units.").build();
    if (!single.rows().isEmpty()) {
      sections.add(single);
    }
    sections.addAll(data.lists);
    return sections;
  }

  private void add(String path, JsonObject object) {
    Map<Integer, Map<String, JsonArray>> columnsByLength = new LinkedHashMap<>();
    for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
      String key = path.isEmpty() ? entry.getKey() : path + "." + entry.getKey();
      JsonElement value = entry.getValue();
      if (value instanceof JsonObject nested) {
        add(key, nested);
      } else if (!(value instanceof JsonArray array) || array.isEmpty()) {
        values.row(Cell.text(key), cell(value));
      } else if (array.asList().stream().allMatch(JsonElement::isJsonObject)) {
        lists.add(ofObjects(key, array));
      } else {
        columnsByLength.computeIfAbsent(array.size(), n -> new LinkedHashMap<>()).put(key, array);
      }
    }
    columnsByLength.forEach((length, columns) -> lists.add(ofColumns(length, columns)));
  }

  private static Table ofColumns(int length, Map<String, JsonArray> columns) {
    List<String> keys = List.copyOf(columns.keySet());
    Table.Builder table = Table.builder(String.join(", ", keys), keys);
    for (int i = 0; i < length; i++) {
      int row = i;
      table.row(columns.values().stream().map(column -> cell(column.get(row))).toList());
    }
    return table.build();
  }

  private static Table ofObjects(String title, JsonArray objects) {
    Set<String> keys = new LinkedHashSet<>();
    objects.forEach(each -> keys.addAll(each.getAsJsonObject().keySet()));
    if (keys.isEmpty()) {
      keys.add(title);
    }
    Table.Builder table = Table.builder(title, List.copyOf(keys));
    for (JsonElement each : objects) {
      table.row(keys.stream().map(key -> cell(each.getAsJsonObject().get(key))).toList());
    }
    return table.build();
  }

  private static Cell cell(@Nullable JsonElement value) {
    if (value == null || value.isJsonNull()) {
      return Cell.number(Double.NaN);
    }
    if (!value.isJsonPrimitive()) {
      return Cell.text(value.toString());
    }
    if (!value.getAsJsonPrimitive().isNumber()) {
      return Cell.text(value.getAsString());
    }
    String digits = value.getAsString();
    return digits.matches("-?\\d+")
        ? Cell.number(value.getAsDouble(), digits)
        : Cell.number(value.getAsDouble());
  }
}
