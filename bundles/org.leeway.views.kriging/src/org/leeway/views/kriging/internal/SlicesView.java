package org.leeway.views.kriging.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A surrogate and its interval along the inputs that move it most. */
@Component
public final class SlicesView implements ResultView {
  private static final int MOST_CHARTS = 4;

  @Override
  public String label() {
    return "Slices";
  }

  @Override
  public Set<String> resultTypes() {
    return SurrogateView.TYPES;
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Shown response = Shown.response(result.data());
    return result.data().objects("inputs").stream()
        .filter(input -> input.number("max") > input.number("min"))
        .sorted(Comparator.comparingDouble(SlicesView::swing).reversed())
        .limit(MOST_CHARTS)
        .<Section>map(input -> chart(Shown.input(input), input.object("slice"), response))
        .toList();
  }

  private static double swing(Data input) {
    var values = DoubleStream.of(input.object("slice").numbers("value")).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  private static Chart chart(Shown input, Data slice, Shown response) {
    return Chart.of(response.name() + " along " + input.name(), input.axis(""), response.axis(""))
        .with(
            Series.line("Surrogate", input.values(slice, "x"), response.values(slice, "value"))
                .withBand(
                    "95 % interval",
                    response.values(slice, "lower"), response.values(slice, "upper")))
        .withNote("Any other inputs are at the means of their training values.");
  }
}
