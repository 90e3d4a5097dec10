package org.leeway.views.longterm.internal;

import java.util.ArrayList;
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

/** The rate of crossings, the wind of its design point, and how far FORM can be trusted. */
@Component
public final class OutcrossingView implements ResultView {
  @Override
  public String label() {
    return "Outcrossing";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.outcrossing");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Section> sections = new ArrayList<>();
    if (data.has("rate")) {
      sections.add(
          KeyFigures.of("Outcrossing")
              .with(
                  "Annual failure probability, at most", NumberText.probability(data.number("pf")))
              .with("Crossings a second", NumberText.of(data.number("rate"), 3))
              .with(
                  "FORM over the count, at a lower level",
                  NumberText.of(data.number("form_over_count"), 2))
              .with("Terms", String.valueOf(data.count("terms")))
              .with("Variance kept of the wind", Shown.percent(data.number("wind_kept")))
              .with("Variance kept of the response", Shown.percent(data.number("response_kept"))));
      sections.add(
          Chart.of(
                  "The likeliest wind to cross the level",
                  Axis.linear("Time to the crossing", "s"),
                  Axis.linear("Wind on the rotor", "m/s"))
              .with(Series.line("Design point", data.numbers("time"), data.numbers("wind")))
              .withMarkAtY("Mean", data.number("mean_wind"))
              .withNote(
                  "In the state with most crossings. Crossings come in clumps, so their rate bounds the probability from above."));
    }
    if (!data.objects("states").isEmpty()) {
      Table.Builder table =
          Table.builder(
              "States",
              "Wind (m/s)",
              "Turbulence (m/s)",
              "Share of time",
              "Beta",
              "Crossings a second",
              "Design points found");
      for (Data state : data.objects("states")) {
        table.row(
            Cell.number(state.number("wind_speed")),
            Cell.number(state.number("turbulence")),
            Cell.number(state.number("weight")),
            Cell.index(state.number("beta")),
            Cell.number(state.number("rate")),
            Cell.count(state.count("design_points")));
      }
      sections.add(table.build());
    }
    return sections;
  }
}
