package org.leeway.site.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/** A weighted mixture of continuous laws. */
final class Mixture extends ScoreLaw {
  private static final double FAR = 40;

  private final List<Distribution> laws;
  private final double[] weights;

  private Mixture(List<Distribution> laws, double[] weights) {
    this.laws = laws;
    double total = Arrays.stream(weights).sum();
    this.weights = Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  /** Only the ratios of the weights count. */
  static Distribution of(List<Distribution> laws, double[] weights) {
    return laws.size() == 1 ? laws.get(0) : new Mixture(laws, weights);
  }

  @Override
  public double cdf(double x) {
    return sum(law -> law.cdf(x));
  }

  @Override
  public double survival(double x) {
    return sum(law -> law.survival(x));
  }

  @Override
  public double logDensity(double x) {
    return Math.log(sum(law -> law.density(x)));
  }

  @Override
  public double toStandardNormal(double x) {
    double below = cdf(x);
    return below <= 0.5
        ? StandardNormal.quantile(below)
        : StandardNormal.inverseSurvival(survival(x));
  }

  /** The root lies between the least and the greatest of the parts' own values. */
  @Override
  public double fromStandardNormal(double u) {
    DoubleSummaryStatistics range =
        laws.stream().mapToDouble(law -> law.fromStandardNormal(u)).summaryStatistics();
    DoubleUnaryOperator miss =
        x -> {
          double score =
              u <= 0
                  ? StandardNormal.quantile(Math.min(1, cdf(x)))
                  : StandardNormal.inverseSurvival(Math.min(1, survival(x)));
          return Math.max(-FAR, Math.min(FAR, score)) - u;
        };
    if (!(miss.applyAsDouble(range.getMin()) < 0)) {
      return range.getMin();
    }
    return range.getMax() - range.getMin() > 1e-12 * Math.abs(range.getMax())
            && miss.applyAsDouble(range.getMax()) > 0
        ? new BrentSolver(1e-10, 1e-14, 1e-9)
            .solve(500, miss::applyAsDouble, range.getMin(), range.getMax())
        : range.getMax();
  }

  @Override
  public Support support() {
    return new Support(
        laws.stream().mapToDouble(law -> law.support().lower()).min().orElseThrow(),
        laws.stream().mapToDouble(law -> law.support().upper()).max().orElseThrow());
  }

  private double sum(ToDoubleFunction<Distribution> term) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * term.applyAsDouble(laws.get(k));
    }
    return sum;
  }
}
