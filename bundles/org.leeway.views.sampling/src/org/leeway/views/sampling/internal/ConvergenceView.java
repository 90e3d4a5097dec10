package org.leeway.views.sampling.internal;

import java.util.Arrays;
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

/** How the estimate and its interval settled as the samples grew. */
@Component
public final class ConvergenceView implements ResultView {

  @Override
  public String label() {
    return "Convergence";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.sampling");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {

    Data history = result.data().object("history");
    double[] samples = history.numbers("samples");
    if (samples.length == 0) {
      return List.of();
    }
    double[] estimates = history.numbers("pf");
    boolean gaps = Arrays.stream(estimates).anyMatch(Double::isNaN);
    return List.of(
        Chart.of(
                label(),
                Axis.logarithmic("Samples", ""),
                Axis.logarithmic("Failure probability", ""))
            .with(
                Series.markedLine("Estimate", samples, estimates)
                    .withBand("95 % interval", history.numbers("lower"), history.numbers("upper")))
            .withNote(gaps ? "There is no estimate until a sample has failed." : ""));
  }
}
