package org.leeway.views.longterm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

/** The return value, the annual probability, and the law of the annual maximum. */
@Component
public final class LawView implements ResultView {
  /** The chart goes on this far below the rarest probability that is asked for. */
  private static final double MARGIN = 1e-3;

  @Override
  public String label() {
    return "Annual maximum";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.SEQUENTIAL, Shown.NEURAL);
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    return data.has("curve") ? List.of(figures(data), curve(data)) : List.of();
  }

  private static KeyFigures figures(Data data) {
    Shown response = Shown.response(data);
    KeyFigures figures = KeyFigures.of("Long-term extreme of " + response.name());
    if (data.has("return_value")) {
      figures =
          figures
              .with(Shown.returnValueLabel(data), response.text(data.number("return_value")))
              .with("Its " + Shown.INTERVAL, response.interval(data, "return_value"));
    }
    if (data.has("pf")) {
      figures =
          figures
              .with("Annual failure probability", NumberText.probability(data.number("pf")))
              .with(
                  "Its " + Shown.INTERVAL,
                  NumberText.probability(data.number("pf_5"))
                      + " to "
                      + NumberText.probability(data.number("pf_95")))
              .with("Annual reliability index", NumberText.index(data.number("beta")));
    } else if (data.has("pf_upper")) {
      figures =
          figures.with(
              "Annual failure probability",
              "below " + NumberText.probability(data.number("pf_upper")));
    }
    List<String> regimes =
        data.object("origin").objects("regimes").stream()
            .map(regime -> regime.text("name"))
            .toList();
    return figures
        .with("States counted", String.join(" and ", regimes))
        .with("Runs", String.valueOf(data.count("calls")));
  }

  private static Chart curve(Data data) {
    Shown response = Shown.response(data);
    Data curve = data.object("curve");
    double[] annual = curve.numbers("annual");
    double chance = 1 / data.number("return_years");
    double lowest = MARGIN * (data.has("pf") ? Math.min(chance, data.number("pf")) : chance);
    int[] shown =
        IntStream.range(0, annual.length - 1)
            .filter(k -> annual[k + 1] < 0.999 * annual[0] && annual[Math.max(0, k - 1)] > lowest)
            .toArray();
    Function<String, double[]> part =
        key -> Arrays.stream(shown).mapToDouble(k -> curve.numbers(key)[k]).toArray();
    Chart chart =
        Chart.of(
                "Law of the annual maximum",
                response.axis(),
                Axis.logarithmic("Annual probability of exceedance", "").between(lowest, 1.5))
            .with(
                Series.line("Median", response.values(part.apply("levels")), part.apply("annual"))
                    .withBand(
                        Shown.INTERVAL, part.apply("annual_lower"), part.apply("annual_upper")))
            .withNote(
                "The interval holds what the runs leave open. It takes the site, the simulator and the family of the short-term law as right.");
    return data.has("return_value")
        ? chart.withMarkAtX(
            Shown.returnValueLabel(data), response.unit().fromSi(data.number("return_value")))
        : chart;
  }
}
