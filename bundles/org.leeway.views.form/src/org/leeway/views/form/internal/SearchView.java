package org.leeway.views.form.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** How the search for the design point went, whether or not it converged. */
@Component
public final class SearchView implements ResultView {

  @Override
  public String label() {
    return "Convergence";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.form", "org.leeway.sorm");
  }

  @Override
  public int rank() {
    return 60;
  }

  @Override
  public List<Section> sections(StepResult result) {

    Data history = result.data().object("history");
    double[] beta = history.numbers("beta");
    if (beta.length == 0) {
      return List.of();
    }
    if (beta.length <= 2 && result.data().has("pf")) {
      return List.of(
          Paragraph.of(label(), "The search reached the design point in one step at most."));
    }
    double[] iterations = IntStream.range(0, beta.length).asDoubleStream().toArray();
    Axis along = Axis.whole("Iteration");
    return List.of(
        Chart.of("Convergence of β", along, Axis.linear("Distance from the origin β", ""))
            .with(Series.markedLine("β", iterations, beta)),
        Chart.of(
                "Convergence of the search",
                along,
                Axis.logarithmic("Distance in standard normal space", ""))
            .with(
                Series.markedLine(
                    "From the limit state", iterations, history.numbers("off_limit_state")))
            .with(
                Series.markedLine(
                    "From the normal through the origin",
                    iterations,
                    history.numbers("off_normal")))
            .withNote(
                "Both distances vanish at the design point. One that is exactly 0 leaves a gap."));
  }
}
