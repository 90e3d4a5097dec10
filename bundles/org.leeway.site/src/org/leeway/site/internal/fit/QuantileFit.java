package org.leeway.site.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leeway.probability.StandardNormal;
import org.leeway.site.ExponentiatedWeibull;
import org.leeway.site.internal.Minimum;

/**
 * Fits laws to positive values by least squares on their quantiles, with the weight x^power, so
 * that the storms count for more than the many calm hours (Haselsteiner and Thoben, 2020).
 */
final class QuantileFit {
  /** Neighbouring ranks within this much of a normal score are fitted as one. */
  private static final double GROUP_WIDTH = 0.05;

  private final double[] values;
  private final double[] weights;
  private final double[] fractiles;
  private final double least;

  /**
   * A fitted law.
   *
   * @param arguments SI values by the family's names
   * @param error the weighted root mean square miss of the quantiles
   */
  record Law(String family, Map<String, Double> arguments, double error) {
    double argument(String name) {
      return arguments.getOrDefault(name, Double.NaN);
    }
  }

  QuantileFit(double[] sample, int power) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    int n = sorted.length;
    least = sorted[0];
    List<double[]> groups = new ArrayList<>();
    for (int first = 0; first < n; ) {
      double end = StandardNormal.cdf(StandardNormal.quantile((first + 0.5) / n) + GROUP_WIDTH);
      int last = (int) Math.max(first, Math.min(n - 1, end * n - 0.5));
      double sum = 0;
      for (int k = first; k <= last; k++) {
        sum += sorted[k];
      }
      int count = last - first + 1;
      groups.add(
          new double[] {
            sum / count, count * Math.pow(sum / count, power), (first + last + 1) / (2.0 * n)
          });
      first = last + 1;
    }
    values = groups.stream().mapToDouble(group -> group[0]).toArray();
    weights = groups.stream().mapToDouble(group -> group[1]).toArray();
    fractiles = groups.stream().mapToDouble(group -> group[2]).toArray();
  }

  /**
   * With a location, it lies from 0 to just below the least value, so that every value can occur.
   */
  Law weibull(boolean located) {
    double[] logs = Arrays.stream(fractiles).map(p -> Math.log(-Math.log1p(-p))).toArray();
    double highest = located ? least * (1 - 1e-4) : 0;
    double slope = bestSlope(logs, highest);
    Line line = line(logs, slope, highest);
    Map<String, Double> arguments = arguments("shape", 1 / slope, "scale", line.b());
    if (line.a() > 0) {
      arguments.put("location", line.a());
    }
    return new Law("weibull", arguments, Math.sqrt(line.error()));
  }

  Law exponentiatedWeibull() {
    double exponent =
        Math.exp(
            Minimum.of(
                log -> {
                  double[] logs = reducedLogs(Math.exp(log));
                  return line(logs, bestSlope(logs, 0), 0).error();
                },
                Math.log(0.1),
                Math.log(300),
                6));
    double[] logs = reducedLogs(exponent);
    double slope = bestSlope(logs, 0);
    Line line = line(logs, slope, 0);
    Map<String, Double> arguments = arguments("shape", 1 / slope, "scale", line.b());
    arguments.put("exponent", exponent);
    return new Law(ExponentiatedWeibull.NAME, arguments, Math.sqrt(line.error()));
  }

  Law lognormal() {
    double[] scores = Arrays.stream(fractiles).map(StandardNormal::quantile).toArray();
    double sigma = bestSlope(scores, 0);
    Line line = line(scores, sigma, 0);
    return new Law(
        "lognormal", arguments("median", line.b(), "sigma", sigma), Math.sqrt(line.error()));
  }

  private static Map<String, Double> arguments(
      String first, double one, String second, double two) {
    Map<String, Double> arguments = new LinkedHashMap<>();
    arguments.put(first, one);
    arguments.put(second, two);
    return arguments;
  }

  private double[] reducedLogs(double exponent) {
    return Arrays.stream(fractiles)
        .map(p -> Math.log(ExponentiatedWeibull.reduced(Math.log(p), exponent)))
        .toArray();
  }

  /** Each of the laws has the quantiles a + b exp(slope r), for some r of the fractile. */
  private Line line(double[] r, double slope, double highest) {
    double[] t = new double[r.length];
    for (int k = 0; k < t.length; k++) {
      t[k] = Math.exp(slope * r[k]);
    }
    return Line.fit(t, values, weights, 0, highest);
  }

  private double bestSlope(double[] r, double highest) {
    return Math.exp(
        Minimum.of(log -> line(r, Math.exp(log), highest).error(), Math.log(0.01), Math.log(6), 8));
  }
}
