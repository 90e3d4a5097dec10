package org.leeway.views.active.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Where the model was called, and what it gave. */
@Component
public final class CallsView implements ResultView {
  private record Outcome(String name, DoublePredicate of) {}

  private static final List<Outcome> OUTCOMES =
      List.of(
          new Outcome("Safe", g -> g > 0),
          new Outcome("Failing", g -> g <= 0),
          new Outcome("Lost", Double::isNaN));

  @Override
  public String label() {
    return "Training points";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.active");
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data design = result.data().object("design");
    if (design.texts("purpose").isEmpty()) {
      return List.of();
    }
    List<ShownColumn> columns = ShownColumn.of(result.data());
    return List.of(chart(columns, design.numbers("distance")), table(columns, design));
  }

  /** The plane of the variables if two of them vary; otherwise each call's distance. */
  private Chart chart(List<ShownColumn> columns, double[] distances) {
    double[] g = columns.get(columns.size() - 1).si();
    List<ShownColumn> varying =
        columns.subList(0, columns.size() - 1).stream()
            .filter(column -> Arrays.stream(column.si()).distinct().count() > 1)
            .toList();
    if (varying.size() == 2) {
      Chart plane = Chart.of(label(), varying.get(0).axis(), varying.get(1).axis());
      return byOutcome(plane, varying.get(0).values(), varying.get(1).values(), g);
    }
    Chart chart =
        Chart.of(label(), Axis.whole("Call"), Axis.linear("Distance from the median point", ""))
            .withNote("Distances are in standard normal space.");
    return byOutcome(
        chart, IntStream.rangeClosed(1, g.length).asDoubleStream().toArray(), distances, g);
  }

  private static Chart byOutcome(Chart empty, double[] x, double[] y, double[] g) {
    Chart chart = empty;
    for (Outcome outcome : OUTCOMES) {
      int[] rows = IntStream.range(0, g.length).filter(row -> outcome.of.test(g[row])).toArray();
      if (rows.length > 0) {
        chart = chart.with(Series.points(outcome.name, pick(x, rows), pick(y, rows)));
      }
    }
    return chart;
  }

  private static double[] pick(double[] values, int[] rows) {
    return IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
  }

  private static Table table(List<ShownColumn> columns, Data design) {
    List<String> headings = new ArrayList<>(List.of("Call", "Purpose"));
    columns.forEach(column -> headings.add(Table.heading(column.name(), column.symbol())));
    List<double[]> values = columns.stream().map(ShownColumn::values).toList();
    List<String> purposes = design.texts("purpose");
    Table.Builder table = Table.builder("Calls", headings);
    for (int row = 0; row < purposes.size(); row++) {
      List<Cell> cells =
          new ArrayList<>(List.of(Cell.count(row + 1L), Cell.text(purposes.get(row))));
      for (double[] column : values) {
        cells.add(Cell.number(column[row]));
      }
      table.row(cells);
    }
    return table
        .note(
            "A probe looks for a missed region, a check tests the surrogate at g = 0, and a retry"
                + " looks round a call that gave no value.")
        .build();
  }
}
