package org.leeway.ports;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.leeway.reliability.Checkpoint;
import org.leeway.reliability.Histogram;
import org.leeway.reliability.SamplingResult;
import org.leeway.step.Figure;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** Starts the result of a step that counts failures among samples. */
public final class SamplingResults {
  private SamplingResults() {}

  /** The common keys, with the convergence history and the histogram of g. */
  public static StepResult.Builder of(String method, FailureEvent event, SamplingResult sampled) {
    List<Checkpoint> rounds = sampled.history();
    Data history =
        Data.builder()
            .put("samples", column(rounds, Checkpoint::samples))
            .put("pf", column(rounds, round -> round.estimate().pf().orElse(Double.NaN)))
            .put("lower", column(rounds, round -> round.estimate().lower()))
            .put("upper", column(rounds, round -> round.estimate().upper()))
            .build();
    return EstimateResults.of("org.leeway.sampling", method, event, sampled)
        .figures(Figure.of("cov", "CoV of the probability"))
        .data(
            Data.builder()
                .put("samples", sampled.calls())
                .put("failures", sampled.failures())
                .put("history", history)
                .put("histogram", sampled.histogram().map(g -> bins(g, event)).orElse(Data.EMPTY))
                .build());
  }

  private static double[] column(List<Checkpoint> rounds, ToDoubleFunction<Checkpoint> value) {
    return rounds.stream().mapToDouble(value).toArray();
  }

  private static Data bins(Histogram histogram, FailureEvent event) {
    return Data.builder()
        .put("edges", histogram.edges())
        .put("counts", Arrays.stream(histogram.counts()).asDoubleStream().toArray())
        .put("below", histogram.below())
        .put("above", histogram.above())
        .put("unit", event.unit().symbol())
        .build();
  }
}
