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
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The return value by each method of extrapolation, and the bias of short simulations. */
@Component
public final class ExtrapolationView implements ResultView {
  private static final Shown RATIO = new Shown("", Unit.ONE);

  @Override
  public String label() {
    return "Extrapolation";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.extrapolation");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    if (!data.has("return_value")) {
      return List.of();
    }
    Shown load = Shown.response(data);
    KeyFigures figures =
        KeyFigures.of(
                "Extrapolation of " + load.name() + " by " + data.text("method").replace('-', ' '))
            .with(Shown.returnValueLabel(data), load.text(data.number("return_value")))
            .with("Its " + Shown.INTERVAL, load.interval(data, "return_value"))
            .with("Largest simulated", load.text(data.number("largest")))
            .with("Bias applied", NumberText.of(data.number("bias")));
    if (data.has("length_bias")) {
      figures =
          figures
              .with(
                  "Measured bias of "
                      + NumberText.of(data.number("block_duration"), 4)
                      + " s against "
                      + NumberText.of(data.number("duration"), 4)
                      + " s",
                  NumberText.of(data.number("length_bias"), 3))
              .with("Its " + Shown.INTERVAL, RATIO.interval(data, "length_bias"));
    }
    Chart chart =
        Chart.of(
                "Tails",
                load.axis(),
                Axis.logarithmic("Annual probability of exceedance", "")
                    .between(1e-4 / data.number("return_years"), 1.5))
            .withMarkAtY(
                NumberText.of(data.number("return_years")) + " years",
                1 / data.number("return_years"));
    Table.Builder methods =
        Table.builder(
            "By method, before any bias",
            "Method",
            load.heading(Shown.returnValueLabel(data)),
            Shown.INTERVAL);
    for (Data method : data.objects("methods")) {
      String name = method.text("name").replace('-', ' ');
      chart =
          chart.with(
              Series.line(name, load.values(data.numbers("levels")), method.numbers("annual")));
      methods.row(
          Cell.text(name),
          load.cell(method.number("return_value")),
          Cell.text(load.interval(method, "return_value")));
    }
    Table.Builder bins =
        Table.builder(
            "Bins",
            "Bin",
            "Share of time",
            "Runs",
            "Share of exceedances",
            "Bias of the blocks",
            Shown.INTERVAL);
    for (Data bin : data.objects("bins")) {
      bins.row(
          Cell.text(bin.text("name")),
          Cell.number(bin.number("weight"), Shown.percent(bin.number("weight"))),
          Cell.count(bin.count("runs")),
          Cell.number(bin.number("share"), Shown.percent(bin.number("share"))),
          RATIO.cell(bin.number("length_bias")),
          Cell.text(RATIO.interval(bin, "length_bias")));
    }
    return List.of(
        figures,
        chart,
        methods.build(),
        bins.note("The bias is the value from whole runs over that from their blocks.")
            .build()
            .withoutEmptyColumns());
  }
}
