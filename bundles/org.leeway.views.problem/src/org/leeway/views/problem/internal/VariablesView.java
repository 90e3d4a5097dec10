package org.leeway.views.problem.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The random variables as they were used, with the values of all parameters put in. */
@Component
public final class VariablesView implements ResultView {

  @Override
  public String label() {
    return "Variables";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.variables");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {

    Table.Builder variables =
        Table.builder(
            label(),
            "Name",
            "Mean",
            "SD",
            "Unit",
            "CoV",
            "Characteristic",
            "Fractile",
            "Distribution");
    for (Data variable : result.data().objects("variables")) {
      Unit unit = Unit.parse(variable.text("unit"));
      double cov = variable.number("sd") / Math.abs(variable.number("mean"));
      variables.row(
          Cell.text(variable.text("name")),
          Cell.number(unit.fromSi(variable.number("mean"))),
          Cell.number(unit.fromSi(variable.number("sd"))),
          Cell.text(unit.symbol()),
          Cell.index(Double.isFinite(cov) ? cov : Double.NaN),
          Cell.number(unit.fromSi(variable.number("characteristic"))),
          Cell.number(variable.number("fractile")),
          Cell.text(variable.text("distribution")));
    }
    Table.Builder correlations = Table.builder("Correlations", "First", "Second", "Coefficient");
    for (Data pair : result.data().objects("correlations")) {
      correlations.row(
          Cell.text(pair.text("first")),
          Cell.text(pair.text("second")),
          Cell.number(pair.number("coefficient")));
    }
    return Stream.<Table>of(variables.build().withoutEmptyColumns(), correlations.build())
        .filter(table -> !table.rows().isEmpty())
        .map(Section.class::cast)
        .toList();
  }
}
