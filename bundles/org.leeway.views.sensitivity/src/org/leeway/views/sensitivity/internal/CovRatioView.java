package org.leeway.views.sensitivity.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The response's CoV over each variable's. */
@Component
public final class CovRatioView implements ResultView {
  @Override
  public String label() {
    return "CoV ratio";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.cov-ratio");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Unit unit = Unit.parse(data.text("unit"));
    Ranking ranking = Ranking.of(data.objects("ratios"), "ratio");
    Table.Builder table =
        Table.builder(
                "Ratios by variable",
                "Variable",
                "Ratio",
                "CoV of the variable",
                "CoV of the response",
                Table.heading("Mean response", unit.symbol()),
                Table.heading("SD of the response", unit.symbol()))
            .note(
                data.count("samples")
                    + " values of each variable, with the others at their means.");
    for (Data row : ranking.rows()) {
      table.row(
          Cell.text(row.text("name")),
          Cell.index(row.number("ratio")),
          Cell.number(row.number("input_cov")),
          Cell.number(row.number("output_cov")),
          Cell.number(unit.fromSi(row.number("output_mean"))),
          Cell.number(Ranking.differenceIn(unit).applyAsDouble(row.number("output_sd"))));
    }
    Ranking leaders = ranking.leaders();
    return List.of(
        Chart.of(
                label(), leaders.axis(), Axis.linear("CoV of the response over the variable's", ""))
            .with(leaders.bars("Ratio", "ratio", ratio -> ratio))
            .withNote(
                "A response proportional to a variable gives 1, and one that goes with its square"
                    + " about 2, however little the variable scatters."),
        table.build());
  }
}
