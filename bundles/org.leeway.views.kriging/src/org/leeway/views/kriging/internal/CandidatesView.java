package org.leeway.views.kriging.internal;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.osgi.service.component.annotations.Component;

/** The errors of the trends and kernels that were compared, at one sample size or at several. */
@Component
public final class CandidatesView implements ResultView {
  private static final String SEARCH = "org.leeway.kriging-search";

  @Override
  public String label() {
    return "Trends and kernels";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(SEARCH, "org.leeway.kriging-sample-size");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Data> all = data.objects("candidates");
    List<Section> sections = new ArrayList<>();
    if (result.type().equals(SEARCH)) {
      sections.add(bars(all));
    } else {
      sections.add(
          KeyFigures.of("Best at the largest size")
              .with("NRMSE", NumberText.of(data.number("nrmse"), 3))
              .with("R²", NumberText.of(data.number("r2")))
              .with("Points", String.valueOf(data.count("points")))
              .with("Trend", data.text("trend"))
              .with("Kernel", data.text("kernel")));
      distinct(all, "trend").forEach(trend -> sections.add(curves(trend, all)));
    }
    sections.add(table(data, all));
    return sections;
  }

  private static Chart bars(List<Data> all) {
    Chart chart =
        Chart.of(
            "NRMSE by kernel and trend",
            Axis.categories("Kernel", distinct(all, "kernel")),
            Axis.linear("NRMSE", ""));
    for (String trend : distinct(all, "trend")) {
      chart =
          chart.with(Series.bars(trend + " trend", numbers(with(all, "trend", trend), "nrmse")));
    }
    return chart;
  }

  /** All trends share one scale, so that their charts can be compared. */
  private static Chart curves(String trend, List<Data> all) {
    var errors =
        all.stream().mapToDouble(row -> row.number("nrmse")).filter(e -> e > 0).summaryStatistics();
    Axis y = Axis.logarithmic("NRMSE", "");
    Chart chart =
        Chart.of(
            "NRMSE with a " + trend + " trend",
            Axis.whole("Training points"),
            errors.getCount() == 0 ? y : y.between(errors.getMin() / 1.5, errors.getMax() * 1.5));
    for (String kernel : distinct(all, "kernel")) {
      List<Data> rows = with(with(all, "trend", trend), "kernel", kernel);
      chart =
          chart.with(Series.markedLine(kernel, numbers(rows, "points"), numbers(rows, "nrmse")));
    }
    return chart;
  }

  private static Table table(Data data, List<Data> all) {
    Shown response = Shown.response(data);
    String rmse = Table.heading("RMSE", response.unit().symbol());
    Table.Builder table =
        Table.builder(
            "Trends and kernels", "Points", "Trend", "Kernel", "NRMSE", rmse, "R²", "Why not");
    all.stream()
        .sorted(
            Comparator.<Data>comparingLong(row -> -row.count("points"))
                .thenComparingDouble(row -> row.number("rmse")))
        .forEach(
            row ->
                table.row(
                    Cell.count(row.count("points")),
                    Cell.text(row.text("trend")),
                    Cell.text(row.text("kernel")),
                    Cell.number(row.number("nrmse"), NumberText.of(row.number("nrmse"), 3)),
                    Cell.number(response.unit().fromSi(row.number("rmse"))),
                    Cell.number(row.number("r2"), NumberText.of(row.number("r2"), 8)),
                    Cell.text(row.text("fault"))));
    String judge = data.text("judged_by");
    return table
        .note(
            (judge.equals("leave-one-out") ? "By leave-one-out" : "At the " + judge + " points")
                + ", the best first. NRMSE is the root of the mean squared error over the mean"
                + " response.")
        .build()
        .withoutEmptyColumns();
  }

  private static List<String> distinct(List<Data> rows, String key) {
    return rows.stream().map(row -> row.text(key)).distinct().toList();
  }

  private static List<Data> with(List<Data> rows, String key, String text) {
    return rows.stream().filter(row -> row.text(key).equals(text)).toList();
  }

  private static double[] numbers(List<Data> rows, String key) {
    return rows.stream().mapToDouble(row -> row.number(key)).toArray();
  }
}
