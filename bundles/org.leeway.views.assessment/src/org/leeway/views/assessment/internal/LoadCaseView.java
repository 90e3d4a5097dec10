package org.leeway.views.assessment.internal;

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
import org.osgi.service.component.annotations.Component;

/** What each load case adds to a combined failure probability. */
@Component
public final class LoadCaseView implements ResultView {

  @Override
  public String label() {
    return "Load cases";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.combination");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {

    List<Data> cases = result.data().objects("cases");
    if (cases.isEmpty()) {
      return List.of();
    }
    Table.Builder table =
        Table.builder(label(), "Load case", "Weight", "Pf in the case", "Weight x Pf", "Share (%)");
    for (Data each : cases) {
      table.row(
          Cell.text(each.text("name")),
          Cell.number(each.number("weight")),
          Cell.probability(each.number("pf")),
          Cell.probability(each.number("weight") * each.number("pf")),
          Cell.number(percent(each), NumberText.of(percent(each), 3)));
    }
    Chart shares =
        Chart.of(
                "Shares of the load cases",
                Axis.categories(
                    "Load case", cases.stream().map(each -> each.text("name")).toList()),
                Axis.linear("Share of the failure probability", "%"))
            .with(
                Series.bars("Share", cases.stream().mapToDouble(LoadCaseView::percent).toArray()));
    return List.of(shares, table.build());
  }

  private static double percent(Data loadCase) {
    return 100 * loadCase.number("share");
  }
}
