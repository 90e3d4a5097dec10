package org.leeway.views.simulation.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** What a load source simulates, and the columns that a campaign's table may have. */
@Component
public final class LoadSourceView implements ResultView {
  @Override
  public String label() {
    return "Conditions";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.load-source");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Table.Builder table =
        Table.builder(label(), "Column", "Meaning", "Where no column gives it")
            .note("A table's column or a variable of one of these names sets it for each run.");
    for (Data condition : data.objects("conditions")) {
      double value = condition.number("default");
      String otherwise =
          Double.isNaN(value)
              ? condition.flag("required") ? "it is needed" : "from the models or the deck"
              : NumberText.of(value, Unit.parse(condition.text("unit")));
      table.row(
          Cell.text(condition.text("name")),
          Cell.text(condition.text("description")),
          Cell.text(otherwise));
    }
    return List.of(
        KeyFigures.of("")
            .with("Simulator", data.text("simulator"))
            .with("Duration", NumberText.of(data.number("duration")) + " s")
            .with("Start-up, dropped", NumberText.of(data.number("start_up")) + " s"),
        table.build());
  }
}
