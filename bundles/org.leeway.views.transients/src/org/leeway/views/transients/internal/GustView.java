package org.leeway.views.transients.internal;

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

/** A tanh gust beside the operating gusts that match it. */
@Component
public final class GustView implements ResultView {
  @Override
  public String label() {
    return "Gust shapes";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.gust-shapes");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Chart chart =
        Chart.of(
            label(),
            Axis.linear("Time from the middle of the gust", "s"),
            Axis.linear("Added wind speed", "m/s"));
    Table.Builder table =
        Table.builder(
                "Gusts", "Shape", "Magnitude (m/s)", "Duration (s)", "Peak acceleration (m/s²)")
            .note(
                "For the tanh gust, its whole rise and its rise time. The median rise time at its acceleration is "
                    + NumberText.of(data.number("median_rise_time"), 4)
                    + " s."
                    + (data.has("mann_energy")
                        ? " Mann turbulence of this strength has αε^(2/3) = "
                            + NumberText.of(data.number("mann_energy"), 4)
                            + " m^(4/3)/s²."
                        : ""));
    for (Data shape : data.objects("shapes")) {
      chart =
          chart.with(
              Series.line(shape.text("name"), data.numbers("times"), shape.numbers("speeds")));
      table.row(
          Cell.text(shape.text("name")),
          Cell.number(shape.number("magnitude")),
          Cell.number(shape.number("duration")),
          Cell.number(shape.number("acceleration")));
    }
    return List.of(chart, table.build());
  }
}
