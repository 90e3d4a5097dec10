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
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The spread of the limit state over the samples. */
@Component
public final class HistogramView implements ResultView {

  @Override
  public String label() {
    return "Histogram of the limit state";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.sampling");
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {

    Data histogram = result.data().object("histogram");
    double[] counts = histogram.numbers("counts");
    if (counts.length == 0) {
      return List.of();
    }
    Unit unit = Unit.parse(histogram.text("unit"));
    double[] edges = Arrays.stream(histogram.numbers("edges")).map(unit::fromSi).toArray();
    long below = histogram.count("below");
    long above = histogram.count("above");
    long samples = (long) Arrays.stream(counts).sum() + below + above;
    String outliers =
        below + above == 0
            ? ""
            : " Beyond the bins lie " + below + " below and " + above + " above.";
    return List.of(
        Chart.of(
                label(),
                Axis.linear("Limit state g", unit.symbol()),
                Axis.logarithmic("Samples in the bin", "").between(0.5, Double.NaN))
            .with(Series.histogram("Samples", edges, counts))
            .withMarkAtX("Failure at g ≤ 0", 0)
            .withNote("Of the first " + samples + " samples." + outliers));
  }
}
