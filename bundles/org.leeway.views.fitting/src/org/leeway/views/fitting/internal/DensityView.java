package org.leeway.views.fitting.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The density of a law, over the histogram of any sample, and its quantiles. */
@Component
public final class DensityView implements ResultView {
  @Override
  public String label() {
    return "Density";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.ENTROPY, Shown.FIT, Shown.KERNELS, Shown.PROPAGATION);
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Shown shown = Shown.of(result);
    Data data = result.data();
    String unit = shown.unit().symbol();
    String perUnit =
        unit.isEmpty() ? "" : unit.matches("[\\p{L}%]+") ? "1/" + unit : "1/(" + unit + ")";
    Chart chart =
        Chart.of(
            label(),
            shown.axis(),
            Axis.linear("Probability density", perUnit).between(0, Double.NaN));
    if (data.has("sample")) {
      Data bins = data.object("sample").object("histogram");
      if (bins.numbers("edges").length > 0) {
        chart =
            chart.with(
                Series.histogram("Sample", shown.values(bins, "edges"), shown.densities(bins)));
      }
    }
    if (data.has("curve")) {
      double[] x = shown.values(data.object("curve"), "x");
      double[] density = shown.densities(data.object("curve"));
      String family = data.text("family");
      chart =
          chart.with(
              data.has("sample")
                  ? Series.line(family, x, density)
                  : Series.area(family, x, density));
    }
    Table quantiles = quantiles(shown, result.type().equals(Shown.PROPAGATION));
    return chart.series().isEmpty()
        ? List.of(quantiles)
        : List.of(chart.withNote("From the 0.05 % to the 99.95 % quantile."), quantiles);
  }

  private static Table quantiles(Shown shown, boolean sampled) {
    Table.Builder table =
        Table.builder(
            "Quantiles",
            "Fractile",
            shown.heading(shown.name()),
            shown.heading("95 % from"),
            shown.heading("95 % to"));
    for (Data quantile : shown.data().objects("quantiles")) {
      table.row(
          Cell.number(quantile.number("fractile"), NumberText.of(quantile.number("fractile"), 12)),
          shown.cell(quantile, "value"),
          sampled ? shown.cell(quantile, "lower") : Cell.EMPTY,
          sampled ? shown.cell(quantile, "upper") : Cell.EMPTY);
    }
    return table
        .note(
            sampled
                ? "The intervals hold for any distribution. A value is missing where the samples are too few."
                : "")
        .build()
        .withoutEmptyColumns();
  }
}
