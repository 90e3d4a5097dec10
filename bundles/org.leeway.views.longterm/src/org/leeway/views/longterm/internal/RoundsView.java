package org.leeway.views.longterm.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.osgi.service.component.annotations.Component;

/** How the answer of sequential sampling settled, and the states that it ran. */
@Component
public final class RoundsView implements ResultView {
  private static final Axis RUNS = Axis.linear("Runs", "");

  /** An early bound may lie many decades off, and would flatten the rest of the chart. */
  private static final double SHOWN_FACTOR = 100;

  @Override
  public String label() {
    return "Rounds";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.SEQUENTIAL);
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    if (!data.has("history")) {
      return List.of();
    }
    Shown response = Shown.response(data);
    Data history = data.object("history");
    double[] runs = history.numbers("calls");
    List<Section> sections = new ArrayList<>();
    if (runs.length > 1 && data.has("return_value")) {
      sections.add(
          Chart.of("Convergence of the return value", RUNS, response.axis())
              .with(
                  Series.markedLine(
                          Shown.returnValueLabel(data),
                          runs,
                          response.values(history.numbers("return_value")))
                      .withBand(
                          Shown.INTERVAL,
                          response.values(history.numbers("return_value_lower")),
                          response.values(history.numbers("return_value_upper")))));
    }
    if (runs.length > 1 && data.has("pf")) {
      Axis probability =
          Axis.logarithmic("Annual failure probability", "")
              .between(
                  data.number("pf_5") / SHOWN_FACTOR,
                  Math.min(1, data.number("pf_95") * SHOWN_FACTOR));
      sections.add(
          Chart.of("Convergence of the probability", RUNS, probability)
              .with(
                  Series.markedLine("Median", runs, history.numbers("pf"))
                      .withBand(
                          Shown.INTERVAL,
                          history.numbers("pf_lower"),
                          history.numbers("pf_upper"))));
    }
    sections.add(
        KeyFigures.of("Short-term law")
            .with("Family", data.text("law").equals("gev") ? "GEV" : "Gumbel")
            .with(
                "Shape of the maxima (Gumbel's is 0)",
                NumberText.of(data.number("shape"), 2)
                    + " ± "
                    + NumberText.of(data.number("shape_error"), 2))
            .with("Seeds at a state", String.valueOf(data.count("seeds")))
            .with("Failed runs", String.valueOf(data.count("failed_runs"))));
    sections.add(states(data, response));
    return sections;
  }

  private static Table states(Data data, Shown response) {
    List<Shown> variables =
        data.object("origin").objects("variables").stream().map(Shown::variable).toList();
    List<String> headings = new ArrayList<>(List.of("Round"));
    variables.forEach(variable -> headings.add(variable.heading(variable.name())));
    headings.addAll(
        List.of(response.heading("Location"), response.heading("Scale"), "Failed runs"));
    Table.Builder table = Table.builder("Simulated states", headings);
    for (Data state : data.objects("states")) {
      List<Cell> row = new ArrayList<>(List.of(Cell.count(state.count("round"))));
      IntStream.range(0, variables.size())
          .forEach(axis -> row.add(variables.get(axis).cell(state.numbers("values")[axis])));
      row.addAll(
          List.of(
              response.cell(state.number("location")),
              response.cell(state.number("scale")),
              Cell.count(state.count("failed"))));
      table.row(row);
    }
    return table
        .note("A state without a location had too few sound runs, or no scatter among them.")
        .build();
  }
}
