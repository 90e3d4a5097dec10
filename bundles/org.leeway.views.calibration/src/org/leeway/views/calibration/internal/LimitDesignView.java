package org.leeway.views.calibration.internal;

import java.util.List;
import java.util.Set;
import org.leeway.ports.EstimateResults;
import org.leeway.presentation.Cell;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** A case's design, its formulas, and the values that its design equation took. */
@Component
public final class LimitDesignView implements ResultView {
  @Override
  public String label() {
    return "Design to the limit";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.design-to-limit");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    if (!data.has("design")) {
      return List.of();
    }
    StringBuilder formulas = new StringBuilder();
    formulas.append("G = " + data.text("equation") + "\ng = " + data.text("formula"));
    for (Data term : data.objects("terms")) {
      formulas.append("\n" + term.text("name") + " = " + term.text("formula"));
    }
    Table.Builder values =
        Table.builder("Values in the design equation", "Variable", "Value", "Unit", "Taken at");
    for (Data variable : data.objects("characteristic_values")) {
      values.row(
          Cell.text(variable.text("name")),
          Cell.number(Unit.parse(variable.text("unit")).fromSi(variable.number("value"))),
          Cell.text(variable.text("unit")),
          Cell.text(
              variable.has("fractile")
                  ? "the " + NumberText.of(100 * variable.number("fractile")) + " % fractile"
                  : "the mean"));
    }
    String design = NumberText.of(data.number("design"), Unit.parse(data.text("unit")));
    return List.of(
        KeyFigures.of("")
            .with("Least " + data.text("variable") + " with G >= 0", design)
            .with(
                "Reference period of g",
                EstimateResults.periodText(data.number("reference_period"))),
        Paragraph.ofCode("Design equation and limit state", formulas.toString()),
        values.build());
  }
}
