package org.leeway.views.fitting.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** How the moments of a propagated formula settled as the samples grew. */
@Component
public final class SettlingView implements ResultView {
  @Override
  public String label() {
    return "Convergence";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.PROPAGATION);
  }

  @Override
  public int rank() {
    return 50;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Shown shown = Shown.of(result);
    return List.of(
        chart(shown, "mean", "Mean"),
        chart(shown, "sd", "SD"),
        chart(shown, "root_mean_square", "Root mean square"));
  }

  private static Chart chart(Shown shown, String key, String label) {
    Data history = shown.data().object("history");
    double[] values = shown.values(history, key);
    Series series = Series.markedLine(label, history.numbers("samples"), values);
    if (history.has(key + "_error")) {
      double[] errors = shown.values(history, key + "_error");
      series =
          series.withBand(
              "95 % interval",
              IntStream.range(0, values.length).mapToDouble(i -> values[i] - errors[i]).toArray(),
              IntStream.range(0, values.length).mapToDouble(i -> values[i] + errors[i]).toArray());
    }
    return Chart.of(
            "Convergence of the " + label.toLowerCase(Locale.ROOT),
            Axis.logarithmic("Samples", ""),
            Axis.linear(label + " of " + shown.name(), shown.unit().symbol()))
        .with(series);
  }
}
