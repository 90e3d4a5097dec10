package org.leeway.views.sensitivity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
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

/** The size and the scatter of each variable's elementary effects. */
@Component
public final class MorrisView implements ResultView {
  private static final int MOST_NAMED = 5;

  @Override
  public String label() {
    return "Elementary effects";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.morris");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    String unit = data.text("unit");
    DoubleUnaryOperator shown = Ranking.differenceIn(Unit.parse(unit));
    Ranking ranking = Ranking.of(data.objects("effects"), "mu_star");
    Table.Builder table =
        Table.builder(
            "Effects by variable",
            Stream.concat(
                    Stream.of("Variable"),
                    Stream.of("μ*", "μ*, 95 % from", "μ*, to", "μ", "σ")
                        .map(name -> Table.heading(name, unit)))
                .toList());
    for (Data row : ranking.rows()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(row.text("name"))));
      for (String key : List.of("mu_star", "mu_star_lower", "mu_star_upper", "mu", "sigma")) {
        cells.add(Cell.number(shown.applyAsDouble(row.number(key))));
      }
      table.row(cells);
    }
    table.note(
        (data.count("trajectories") + " trajectories on " + data.count("levels") + " levels, ")
            + (data.count("calls") + " model calls."));
    Axis size = Axis.linear("Mean absolute effect μ*", unit);
    return List.of(
        Chart.of(label(), ranking.leaders().axis(), size)
            .with(ranking.leaders().bars("μ*", "mu_star", shown))
            .withNote(
                "An effect is the change in the response per unit of the variable's fractile."
                    + " Lines are 95 % intervals."),
        plane(ranking, size, unit, shown),
        table.build());
  }

  private static Chart plane(Ranking ranking, Axis size, String unit, DoubleUnaryOperator shown) {
    Chart chart =
        Chart.of(
            "Curvature and interaction",
            size.between(0, Double.NaN),
            Axis.linear("Standard deviation of the effects σ", unit).between(0, Double.NaN));
    List<Data> rows = ranking.rows();
    for (int index = 0; index < Math.min(rows.size(), MOST_NAMED + 1); index++) {
      Ranking part = new Ranking(rows.subList(index, index < MOST_NAMED ? index + 1 : rows.size()));
      String name = part.rows().size() == 1 ? rows.get(index).text("name") : "Others";
      chart =
          chart.with(
              Series.points(name, part.values("mu_star", shown), part.values("sigma", shown)));
    }
    return chart.withNote(
        "Variables near the origin hardly matter. Where σ is small beside μ*, the effect is nearly"
            + " linear in the fractile and does not depend on the others.");
  }
}
