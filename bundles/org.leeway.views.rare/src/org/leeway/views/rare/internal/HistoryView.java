package org.leeway.views.rare.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** How the estimate and its interval settled as the calls grew. */
@Component
public final class HistoryView implements ResultView {

  @Override
  public String label() {
    return "Convergence";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.rare");
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data history = result.data().object("history");
    double[] calls = history.numbers("calls");
    if (calls.length < 2) {
      return List.of();
    }
    return List.of(
        Chart.of(
                label(),
                Axis.linear("Calls of the limit state", ""),
                Axis.logarithmic("Failure probability", ""))
            .with(
                Series.markedLine("Estimate", calls, history.numbers("pf"))
                    .withBand("95 % interval", history.numbers("lower"), history.numbers("upper")))
            .withNote("The calls include those of searches and adaptation."));
  }
}
