package org.leeway.views.site.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** A contour over its record, with its band and its design conditions. */
@Component
public final class ContourView implements ResultView {
  @Override
  public String label() {
    return "Contour";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.contour");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Shown x = Shown.of(data.object("x"));
    Shown y = Shown.of(data.object("y"));
    List<Shown> conditions = Shown.columns(data, "conditions");
    KeyFigures figures = KeyFigures.of("");
    for (Shown each : List.of(y, x)) {
      String interval =
          !each.data().has("largest_lower")
              ? ""
              : " (95 %: "
                  + each.text(each.data().number("largest_lower"))
                  + " to "
                  + each.text(each.data().number("largest_upper"))
                  + ")";
      figures =
          figures.with(
              "Largest " + each.name(), each.text(each.data().number("largest")) + interval);
    }
    return List.of(
        figures.with("Probability per state", NumberText.probability(data.number("exceedance"))),
        chart(data, x, y, conditions),
        Shown.table(
            "Design conditions",
            "Variables off the axes have their usual values at each point.",
            conditions));
  }

  private static Chart chart(Data data, Shown x, Shown y, List<Shown> conditions) {
    String method =
        data.text("method").equals("ds")
            ? "Direct sampling"
            : data.text("method").toUpperCase(Locale.ROOT);
    String years = NumberText.of(Unit.parse("year").fromSi(data.number("return_period")), 4);
    Chart chart =
        Chart.of(
            years
                + "-year contour"
                + (data.text("sector").equals("all") ? "" : " of sector " + data.text("sector")),
            x.axis(),
            y.axis());
    if (data.has("states")) {
      chart =
          chart
              .with(Series.points("Record", x.values("record"), y.values("record")))
              .withNote(
                  data.count("states_outside")
                      + " of the record's "
                      + data.count("states")
                      + " states lie outside. Where states crowd, only some are drawn.");
    }
    chart =
        chart.with(
            Series.line(
                method,
                closed(x.values("values")).toArray(),
                closed(y.values("values")).toArray()));
    if (x.data().has("inner")) {
      chart = chart.with(Series.line("95 % bootstrap band", band(x), band(y)));
    }
    return chart.with(
        Series.points("Design conditions", column(conditions, x), column(conditions, y)));
  }

  private static double[] column(List<Shown> columns, Shown variable) {
    return variable.values(
        columns.stream()
            .filter(each -> each.name().equals(variable.name()))
            .findFirst()
            .orElseThrow()
            .data(),
        "values");
  }

  /** Both edges as one line with a gap. */
  private static double[] band(Shown variable) {
    return Stream.of(
            closed(variable.values("inner")),
            DoubleStream.of(Double.NaN),
            closed(variable.values("outer")))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  private static DoubleStream closed(double[] values) {
    return DoubleStream.concat(Arrays.stream(values), Arrays.stream(values).limit(1));
  }
}
