package org.leeway.views.sensitivity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** First-order and total indices, whether sampled or from polynomial chaos. */
@Component
public final class SobolView implements ResultView {
  private static final List<String> KEYS =
      List.of("first", "first_lower", "first_upper", "total", "total_lower", "total_upper");

  @Override
  public String label() {
    return "Sobol indices";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.sobol", "org.leeway.chaos");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Unit unit = Unit.parse(data.text("unit"));
    double sd = Ranking.differenceIn(unit).applyAsDouble(data.number("sd"));
    KeyFigures figures =
        KeyFigures.of(data.text("response"))
            .with("Mean", (NumberText.of(unit.fromSi(data.number("mean")), 4) + " " + unit).strip())
            .with("Standard deviation", (NumberText.of(sd, 4) + " " + unit).strip());
    Ranking ranking = Ranking.of(data.objects("indices"), "total");
    if (data.has("calls")) {
      figures = figures.with("Model calls", Long.toString(data.count("calls")));
    }
    return ranking.rows().isEmpty()
        ? List.of(figures)
        : List.of(figures, chart(ranking.leaders()), table(ranking));
  }

  private Chart chart(Ranking ranking) {
    DoubleUnaryOperator percent = share -> Math.rint(share * 1e8) / 1e6;
    return Chart.of(label(), ranking.axis(), Axis.linear("Share of the variance", "%"))
        .with(ranking.bars("First order", "first", percent))
        .with(ranking.bars("Total", "total", percent))
        .withNote(
            "First order is the share that a variable explains alone; the total adds its"
                + " interactions. They describe the variance, not the tails."
                + (ranking.rows().get(0).has("total_lower") ? " Lines are 95 % intervals." : ""));
  }

  private static Table table(Ranking ranking) {
    Table.Builder table =
        Table.builder(
            "Indices by variable",
            "Variable",
            "First order",
            "First, 95 % from",
            "First, to",
            "Total",
            "Total, 95 % from",
            "Total, to");
    for (Data row : ranking.rows()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(row.text("name"))));
      KEYS.forEach(key -> cells.add(row.has(key) ? Cell.index(row.number(key)) : Cell.EMPTY));
      table.row(cells);
    }
    return table.build().withoutEmptyColumns();
  }
}
