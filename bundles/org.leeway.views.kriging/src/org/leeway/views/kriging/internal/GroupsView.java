package org.leeway.views.kriging.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** How well the surrogate of each group predicts. */
@Component
public final class GroupsView implements ResultView {
  @Override
  public String label() {
    return "Surrogates";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.group-kriging");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Shown response = Shown.response(data);
    boolean log = data.text("transform").equals("log");
    String unit = log ? "" : response.unit().symbol();
    DoubleUnaryOperator shown = value -> log ? value : response.unit().fromSi(value);
    Table.Builder table =
        Table.builder(
            "Leave-one-out errors",
            data.texts("arguments").get(0),
            "Points",
            "R²",
            Table.heading("RMSE", unit),
            Table.heading("Scatter", unit),
            "Mean over median");
    for (Data group : data.objects("groups")) {
      table.row(
          Cell.number(group.number("group")),
          Cell.count(group.count("points")),
          Cell.index(group.number("loo_r2")),
          Cell.number(shown.applyAsDouble(group.number("loo_rmse"))),
          Cell.number(shown.applyAsDouble(group.number("nugget_sd"))),
          log ? Cell.index(group.number("mean_over_median")) : Cell.EMPTY);
    }
    Chart parity = response.parityChart();
    if (log) {
      parity =
          parity.withAxes(
              Axis.logarithmic("Predicted " + response.name(), response.unit().symbol()),
              Axis.logarithmic("Actual " + response.name(), response.unit().symbol()));
    }
    Data all =
        Data.builder()
            .put("actual", joined(data, "actual"))
            .put("predicted", joined(data, "predicted"))
            .build();
    return List.of(
        Paragraph.ofCode(
            "In formulas",
            data.text("name") + "(" + String.join(", ", data.texts("arguments")) + ")"),
        table
            .note(
                (log ? "All are of the logarithm. " : "")
                    + "The scatter is the nugget's standard deviation: the part of"
                    + " the error that no surrogate can predict, such as that between seeds.")
            .build()
            .withoutEmptyColumns(),
        parity
            .with(response.points("Left out", all))
            .with(response.line("Exact", 1, all))
            .withNote("Each point is predicted from the others of its group."));
  }

  private static double[] joined(Data data, String key) {
    return data.objects("groups").stream()
        .flatMapToDouble(group -> Arrays.stream(group.object("loo").numbers(key)))
        .toArray();
  }
}
