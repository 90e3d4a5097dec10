package org.leeway.views.cases.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The load cases, and the conditions of their bins. */
@Component
public final class LoadCasesView implements ResultView {
  /** Columns that the table of cases shows, or that differ between a bin's runs. */
  private static final Set<String> NOT_OF_BINS =
      Set.of("seed", "duration", "start_up", "load_factor");

  @Override
  public String label() {
    return "Load cases";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.load-cases");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    double[] bins = values(data, "bin");
    int[] firsts =
        IntStream.range(0, bins.length)
            .filter(row -> row == 0 || bins[row] != bins[row - 1])
            .toArray();
    return List.of(
        cases(data),
        chart(data, firsts, "Sea states", "wave_height", Axis.linear("Hs", "m")),
        chart(data, firsts, "Turbulence", "turbulence_intensity", Axis.linear("Intensity", "")),
        bins(data, firsts));
  }

  private static double[] values(Data data, String name) {
    return data.objects("columns").stream()
        .filter(column -> column.text("name").equals(name))
        .findFirst()
        .orElseThrow()
        .numbers("values");
  }

  private static Table cases(Data data) {
    Table.Builder table =
        Table.builder(
            "Cases",
            "Case",
            "Analysis",
            "Situation",
            "Wind",
            "Sea",
            "Current",
            "Bins",
            "Seeds",
            Table.heading("Duration", "s"),
            "Load factor",
            "Share of the time");
    double seconds = 0;
    for (Data each : data.objects("cases")) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(each.text("name"))));
      for (String key : List.of("analysis", "situation", "wind", "sea", "current")) {
        cells.add(Cell.text(each.text(key).replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT)));
      }
      for (String key : List.of("bins", "seeds", "duration", "load_factor", "probability")) {
        cells.add(Cell.number(each.number(key)));
      }
      table.row(cells);
      seconds +=
          each.number("bins")
              * each.number("seeds")
              * (each.number("duration") + each.number("start_up"));
    }
    return table
        .note(
            String.format(Locale.ROOT, "%.2f simulated hours, start-ups included.", seconds / 3600))
        .build();
  }

  private static Chart chart(Data data, int[] firsts, String title, String column, Axis y) {
    Chart chart = Chart.of(title, Axis.linear("Wind speed at the hub", "m/s"), y);
    double[] cases = values(data, "case");
    double[] speeds = values(data, "wind_speed");
    double[] shown = values(data, column);
    for (Data each : data.objects("cases")) {
      int[] rows = IntStream.of(firsts).filter(row -> cases[row] == each.number("case")).toArray();
      chart =
          chart.with(
              Series.points(
                  each.text("name"),
                  IntStream.of(rows).mapToDouble(row -> speeds[row]).toArray(),
                  IntStream.of(rows).mapToDouble(row -> shown[row]).toArray()));
    }
    return chart;
  }

  private static Table bins(Data data, int[] firsts) {
    List<String> headings = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (Data column : data.objects("columns")) {
      double[] si = column.numbers("values");
      Unit unit = Unit.parse(column.text("unit"));
      if (!NOT_OF_BINS.contains(column.text("name"))
          && IntStream.of(firsts).anyMatch(row -> Math.abs(si[row]) > 0)) {
        headings.add(Table.heading(column.text("name"), unit.symbol()));
        columns.add(IntStream.of(firsts).mapToDouble(row -> unit.fromSi(si[row])).toArray());
      }
    }
    Table.Builder table = Table.builder("Bins", headings);
    IntStream.range(0, firsts.length)
        .forEach(bin -> table.row(columns.stream().map(each -> Cell.number(each[bin])).toList()));
    return table.note("Columns that are 0 throughout are left out.").build();
  }
}
