package org.leeway.views.kriging.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** What a surrogate is, how to call it, and how well it predicts. */
@Component
public final class SurrogateView implements ResultView {
  static final Set<String> TYPES = Set.of("org.leeway.kriging", "org.leeway.kriging-search");

  @Override
  public String label() {
    return "Surrogate";
  }

  @Override
  public Set<String> resultTypes() {
    return TYPES;
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Shown response = Shown.response(data);
    String arguments =
        data.objects("inputs").stream()
            .map(input -> input.text("name"))
            .collect(Collectors.joining(", "));
    return List.of(
        figures(data),
        Paragraph.ofCode("In formulas", data.text("name") + "(" + arguments + ")"),
        inputs(data, response),
        parity(data, response),
        errors(data.object("loo"), response));
  }

  private static KeyFigures figures(Data data) {
    KeyFigures figures = KeyFigures.of("");
    if (data.has("test")) {
      figures =
          figures
              .with("Test NRMSE", NumberText.of(data.number("test_nrmse"), 3))
              .with("Test R²", NumberText.of(data.number("test_r2")));
    }
    return figures
        .with("Leave-one-out NRMSE", NumberText.of(data.number("loo_nrmse"), 3))
        .with("Leave-one-out R²", NumberText.of(data.number("loo_r2")))
        .with("Points", String.valueOf(data.count("points")))
        .with("Trend", data.text("trend"))
        .with("Kernel", data.text("kernel"));
  }

  private static Table inputs(Data data, Shown response) {
    Table.Builder table =
        Table.builder("Training range", "Input", "Unit", "From", "To", "Length scale", "In ranges");
    for (Data input : data.objects("inputs")) {
      Shown shown = Shown.input(input);
      double width = input.number("max") - input.number("min");
      table.row(
          Cell.text(shown.name()),
          Cell.text(shown.unit().symbol()),
          Cell.number(shown.unit().fromSi(input.number("min"))),
          Cell.number(shown.unit().fromSi(input.number("max"))),
          Cell.number(width > 0 ? shown.unit().fromSi(input.number("length")) : Double.NaN),
          Cell.number(width > 0 ? input.number("length") / width : Double.NaN));
    }
    return table
        .note(
            "The longer an input's length scale, the less the response departs from the trend"
                + (" along it. The process has a standard deviation of ")
                + spread(data, "process_sd", response)
                + (data.number("nugget_sd") > 0
                    ? ", and the nugget of " + spread(data, "nugget_sd", response) + "."
                    : ", and there is no nugget."))
        .build();
  }

  private static String spread(Data data, String key, Shown response) {
    return data.text("transform").equals("log")
        ? NumberText.of(data.number(key), 3) + " in the logarithm"
        : NumberText.of(data.number(key), response.unit());
  }

  private static Chart parity(Data data, Shown response) {
    Chart chart = response.parityChart().with(response.points("Left out", data.object("loo")));
    if (data.has("test")) {
      chart = chart.with(response.points("Test points", data.object("test")));
    }
    return chart
        .with(response.line("Exact", 1, data.object("loo")))
        .withNote("Each training point is predicted from the others.");
  }

  private static Chart errors(Data left, Shown response) {
    return Chart.of(
            "Leave-one-out errors",
            response.axis("Predicted "),
            Axis.linear("Error in standard deviations", ""))
        .with(
            Series.points(
                "Left out", response.values(left, "predicted"), left.numbers("standardised_error")))
        .withMarkAtY("+2", 2)
        .withMarkAtY("-2", -2)
        .withNote("If the surrogate knows its own error, 19 points in 20 lie between the lines.");
  }
}
