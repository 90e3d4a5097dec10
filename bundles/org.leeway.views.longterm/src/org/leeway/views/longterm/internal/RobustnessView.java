package org.leeway.views.longterm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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

/** How the answer spreads over refits of the site's record. */
@Component
public final class RobustnessView implements ResultView {
  @Override
  public String label() {
    return "Robustness";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.robustness");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    if (!data.has("replicates")) {
      return List.of();
    }
    Shown response = Shown.response(data);
    boolean fails = data.has("pf_median");
    KeyFigures figures =
        KeyFigures.of(
            "Over "
                + data.count("replicates")
                + " refits of "
                + NumberText.of(data.number("record_years"), 3)
                + " years of record");
    if (fails) {
      figures =
          figures
              .with("Median annual probability", NumberText.probability(data.number("pf_median")))
              .with(
                  "Its " + Shown.INTERVAL,
                  NumberText.probability(data.number("pf_5"))
                      + " to "
                      + NumberText.probability(data.number("pf_95")));
    }
    double[] effective = data.numbers("effective_states");
    figures =
        figures
            .with(
                "Median " + Shown.returnValueLabel(data),
                response.text(data.number("return_value")))
            .with("Its " + Shown.INTERVAL, response.interval(data, "return_value"))
            .with("Replicates with degenerate weights", String.valueOf(data.count("degenerate")));
    Axis axis = fails ? Axis.logarithmic("Annual failure probability", "") : response.axis();
    double[] values =
        fails ? data.numbers("probabilities") : response.values(data.numbers("return_values"));
    double fitted =
        fails
            ? data.number("fitted_pf")
            : response.unit().fromSi(data.number("fitted_return_value"));
    double[] rising = Arrays.stream(values).sorted().toArray();
    Chart spread =
        Chart.of(
                "Spread over the refits",
                axis,
                Axis.linear("Share of the refits below", "%").between(0, 100))
            .with(
                Series.line(
                    "Refits",
                    rising,
                    IntStream.range(0, rising.length)
                        .mapToDouble(k -> 100 * (k + 0.5) / rising.length)
                        .toArray()));
    return List.of(
        figures,
        axis.canShow(fitted) ? spread.withMarkAtX("The record itself", fitted) : spread,
        Chart.of("Soundness of the weights", axis, Axis.logarithmic("Effective states", ""))
            .with(Series.points("Refits", values, effective))
            .withMarkAtY("Degenerate below", data.number("least_effective")));
  }
}
