package org.leeway.views.site.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** The response along a contour, and where it is largest at each fractile. */
@Component
public final class ContourResponseView implements ResultView {
  @Override
  public String label() {
    return "Response along the contour";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.contour-response");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Shown response =
        Shown.of(
            Data.builder()
                .put("name", data.text("response"))
                .put("unit", data.text("unit"))
                .build());
    List<Shown> conditions = Shown.columns(data, "conditions");
    List<String> headings =
        new ArrayList<>(List.of("Fractile (%)", response.heading(), "95 % from", "95 % to"));
    conditions.forEach(each -> headings.add(each.heading()));
    Table.Builder table =
        Table.builder("Largest response", headings)
            .note(
                "From "
                    + data.count("runs")
                    + " runs, by the "
                    + data.text("estimator")
                    + " estimator. The interval covers the seeds of the governing condition alone.");
    Shown along =
        conditions.stream()
            .skip(1)
            .filter(each -> rises(each.values("values")))
            .findFirst()
            .orElse(conditions.get(0));
    Chart chart = Chart.of(label(), along.axis(), response.axis());
    for (Data fractile : data.objects("fractiles")) {
      List<Cell> row = new ArrayList<>(List.of(Cell.number(100 * fractile.number("fractile"))));
      Stream.of("value", "lower", "upper")
          .forEach(key -> row.add(Cell.number(response.unit().fromSi(fractile.number(key)))));
      conditions.forEach(
          each ->
              row.add(
                  fractile.has("governing")
                      ? Cell.number(each.values("values")[(int) fractile.count("governing")])
                      : Cell.EMPTY));
      table.row(row);
      chart =
          chart.with(
              Series.markedLine(
                  NumberText.of(100 * fractile.number("fractile")) + " %",
                  along.values("values"),
                  response.values(fractile, "values")));
    }
    return List.of(table.build(), chart);
  }

  private static boolean rises(double[] values) {
    return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
  }
}
