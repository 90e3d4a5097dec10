package org.leeway.views.problem.internal;

import java.util.List;
import java.util.Set;
import org.leeway.ports.EstimateResults;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The formula of a limit state, with its terms. */
@Component
public final class LimitStateView implements ResultView {

  @Override
  public String label() {
    return "Limit state";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.limit-state");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {

    Data data = result.data();
    StringBuilder formulas = new StringBuilder("g = " + data.text("formula"));
    for (Data term : data.objects("terms")) {
      formulas.append('\n').append(term.text("name")).append(" = ").append(term.text("formula"));
    }
    String unit =
        data.text("unit").isEmpty() ? "" : " Results show g in " + data.text("unit") + ".";
    return List.of(
        Paragraph.ofCode("", formulas.toString()),
        Paragraph.of(
            "",
            "The structure fails where g ≤ 0. The reference period is "
                + EstimateResults.periodText(data.number("reference_period"))
                + "."
                + unit));
  }
}
