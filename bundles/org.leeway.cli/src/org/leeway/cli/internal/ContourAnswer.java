package org.leeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.EstimateResults;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** What {@code leeway contour} prints. Pairs are in SI, in the order of {@code --columns}. */
record ContourAnswer(ContourColumns columns, Data fit, StepResult result) {
  String json(List<String> warnings) {
    Data contour = result.data();
    Data answer =
        Data.builder()
            .put("status", result.status().key())
            .putAll(
                contour.without(
                    List.of("x", "y", "largest_x", "largest_y", "conditions", "sector")))
            .putObjects(
                "columns",
                IntStream.range(0, 2)
                    .mapToObj(
                        k ->
                            Data.builder()
                                .put("column", columns.names().get(k))
                                .putAll(
                                    axis(k).without(List.of("values", "record", "inner", "outer")))
                                .build())
                    .toList())
            .put(
                "model",
                Data.builder()
                    .put("kind", fit.text("model"))
                    .putAll(laws())
                    .putObjects("choices", fit.objects("choices"))
                    .build())
            .putTexts("warnings", warnings)
            .build();
    // Data holds no lists of lists, so the pairs are added to its text.
    String text = answer.toJson();
    StringBuilder json =
        new StringBuilder(text.substring(0, text.lastIndexOf('}')).stripTrailing());
    json.append(pairs("conditions", this::condition))
        .append(pairs("points", k -> axis(k).numbers("values")));
    if (axis(0).has("inner")) {
      json.append(pairs("inner", k -> axis(k).numbers("inner")))
          .append(pairs("outer", k -> axis(k).numbers("outer")));
    }
    return json.append("\n}").toString();
  }

  void print(Terminal terminal) {
    Data contour = result.data();
    terminal
        .out()
        .println(
            contour.text("method").toUpperCase(Locale.ROOT)
                + " contour for "
                + EstimateResults.periodText(contour.number("return_period"))
                + ", from "
                + contour.count("states")
                + " states, of which "
                + contour.count("states_outside")
                + " lie outside");
    List<List<String>> rows = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      Data axis = axis(k);
      rows.add(
          List.of(
              "Largest " + columns.names().get(k),
              text(axis, "largest"),
              axis.has("largest_lower")
                  ? "95 %: " + text(axis, "largest_lower") + " to " + text(axis, "largest_upper")
                  : "",
              "on record: " + text(axis, "largest_on_record")));
    }
    terminal.table("  ", rows);
    terminal.out().println("\nModel");
    terminal.table(
        "  ",
        Stream.concat(
                laws().keys().stream().map(name -> List.of(name, laws().text(name))),
                fit.objects("choices").stream()
                    .filter(each -> each.flag("taken") && each.text("subject").contains(","))
                    .map(each -> List.of("copula", each.text("candidate"))))
            .toList());
    terminal.out().println("\nDesign conditions");
    List<List<String>> states = new ArrayList<>();
    states.add(
        IntStream.range(0, 2)
            .mapToObj(k -> columns.names().get(k) + " (" + axis(k).text("unit") + ")")
            .toList());
    IntStream.range(0, condition(0).length)
        .forEach(
            row ->
                states.add(
                    List.of(
                        NumberText.of(condition(0)[row], 4), NumberText.of(condition(1)[row], 4))));
    terminal.table("  ", states);
  }

  private Data laws() {
    return fit.objects("sectors").stream()
        .map(sector -> sector.object("laws"))
        .findFirst()
        .orElse(Data.EMPTY);
  }

  private Data axis(int column) {
    Data x = result.data().object("x");
    return x.text("name").equals(columns.quantities().get(column)) ? x : result.data().object("y");
  }

  private double[] condition(int column) {
    return DataTable.fromData(result.data().object("conditions"))
        .find(columns.quantities().get(column))
        .map(Column::values)
        .orElse(new double[0]);
  }

  private static String text(Data axis, String key) {
    return NumberText.of(axis.number(key), 4) + " " + axis.text("unit");
  }

  private static String pairs(String key, IntFunction<double[]> values) {
    double[] first = values.apply(0);
    double[] second = values.apply(1);
    return IntStream.range(0, first.length)
        .mapToObj(k -> "[" + first[k] + ", " + second[k] + "]")
        .collect(Collectors.joining(", ", ",\n  \"" + key + "\": [", "]"));
  }
}
