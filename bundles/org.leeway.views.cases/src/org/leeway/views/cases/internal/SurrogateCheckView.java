package org.leeway.views.cases.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The three probabilities of a surrogate check, side by side. */
@Component
public final class SurrogateCheckView implements ResultView {
  @Override
  public String label() {
    return "Check";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.surrogate-check");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    double simulated = data.number("pf_simulated");
    Table.Builder table =
        Table.builder(
                "Failure probability at " + data.count("points") + " points",
                "Load effect",
                "Pf",
                Table.heading("Difference", "%"),
                Table.heading("Its standard error", "%"))
            .row(Cell.text("As simulated"), Cell.probability(simulated), Cell.EMPTY, Cell.EMPTY);
    for (String kind : List.of("with", "without")) {
      double pf = data.number("pf_" + kind + "_error");
      table.row(
          Cell.text("Surrogate, " + kind + " its error"),
          Cell.probability(pf),
          percent(pf / simulated - 1),
          percent(data.number("pf_" + kind + "_error_difference_error") / simulated));
    }
    return List.of(
        table
            .note(
                "The simulated value has a standard error of "
                    + NumberText.probability(data.number("pf_simulated_error"))
                    + ". It serves this comparison, and is no estimate for the structure.")
            .build());
  }

  private static Cell percent(double share) {
    return Cell.number(100 * share, NumberText.of(100 * share, 3));
  }
}
