package org.leeway.views.fitting.internal;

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

/** A sample against its laws, quantile by quantile and in each tail. */
@Component
public final class ProbabilityPlotsView implements ResultView {
  private static final int RIVALS = 3;

  @Override
  public String label() {
    return "Probability plots";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.FIT, Shown.KERNELS, Shown.PROPAGATION);
  }

  @Override
  public int rank() {
    return 40;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Shown shown = Shown.of(result);
    if (!result.data().has("plot")) {
      return List.of(tail(shown, true));
    }
    double[] observed = shown.values(result.data().object("sample"), "x");
    double[] ends = {observed[0], observed[observed.length - 1]};
    String unit = shown.unit().symbol();
    Chart quantiles =
        Chart.of(
                "Quantile plot",
                Axis.linear("Quantile of the " + result.data().text("family") + " law", unit),
                Axis.linear("Observed " + shown.name(), unit))
            .with(Series.points("Sample", shown.values(result.data(), "plot"), observed))
            .with(Series.line("Perfect fit", ends, ends))
            .withNote("Of a large sample, the tails' points and some of the others are shown.");
    return List.of(quantiles, tail(shown, true), tail(shown, false));
  }

  private static Chart tail(Shown shown, boolean upper) {
    Data data = shown.data();
    double[] chance =
        Arrays.stream(data.object("sample").numbers("fractiles"))
            .map(p -> upper ? 1 - p : p)
            .toArray();
    Chart chart =
        Chart.of(
                upper ? "Upper tail" : "Lower tail",
                shown.axis(),
                Axis.logarithmic(
                        upper ? "Probability of a larger value" : "Probability of a smaller value",
                        "")
                    .between(Double.NaN, 1))
            .with(Series.points("Sample", shown.values(data.object("sample"), "x"), chance));
    if (!data.has("fits")) {
      return data.has("plot")
          ? chart.with(Series.line(data.text("family"), shown.values(data, "plot"), chance))
          : chart;
    }
    chart =
        chart.with(
            Series.line(data.text("chosen") + " (used)", shown.values(data, "plot"), chance));
    List<Data> rivals =
        data.objects("fits").stream()
            .filter(fit -> !fit.text("family").equals(data.text("chosen")))
            .limit(RIVALS)
            .toList();
    for (Data rival : rivals) {
      chart = chart.with(Series.line(rival.text("family"), shown.values(rival, "plot"), chance));
    }
    return chart;
  }
}
