package org.leeway.views.rare.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** What the automatic method did, and why. */
@Component
public final class StagesView implements ResultView {

  @Override
  public String label() {
    return "What was done, and why";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.rare");
  }

  @Override
  public int rank() {
    return 15;
  }

  @Override
  public List<Section> sections(StepResult result) {
    List<Data> stages = result.data().objects("stages");
    if (stages.isEmpty()) {
      return List.of();
    }
    Table.Builder table =
        Table.builder("Calls and estimates by stage", "Stage", "Calls", "Pf", "95 % from", "to");
    List<String> account = new ArrayList<>();
    for (Data stage : stages) {
      account.add(account.size() + 1 + ". " + stage.text("name") + ": " + stage.text("finding"));
      if (stage.count("calls") > 0) {
        table.row(
            Cell.text(account.size() + ". " + stage.text("name")),
            Cell.count(stage.count("calls")),
            probability(stage, "pf"),
            probability(stage, "pf_lower"),
            probability(stage, "pf_upper"));
      }
    }
    return List.of(
        Paragraph.of(label(), String.join("\n", account)), table.build().withoutEmptyColumns());
  }

  private static Cell probability(Data stage, String key) {
    return stage.has(key) ? Cell.probability(stage.number(key)) : Cell.EMPTY;
  }
}
