package org.leeway.views.kriging.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A cheap model before and after its correction, and the uncertainty that remains. */
@Component
public final class MultiFidelityView implements ResultView {
  private static final int MOST_CHARTS = 4;

  @Override
  public String label() {
    return "Corrected surrogate";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.multi-fidelity");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Shown response = Shown.response(data);
    List<Data> inputs = data.objects("inputs");
    String call =
        data.text("name")
            + inputs.stream()
                .map(input -> input.text("name"))
                .collect(Collectors.joining(", ", "(", ")"));
    List<Section> sections = new ArrayList<>();
    sections.add(
        KeyFigures.of("")
            .with("NRMSE before", NumberText.of(data.number("coarse_nrmse"), 3))
            .with("NRMSE after", NumberText.of(data.number("corrected_nrmse"), 3))
            .with("Remaining bias", NumberText.of(data.number("bias"), 4))
            .with("Remaining CoV", NumberText.of(data.number("cov"), 3))
            .with("Scale", NumberText.of(data.number("scale"), 4))
            .with(
                "Cheap and accurate runs",
                data.count("points") + " and " + data.count("accurate_points")));
    sections.add(
        Paragraph.ofCode(
            "In the limit state",
            data.has("variable") ? data.text("variable") + " * " + call : call));
    sections.add(
        response
            .parityChart()
            .with(response.points("Cheap model", data.object("coarse")))
            .with(response.points("Corrected", data.object("corrected")))
            .with(response.line("Exact", 1, data.object("corrected")))
            .withNote(
                "Each accurate run is predicted by a correction that was fitted without it."));
    inputs.stream()
        .filter(input -> swing(input) > 0)
        .sorted(Comparator.comparingDouble(MultiFidelityView::swing).reversed())
        .limit(MOST_CHARTS)
        .forEach(input -> sections.add(slice(input, data, response)));
    return sections;
  }

  private static double swing(Data input) {
    var values = DoubleStream.of(input.numbers("value")).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  private static Chart slice(Data input, Data data, Shown response) {
    Shown along = Shown.input(input);
    double[] x = along.values(input, "x");
    double[] value = response.values(input, "value");
    double[] sd = response.values(input, "sd");
    Chart chart =
        Chart.of(response.name() + " along " + along.name(), along.axis(""), response.axis(""))
            .with(Series.line("Cheap model", x, response.values(input, "coarse")))
            .with(
                Series.line("Corrected", x, value)
                    .withBand(
                        "Two standard deviations",
                        IntStream.range(0, x.length)
                            .mapToDouble(i -> value[i] - 2 * sd[i])
                            .toArray(),
                        IntStream.range(0, x.length)
                            .mapToDouble(i -> value[i] + 2 * sd[i])
                            .toArray()));
    return data.objects("inputs").size() == 1
        ? chart.with(
            Series.points(
                "Accurate runs",
                along.values(input, "accurate"),
                response.values(data.object("corrected"), "actual")))
        : chart.withNote("The other inputs are at the means of their training values.");
  }
}
