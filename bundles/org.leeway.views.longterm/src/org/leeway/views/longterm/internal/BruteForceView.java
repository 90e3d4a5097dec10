package org.leeway.views.longterm.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The counted long-term law, beside the one that it checks. */
@Component
public final class BruteForceView implements ResultView {
  @Override
  public String label() {
    return "Count";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.brute-force");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    if (!data.has("curve")) {
      return List.of();
    }
    Shown response = Shown.response(data);
    KeyFigures figures =
        KeyFigures.of("Count of " + response.name())
            .with("Runs", String.valueOf(data.count("calls")))
            .with("They reach once in", data.text("reach_text"))
            .with("That level", response.text(data.number("reach_level")))
            .with(
                Shown.returnValueLabel(data),
                data.has("return_value")
                    ? response.text(data.number("return_value"))
                    : "beyond their reach");
    Table.Builder table =
        Table.builder(
            "Levels",
            "Exceeded once in",
            response.heading("Counted"),
            Shown.INTERVAL,
            response.heading("Guide"),
            "Its interval",
            "They overlap");
    for (Data check : data.objects("checks")) {
      table.row(
          Cell.text(check.text("once_in")),
          response.cell(check.number("level")),
          Cell.text(response.interval(check, "level")),
          response.cell(check.number("guide")),
          Cell.text(response.interval(check, "guide")),
          Cell.text(check.text("agrees")));
    }
    return List.of(
        figures,
        chart(data.object("curve"), response),
        table
            .note("A level has no count if fewer than ten effective states exceed it.")
            .build()
            .withoutEmptyColumns());
  }

  private static Chart chart(Data curve, Shown response) {
    double[] levels = response.values(curve.numbers("levels"));
    Chart chart =
        Chart.of("Exceedance by one state", response.axis(), Axis.logarithmic("Probability", ""));
    for (String key : List.of("counted", "guide")) {
      if (curve.has(key)) {
        String name = key.equals("guide") ? "Guide" : "Counted";
        chart =
            chart.with(
                Series.line(name, levels, curve.numbers(key))
                    .withBand(
                        name + ", " + Shown.INTERVAL,
                        curve.numbers(key + "_lower"),
                        curve.numbers(key + "_upper")));
      }
    }
    return chart;
  }
}
