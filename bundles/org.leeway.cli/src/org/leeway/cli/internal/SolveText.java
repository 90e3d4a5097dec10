package org.leeway.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.leeway.engine.StepRecord;
import org.leeway.step.NumberText;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** The answer of {@code leeway solve}, for people. */
final class SolveText {
  private SolveText() {}

  static void print(StepRecord solver, Terminal terminal) {
    Data data = solver.result().data();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Status", solver.result().status().label()));
    rows.add(List.of("Method", data.has("method") ? data.text("method") : solver.name()));
    if (!data.text("confirmed_by").isEmpty()) {
      rows.add(List.of("Confirmed by", data.text("confirmed_by")));
    }
    String pf = data.has("pf") ? NumberText.probability(data.number("pf")) : NumberText.NONE;
    rows.add(List.of("Pf", pf + " " + Standing.of(data)));
    rows.add(List.of("Beta", NumberText.index(data.number("beta"))));
    if (data.has("cov")) {
      rows.add(List.of("CoV", NumberText.of(data.number("cov"), 3)));
    }
    if (data.has("form_pf")) {
      rows.add(List.of("FORM", NumberText.probability(data.number("form_pf"))));
      rows.add(List.of("Breitung", NumberText.probability(data.number("breitung"))));
      rows.add(List.of("Tvedt", NumberText.probability(data.number("tvedt"))));
    }
    if (data.has("seed")) {
      rows.add(List.of("Seed", String.valueOf(data.count("seed"))));
    }
    rows.add(
        List.of("Calls", data.count("calls") + " in " + NumberText.of(solver.seconds(), 2) + " s"));
    terminal.table("", rows);
    if (!data.objects("stages").isEmpty()) {
      terminal.out().println();
      terminal.table("", stages(data.objects("stages")));
    }
    if (!data.objects("variables").isEmpty()) {
      terminal.out().println();
      terminal.table("", designPoint(data.objects("variables")));
    }
  }

  private static List<List<String>> stages(List<Data> stages) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Stage", "Calls", "Pf", "What and why"));
    for (Data stage : stages) {
      // One sentence a line keeps the table within a terminal.
      List<String> sentences = List.of(stage.text("finding").split("(?<=\\.) "));
      String pf = stage.has("pf") ? NumberText.probability(stage.number("pf")) : "";
      rows.add(
          List.of(stage.text("name"), String.valueOf(stage.count("calls")), pf, sentences.get(0)));
      sentences.stream().skip(1).forEach(more -> rows.add(List.of("", "", "", more)));
    }
    return rows;
  }

  private static List<List<String>> designPoint(List<Data> variables) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Variable", "Design value", "Alpha", "Importance"));
    for (Data variable : variables) {
      String symbol = variable.text("unit");
      double importance = variable.number("importance");
      rows.add(
          List.of(
              variable.text("name"),
              NumberText.of(variable.number("x"), symbol.isEmpty() ? Unit.ONE : Unit.parse(symbol)),
              NumberText.index(variable.number("alpha")),
              Math.round(1000 * importance * importance) / 10.0 + " %"));
    }
    return rows;
  }
}
