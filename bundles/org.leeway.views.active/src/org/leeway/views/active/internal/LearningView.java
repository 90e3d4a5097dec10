package org.leeway.views.active.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The surrogate, and how its probability and its criterion settled as the calls grew. */
@Component
public final class LearningView implements ResultView {
  private static final Axis CALLS = Axis.linear("Calls of the limit state", "");
  private static final Map<String, String> KERNELS =
      Map.of("gaussian", "Gaussian", "matern-5-2", "Matérn 5/2", "matern-3-2", "Matérn 3/2");

  /** An early bound may lie many decades off, and would flatten the rest of the chart. */
  private static final double SHOWN_FACTOR = 30;

  @Override
  public String label() {
    return "Learning";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.active");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Section> sections = new ArrayList<>();
    if (data.has("pf")) {
      sections.add(surrogate(data));
    }
    if (data.object("history").numbers("calls").length > 1) {
      sections.add(convergence(data));
      sections.add(criterion(data));
    }
    return sections;
  }

  private static KeyFigures surrogate(Data data) {
    String sampling = data.text("sampling").equals("importance") ? "importance" : "Monte Carlo";
    KeyFigures figures =
        KeyFigures.of("Surrogate")
            .with("Kernel", KERNELS.getOrDefault(data.text("kernel"), data.text("kernel")))
            .with("Deviations widened by", NumberText.of(data.number("inflation"), 2))
            .with("Samples (" + sampling + ")", String.valueOf(data.count("samples")))
            .with("Lost calls", String.valueOf(data.count("lost_calls")));
    return data.count("lost_calls") == 0
        ? figures
        : figures.with("Probability left unexplored", NumberText.of(data.number("unexplored"), 2));
  }

  private static Chart convergence(Data data) {
    Data history = data.object("history");
    double[] lower = history.numbers("lower");
    double[] upper = history.numbers("upper");
    Axis probability = Axis.logarithmic("Failure probability", "");
    if (data.has("pf")) {
      double pf = data.number("pf");
      double from = Math.max(pf / SHOWN_FACTOR, Arrays.stream(lower).min().orElse(0));
      double to = Math.min(pf * SHOWN_FACTOR, Arrays.stream(upper).max().orElse(1));
      probability = probability.between(from / 1.1, to * 1.1);
    }
    return Chart.of("Convergence", CALLS, probability)
        .with(
            Series.markedLine("Posterior mean", history.numbers("calls"), history.numbers("pf"))
                .withBand("95 % bounds", lower, upper))
        .withNote(
            "The bounds allow for the surrogate's error, its sampling and the lost calls,"
                + " but not for an island of failure that no call has come near.");
  }

  private static Chart criterion(Data data) {
    Data history = data.object("history");
    double[] values = history.numbers("criterion");
    boolean isU = data.text("criterion").equals("u");
    ShownColumn g = ShownColumn.limitState(data);
    String name =
        switch (data.text("criterion")) {
          case "u" -> "Least U";
          case "expected-feasibility" -> "Greatest expected feasibility";
          default -> "Integrated Bichon uncertainty";
        };
    return Chart.of("Criterion", CALLS, Axis.logarithmic(name, isU ? "" : g.symbol()))
        .with(Series.markedLine(name, history.numbers("calls"), isU ? values : g.shown(values)))
        .withNote("It chooses the calls. The bounds decide when to stop.");
  }
}
