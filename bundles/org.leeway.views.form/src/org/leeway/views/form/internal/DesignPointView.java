package org.leeway.views.form.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The most likely failure, and the partial factors that it implies. */
@Component
public final class DesignPointView implements ResultView {

  @Override
  public String label() {
    return "Design point";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.form", "org.leeway.sorm");
  }

  @Override
  public int rank() {
    return 40;
  }

  @Override
  public List<Section> sections(StepResult result) {

    List<Data> variables = result.data().objects("variables");
    if (variables.isEmpty()) {
      return List.of();
    }
    Table.Builder table =
        Table.builder(
                label(),
                "Variable",
                "Design value",
                "Unit",
                "Characteristic",
                "Partial factor",
                "α",
                "u",
                "Importance (%)")
            .note(
                "α is positive for a load and negative for a resistance. A load's partial factor is its design value"
                    + " over its characteristic value, and a resistance's is the inverse. Only a variable with a characteristic fractile has one.");
    for (Data variable : variables) {
      Unit unit = Unit.parse(variable.text("unit"));
      double importance = ImportanceView.percent(variable);
      table.row(
          Cell.text(variable.text("name")),
          Cell.number(unit.fromSi(variable.number("x"))),
          Cell.text(unit.symbol()),
          Cell.number(unit.fromSi(variable.number("characteristic"))),
          Cell.index(variable.number("partial_factor")),
          Cell.index(variable.number("alpha")),
          Cell.index(variable.number("u")),
          Cell.number(importance, NumberText.of(importance, 3)));
    }
    return List.of(table.build().withoutEmptyColumns());
  }
}
