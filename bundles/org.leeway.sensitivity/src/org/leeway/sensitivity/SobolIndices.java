package org.leeway.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Sobol indices by factor, in the order of {@link Response#factors}. Immutable. */
public final class SobolIndices {
  /** Scatter below this share of the mean is rounding. */
  private static final double ROUNDING = 1e-13;

  private static final double SETTLED_VARIANCE = 0.1;

  private final PickFreezeSums all;
  private final List<PickFreezeSums> withoutOne = new ArrayList<>();
  private final List<Uncertain> first;
  private final List<Uncertain> total;

  SobolIndices(List<PickFreezeSums> replicates, int factors) {
    all = replicates.stream().reduce(PickFreezeSums::plus).orElseThrow();
    for (int leftOut = 0; leftOut < replicates.size(); leftOut++) {
      List<PickFreezeSums> rest = new ArrayList<>(replicates);
      rest.remove(leftOut);
      withoutOne.add(rest.stream().reduce(PickFreezeSums::plus).orElseThrow());
    }
    first = IntStream.range(0, factors).mapToObj(i -> index(sums -> sums.first(i))).toList();
    total = IntStream.range(0, factors).mapToObj(i -> index(sums -> sums.total(i))).toList();
  }

  private Uncertain index(ToDoubleFunction<PickFreezeSums> estimator) {
    return jackknife(hasVariance() ? estimator : sums -> Double.NaN);
  }

  private Uncertain jackknife(ToDoubleFunction<PickFreezeSums> estimator) {
    double[] values = withoutOne.stream().mapToDouble(estimator).toArray();
    double error = Math.sqrt(StatUtils.populationVariance(values) * (values.length - 1));
    return Uncertain.of(estimator.applyAsDouble(all), error, values.length);
  }

  /** Whether the response varies beyond rounding, and finitely. If not, the indices are NaN. */
  public boolean hasVariance() {
    double sd = Math.sqrt(all.variance());
    return sd > ROUNDING * Math.abs(all.mean()) && Double.isFinite(sd);
  }

  /** Whether the variance is known to 10 %. With heavy tails it is not, and intervals may miss. */
  public boolean isVarianceSettled() {
    return variance().halfWidth() <= SETTLED_VARIANCE * all.variance();
  }

  /** The share of the variance that a factor explains alone. */
  public Uncertain first(int factor) {
    return first.get(factor).within(0, 1);
  }

  /** The share of the variance in which a factor has a part. */
  public Uncertain total(int factor) {
    return total.get(factor).within(0, 1);
  }

  /** The largest half-width of any index's interval, before it is cut to lie from 0 to 1. */
  public double error() {
    return Stream.concat(first.stream(), total.stream())
        .mapToDouble(Uncertain::halfWidth)
        .max()
        .orElse(Double.NaN);
  }

  /** The mean of the response. */
  public Uncertain mean() {
    return jackknife(PickFreezeSums::mean);
  }

  /** The variance of the response. */
  public Uncertain variance() {
    return jackknife(PickFreezeSums::variance);
  }

  /** The number of points in each of the two samples. */
  public long samples() {
    return all.points();
  }

  /** The number of model calls. */
  public long calls() {
    return all.points() * (first.size() + 2);
  }
}
