package org.leeway.views.optimisation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The optimum beside the first design: what it saves, what holds it back, and its check. */
@Component
public final class OptimumView implements ResultView {
  @Override
  public String label() {
    return "Optimum";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.design-optimisation");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Section> sections = new ArrayList<>();
    if (data.has("optimum")) {
      Data optimum = data.object("optimum");
      sections.add(figures(data));
      sections.add(variables(data));
      if (optimum.has("turbine") && data.object("initial").has("turbine")) {
        sections.addAll(
            Profiles.of(
                List.of(
                    new Profiles.Named("First design", data.object("initial").object("turbine")),
                    new Profiles.Named("Optimum", optimum.object("turbine")))));
      }
      addTable(sections, "Constraints at the optimum", optimum, data.texts("binding"));
      addTable(sections, "The fresh check of the optimum", data.object("check"), List.of());
    }
    addTable(sections, "Constraints where the search ended", data.object("last"), List.of());
    if (!data.object("corrections").keys().isEmpty()) {
      sections.add(checks(data));
    }
    if (!data.objects("other_optima").isEmpty()) {
      Table.Builder others = Table.builder("Other local optima", "Design", objectiveHeading(data));
      data.objects("other_optima")
          .forEach(other -> others.row(Cell.text(other.text("design")), objective(data, other)));
      sections.add(others.build());
    }
    if (data.object("history").numbers("objective").length > 1) {
      sections.add(history(data));
    }
    return sections;
  }

  private static void addTable(
      List<Section> sections, String title, Data assessment, List<String> binding) {
    if (!assessment.objects("constraints").isEmpty()) {
      sections.add(Constraints.table(title, assessment.objects("constraints"), binding));
    }
  }

  private static KeyFigures figures(Data data) {
    Unit unit = unit(data);
    List<String> binding = data.texts("binding");
    KeyFigures figures =
        KeyFigures.of("")
            .with("Optimum", NumberText.of(data.number("objective"), unit))
            .with("First design", NumberText.of(data.object("initial").number("objective"), unit));
    double saving = 100 * data.number("saving");
    if (data.has("saving")) {
      figures =
          figures.with(saving < 0 ? "Added" : "Saved", NumberText.of(Math.abs(saving), 3) + " %");
    }
    return figures.with(
        "Held by", binding.isEmpty() ? "no constraint" : String.join(", ", binding));
  }

  private static Table variables(Data data) {
    Table.Builder table =
        Table.builder(
            "Design variables", "Variable", "Unit", "First design", "Optimum", "Least", "Greatest");
    for (Data variable : data.objects("parameters")) {
      Unit unit = Unit.parse(variable.text("unit"));
      List<Cell> cells =
          new ArrayList<>(List.of(Cell.text(variable.text("name")), Cell.text(unit.symbol())));
      Stream.of("initial", "optimal", "lower", "upper")
          .forEach(key -> cells.add(Cell.number(unit.fromSi(variable.number(key)))));
      table.row(cells);
    }
    return table.build().withoutEmptyColumns();
  }

  private static Table checks(Data data) {
    Table.Builder table =
        Table.builder(
                "Checks and corrections", "Design", objectiveHeading(data), "Missed by the check")
            .note(
                "After each miss the search was repeated, with that constraint tightened by the difference.");
    for (Data check : data.objects("checks")) {
      String missed =
          check.objects("constraints").stream()
              .filter(each -> check.texts("missed").contains(each.text("name")))
              .map(each -> each.text("name") + " at " + Constraints.value(each))
              .collect(Collectors.joining("; "));
      table.row(
          Cell.text(check.text("design")),
          objective(data, check),
          Cell.text(missed.isEmpty() ? "nothing" : missed));
    }
    return table.build();
  }

  private static Chart history(Data data) {
    Unit unit = unit(data);
    double[] objective =
        Arrays.stream(data.object("history").numbers("objective")).map(unit::fromSi).toArray();
    double[] steps = IntStream.range(0, objective.length).asDoubleStream().toArray();
    return Chart.of("The last search", Axis.whole("Step"), Axis.linear("Objective", unit.symbol()))
        .with(Series.markedLine("Objective", steps, objective))
        .withNote(
            "Designs on the way may miss constraints. All searches assessed "
                + data.count("evaluations")
                + " designs.");
  }

  private static String objectiveHeading(Data data) {
    return Table.heading("Objective", unit(data).symbol());
  }

  private static Cell objective(Data data, Data design) {
    return Cell.number(unit(data).fromSi(design.number("objective")));
  }

  private static Unit unit(Data data) {
    return Unit.parse(data.object(data.has("optimum") ? "optimum" : "last").text("unit"));
  }
}
