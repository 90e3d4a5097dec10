package org.leeway.ui.results.internal.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.leeway.engine.StepRecord;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultViews;
import org.leeway.presentation.Table;
import org.leeway.step.data.Data;

/** Lists what differs between two runs besides parameters and figures. */
final class Differences {
  private Differences() {}

  static Table ofSettings(List<StepPair> steps) {
    return list(
        Table.builder("Settings that differ", "Step", "Setting", "A", "B"),
        steps,
        step -> settings(step.provenance().object("settings")));
  }

  /** Variables and sweeps have no figures, so the tables of their views are compared instead. */
  static Table ofTables(List<StepPair> steps, ResultViews views) {
    return list(
        Table.builder("Other values that differ", "Step", "Value", "A", "B"),
        steps.stream().filter(step -> step.figures().isEmpty()).toList(),
        step -> cells(step, views));
  }

  private static Table list(
      Table.Builder table, List<StepPair> steps, Function<StepRecord, Map<String, Cell>> values) {
    for (StepPair step : steps.stream().filter(StepPair::isInBoth).toList()) {
      Map<String, Cell> inA = values.apply(step.a().orElseThrow());
      Map<String, Cell> inB = values.apply(step.b().orElseThrow());
      for (String key : Comparison.union(inA.keySet(), inB.keySet())) {
        Cell a = inA.getOrDefault(key, Comparison.ABSENT);
        Cell b = inB.getOrDefault(key, Comparison.ABSENT);
        if (!a.text().equals(b.text())) {
          table.row(Cell.text(step.name()), Cell.text(key), a, b);
        }
      }
    }
    return table.build();
  }

  private static Map<String, Cell> settings(Data given) {
    Map<String, Cell> texts = new LinkedHashMap<>();
    for (String name : given.keys()) {
      if (!isTable(given, name)) {
        texts.put(name, Cell.text(given.text(name)));
        continue;
      }
      List<Data> rows = given.objects(name);
      for (int row = 0; row < rows.size(); row++) {
        String cells =
            settings(rows.get(row)).values().stream()
                .map(Cell::text)
                .collect(Collectors.joining(": "));
        texts.put(name + ", row " + (row + 1), Cell.text(cells));
      }
    }
    return texts;
  }

  /** Data tells the kind of a value only by refusing to read it as another. */
  private static boolean isTable(Data given, String name) {
    try {
      given.objects(name);
      return true;
    } catch (IllegalArgumentException text) {
      return false;
    }
  }

  private static Map<String, Cell> cells(StepRecord step, ResultViews views) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    views.sections(step.result()).stream()
        .filter(Table.class::isInstance)
        .map(Table.class::cast)
        .forEach(table -> table.rows().forEach(row -> addRow(table, row, cells)));
    return cells;
  }

  private static void addRow(Table table, List<Cell> row, Map<String, Cell> cells) {
    Cell first = row.get(0);
    String name = first.isNumber() ? table.headings().get(0) + " = " + first : first.text();
    for (int column = 1; column < row.size(); column++) {
      String place = table.title() + ", " + name + ", " + table.headings().get(column);
      String unique = place;
      for (int count = 2; cells.containsKey(unique); count++) {
        unique = place + " (" + count + ")";
      }
      cells.put(unique, row.get(column));
    }
  }
}
