package org.leeway.steps.fitting.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.leeway.fitting.RunningMoments;
import org.leeway.fitting.Sample;
import org.leeway.step.data.Data;

/** What the samples of a propagation say: moments, quantiles, and how they settled. */
final class Response {
  private static final int FIRST_CHECKPOINT = 100;
  private static final double CHECKPOINT_RATIO = 1.3;

  private final RunningMoments moments = new RunningMoments();
  private final Map<String, DoubleStream.Builder> history = new LinkedHashMap<>();
  private final Sample sample;

  Response(double[] values) {
    double checkpoint = FIRST_CHECKPOINT;
    for (int count = 1; count <= values.length; count++) {
      moments.add(values[count - 1]);
      if (count >= checkpoint || count == values.length) {
        checkpoint = count * CHECKPOINT_RATIO;
        Data now = figures(count);
        now.keys()
            .forEach(
                key ->
                    history
                        .computeIfAbsent(key, any -> DoubleStream.builder())
                        .add(now.number(key)));
      }
    }
    sample = Sample.of(values);
  }

  RunningMoments moments() {
    return moments;
  }

  Data toData(List<Double> fractiles) {
    Data.Builder settling = Data.builder();
    history.forEach((key, values) -> settling.put(key, values.build().toArray()));
    return Data.builder()
        .putAll(figures(sample.size()))
        .put("skewness", moments.skewness())
        .put("kurtosis", moments.kurtosis())
        .put("min", sample.min())
        .put("max", sample.max())
        .put("relative_error", moments.relativeError())
        .putObjects("quantiles", fractiles.stream().map(this::quantile).toList())
        .put("history", settling.build())
        .put("sample", Descriptions.sample(sample))
        .build();
  }

  private Data figures(long count) {
    return Data.builder()
        .put("samples", count)
        .put("mean", moments.mean())
        .put("mean_error", moments.meanError())
        .put("sd", moments.sd())
        .put("sd_error", moments.sdError())
        .put("root_mean_square", moments.rootMeanSquare())
        .build();
  }

  /** The count of values below a quantile is binomial, so two ranks bound it whatever the law. */
  private Data quantile(double p) {
    int n = sample.size();
    BinomialDistribution below = BinomialDistribution.of(n, p);
    int low = below.inverseCumulativeProbability(0.025) - 1;
    int high = below.inverseCumulativeProbability(0.975);
    return Data.builder()
        .put("fractile", p)
        .put("value", n * Math.min(p, 1 - p) < 1 ? Double.NaN : sample.quantile(p))
        .put("lower", low < 0 ? Double.NaN : sample.value(low))
        .put("upper", high >= n ? Double.NaN : sample.value(high))
        .build();
  }
}
