package org.leeway.views.transients.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** The loads of transient events side by side, by wind speed, and what drives the highest. */
@Component
public final class EventsView implements ResultView {
  private static final int MOST_POINTS = 300;
  private static final double WIND_BIN = 2;
  private static final int FEWEST_IN_BIN = 3;

  @Override
  public String label() {
    return "Transient events";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.transient-events");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Unit unit = Unit.parse(data.text("unit"));
    Axis load = Axis.linear(data.text("response"), unit.symbol());
    List<Data> events = data.objects("events");
    Table.Builder table =
        Table.builder(
                Table.heading(data.text("response"), unit.symbol()),
                "Event",
                "Runs",
                "Mean",
                "Median",
                "90 %",
                "99 %",
                "Largest",
                "Mean excess",
                "95 % from",
                "95 % to")
            .note(
                "The excess is over \""
                    + events.get(0).text("name")
                    + "\", in the same states and with the same seeds.");
    Chart tails =
        Chart.of(
            "Exceedance, given the event",
            load,
            Axis.logarithmic("Probability of a larger value", "").between(Double.NaN, 1));
    Chart byWind = Chart.of("Mean by wind speed", Axis.linear("Wind speed", "m/s"), load);
    for (Data event : events) {
      List<Cell> row =
          new ArrayList<>(List.of(Cell.text(event.text("name")), Cell.count(event.count("runs"))));
      Stream.of(
              "mean",
              "median",
              "fractile_90",
              "fractile_99",
              "largest",
              "excess",
              "excess_lower",
              "excess_upper")
          .forEach(key -> row.add(Cell.number(unit.fromSi(event.number(key)))));
      table.row(row);
      double[] values = Arrays.stream(event.numbers("values")).map(unit::fromSi).toArray();
      tails = tails.with(exceedance(event.text("name"), values));
      byWind = byWind.with(means(event.text("name"), data.numbers("wind_speeds"), values));
    }
    List<Section> sections = new ArrayList<>(List.of(table.build(), tails, byWind));
    events.stream()
        .filter(event -> event.has("mean"))
        .max(Comparator.comparingDouble(event -> event.number("mean")))
        .ifPresent(
            worst ->
                sections.add(
                    Chart.of(
                            "What drives the highest loads of \"" + worst.text("name") + "\"",
                            Axis.categories("Variable", worst.texts("drivers")),
                            Axis.linear("Share of the direction", "").between(-1, 1))
                        .with(
                            Series.bars("Mean direction", worst.numbers("direction"))
                                .withBand("95 % interval", edge(worst, -1), edge(worst, 1)))
                        .withNote(
                            "The mean direction in standard normal space of the samples that give the most load for their distance. A bar whose interval holds 0 tells nothing.")));
    return sections;
  }

  private static double[] edge(Data event, int side) {
    double[] direction = event.numbers("direction");
    double[] errors = event.numbers("direction_error");
    return IntStream.range(0, direction.length)
        .mapToDouble(i -> Math.max(-1, Math.min(1, direction[i] + side * errors[i])))
        .toArray();
  }

  private static Series exceedance(String name, double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int n = sorted.length;
    int[] above =
        IntStream.rangeClosed(0, MOST_POINTS)
            .map(k -> (int) Math.round(Math.pow(n, 1 - (double) k / MOST_POINTS)))
            .filter(k -> k > 0 && k <= n)
            .distinct()
            .toArray();
    return Series.line(
        name,
        Arrays.stream(above).mapToDouble(k -> sorted[n - k]).toArray(),
        Arrays.stream(above).mapToDouble(k -> (k - 0.5) / n).toArray());
  }

  private static Series means(String name, double[] wind, double[] values) {
    List<int[]> bins =
        Arrays.stream(wind)
            .map(speed -> Math.floor(speed / WIND_BIN))
            .distinct()
            .sorted()
            .mapToObj(
                bin ->
                    IntStream.range(0, wind.length)
                        .filter(
                            k ->
                                Math.floor(wind[k] / WIND_BIN) == bin && Double.isFinite(values[k]))
                        .toArray())
            .filter(rows -> rows.length >= FEWEST_IN_BIN)
            .toList();
    Function<double[], double[]> mean =
        column ->
            bins.stream()
                .mapToDouble(
                    rows -> Arrays.stream(rows).mapToDouble(k -> column[k]).sum() / rows.length)
                .toArray();
    return Series.markedLine(name, mean.apply(wind), mean.apply(values));
  }
}
