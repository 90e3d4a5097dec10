package org.leeway.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.leeway.probability.RandomVariable;
import org.leeway.rare.RareResult;
import org.leeway.reliability.Estimate;
import org.leeway.step.Figure;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** Starts the result of a step round one of the rare-event methods. */
public final class RareResults {
  /** The result type. */
  public static final String TYPE = "org.leeway.rare";

  private static final int MAX_REGIONS = 20;

  private RareResults() {}

  /** The common keys, with the history, levels, regions and stages. */
  public static StepResult.Builder of(FailureEvent event, RareResult solved) {
    return EstimateResults.of(TYPE, solved.method(), event, solved)
        .figures(Figure.of("cov", "CoV of the probability"))
        .data(
            Data.builder()
                .put("cov", solved.cov().orElse(Double.NaN))
                .put("seed", solved.seed())
                .put("samples", solved.samples())
                .put("confirmed_by", solved.confirmedBy())
                .putObjects("stages", solved.stages().stream().map(RareResults::stage).toList())
                .put("regions", regions(event, solved.regions()))
                .put("levels", levels(event, solved.levels()))
                .put("history", history(solved.history()))
                .build());
  }

  private static Data stage(RareResult.Stage stage) {
    Optional<Estimate> estimate = stage.estimate();
    return Data.builder()
        .put("name", stage.name())
        .put("calls", stage.calls())
        .put("pf", estimate.isPresent() ? estimate.get().pf().orElse(Double.NaN) : Double.NaN)
        .put("pf_lower", estimate.isPresent() ? estimate.get().lower() : Double.NaN)
        .put("pf_upper", estimate.isPresent() ? estimate.get().upper() : Double.NaN)
        .put("finding", stage.finding())
        .build();
  }

  private static Data regions(FailureEvent event, List<RareResult.Region> all) {
    if (all.isEmpty()) {
      return Data.EMPTY;
    }
    List<RareResult.Region> largest = all.subList(0, Math.min(MAX_REGIONS, all.size()));
    List<double[]> centres = largest.stream().map(RareResult.Region::x).toList();
    List<Data> variables = new ArrayList<>();
    for (RandomVariable variable : event.problem().distribution().variables()) {
      int index = variables.size();
      variables.add(
          Data.builder()
              .put("name", variable.name())
              .put("unit", variable.unit().symbol())
              .put("x", column(centres, x -> x[index]))
              .build());
    }
    return Data.builder()
        .put("count", all.size())
        .put("share", column(largest, RareResult.Region::share))
        .put("distance", column(largest, RareResult.Region::distance))
        .putObjects("variables", variables)
        .build();
  }

  private static Data levels(FailureEvent event, List<RareResult.Level> levels) {
    return levels.isEmpty()
        ? Data.EMPTY
        : Data.builder()
            .put("threshold", column(levels, RareResult.Level::threshold))
            .put("probability", column(levels, RareResult.Level::probability))
            .put("unit", event.unit().symbol())
            .build();
  }

  private static Data history(List<RareResult.Snapshot> rounds) {
    return Data.builder()
        .put("calls", column(rounds, RareResult.Snapshot::calls))
        .put("pf", column(rounds, round -> round.estimate().pf().orElse(Double.NaN)))
        .put("lower", column(rounds, round -> round.estimate().lower()))
        .put("upper", column(rounds, round -> round.estimate().upper()))
        .build();
  }

  private static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }
}
