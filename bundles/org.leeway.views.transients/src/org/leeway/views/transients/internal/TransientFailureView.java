package org.leeway.views.transients.internal;

import java.util.ArrayList;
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
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Where a transient failure probability comes from, and how it settled. */
@Component
public final class TransientFailureView implements ResultView {
  @Override
  public String label() {
    return "Cases";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.transient-failure");
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Table.Builder cases =
        Table.builder(
                label(),
                "Sector",
                "Grid loss",
                "Weight",
                "Pf, given the case",
                "95 % from",
                "95 % to",
                "Share of the total (%)")
            .note(
                "The weights add up to the share of the time in operation. A case that adds little gets few runs, so its own figure is rough and often too low.");
    data.objects("cases")
        .forEach(
            each ->
                cases.row(
                    Cell.text(each.text("sector")),
                    Cell.text(each.flag("grid_loss") ? "yes" : "no"),
                    Cell.probability(each.number("weight")),
                    Cell.probability(each.number("pf")),
                    Cell.probability(each.number("pf_lower")),
                    Cell.probability(each.number("pf_upper")),
                    Cell.number(
                        100 * each.number("share"), NumberText.of(100 * each.number("share"), 3))));
    Data history = data.object("history");
    Chart chart =
        Chart.of("Learning", Axis.whole("Runs"), Axis.logarithmic("Failure probability", ""))
            .with(
                Series.markedLine("From the runs", history.numbers("runs"), history.numbers("pf"))
                    .withBand("95 % interval", history.numbers("lower"), history.numbers("upper")))
            .with(
                Series.line(
                    "From the surrogates alone",
                    history.numbers("runs"),
                    history.numbers("surrogate")))
            .withNote(
                "The surrogates only choose the runs. Their own figure has no check, and can lie to either side.");
    return List.of(cases.build(), typical(data.objects("typical")), chart);
  }

  private static Table typical(List<Data> means) {
    Table.Builder table =
        Table.builder("Mean values in failure", "Variable", "No grid loss", "Grid loss");
    for (String name : means.stream().map(each -> each.text("name")).distinct().toList()) {
      List<Data> own = means.stream().filter(each -> each.text("name").equals(name)).toList();
      Unit unit = Unit.parse(own.get(0).text("unit"));
      List<Cell> row =
          new ArrayList<>(
              List.of(Cell.text(Table.heading(name, unit.symbol())), Cell.EMPTY, Cell.EMPTY));
      own.forEach(
          each ->
              row.set(
                  each.flag("grid_loss") ? 2 : 1,
                  Cell.number(
                      unit.fromSi(each.number("mean")),
                      NumberText.of(unit.fromSi(each.number("mean")), 3))));
      table.row(row);
    }
    return table.build().withoutEmptyColumns();
  }
}
