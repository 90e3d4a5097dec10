package org.leeway.steps.fitting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.fitting.Sample;
import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;
import org.leeway.step.Figure;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** Laws and samples as the data of a result. */
final class Descriptions {
  static final List<Double> FRACTILES = List.of(0.001, 0.01, 0.05, 0.5, 0.95, 0.98, 0.99, 0.999);

  private static final int CURVE_POINTS = 300;
  private static final int PLOTTED_POINTS = 150;
  private static final int MOST_BINS = 60;

  private Descriptions() {}

  static Figure[] figures(Unit unit) {
    return new Figure[] {
      new Figure("mean", "Mean", unit.symbol(), false), new Figure("sd", "SD", unit.symbol(), false)
    };
  }

  static Data law(Distribution law) {
    double[] x = evenly(law.quantile(0.0005), law.inverseSurvival(0.0005), CURVE_POINTS);
    return Data.builder()
        .put("mean", law.mean())
        .put("sd", law.sd())
        .put("lower", law.support().lower())
        .put("upper", law.support().upper())
        .putObjects(
            "quantiles",
            FRACTILES.stream()
                .map(p -> Data.builder().put("fractile", p).put("value", law.quantile(p)).build())
                .toList())
        .put(
            "curve",
            Data.builder()
                .put("x", x)
                .put("density", Arrays.stream(x).map(law::density).toArray())
                .build())
        .build();
  }

  /** The size, a histogram, and the points of the probability plots. */
  static Data sample(Sample sample) {
    int[] ranks = plotted(sample);
    return Data.builder()
        .put("size", sample.size())
        .put("effective_size", sample.effectiveSize())
        .put("histogram", histogram(sample))
        .put("x", Arrays.stream(ranks).mapToDouble(sample::value).toArray())
        .put("fractiles", Arrays.stream(ranks).mapToDouble(sample::position).toArray())
        .build();
  }

  /** A law's quantiles at the fractiles of the sample's plotted points. */
  static double[] plot(Sample sample, Distribution law) {
    return Arrays.stream(plotted(sample))
        .mapToDouble(sample::position)
        .map(law::quantile)
        .toArray();
  }

  /**
   * All ranks of a small sample; of a large one, ranks even in normal space, for the tails' sake.
   */
  private static int[] plotted(Sample sample) {
    int n = sample.size();
    if (n <= PLOTTED_POINTS) {
      return IntStream.range(0, n).toArray();
    }
    double reach = StandardNormal.inverseSurvival(0.5 / n);
    return Arrays.stream(evenly(-reach, reach, PLOTTED_POINTS))
        .mapToInt(u -> (int) (n * StandardNormal.cdf(u)))
        .distinct()
        .toArray();
  }

  private static Data histogram(Sample sample) {
    double from = sample.quantile(0.0005);
    double to = sample.quantile(0.9995);
    int bins = (int) Math.min(MOST_BINS, Math.ceil(2 * Math.cbrt(sample.effectiveSize())));
    double[] edges = to > from ? evenly(from, to, bins + 1) : new double[0];
    double[] density = new double[Math.max(0, edges.length - 1)];
    for (int bin = 0; bin < density.length; bin++) {
      double before = sample.cdf(bin == 0 ? Math.nextDown(from) : edges[bin]);
      density[bin] = (sample.cdf(edges[bin + 1]) - before) * bins / (to - from);
    }
    return Data.builder().put("edges", edges).put("density", density).build();
  }

  private static double[] evenly(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
        .toArray();
  }
}
