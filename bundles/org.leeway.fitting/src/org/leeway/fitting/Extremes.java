package org.leeway.fitting;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Maximum-likelihood estimates of the extreme-value laws. Once its end point is fixed, each is a
 * Gumbel law of a logarithm, so one solver serves all, and the third parameter is a search along
 * one line.
 */
final class Extremes {
  private record Gumbel(double location, double scale, double meanLogDensity) {}

  private static final double STRIDE = 0.5;

  /** An end point nearer to the data than exp(-this) of their range has run into them. */
  private static final double FARTHEST = 22;

  private Extremes() {}

  static NamedLaw gumbel(Sample sample) {
    Gumbel fit = fit(sample.values, sample.weights);
    return NamedLaw.of("gumbel", "location scale", fit.location, fit.scale);
  }

  static NamedLaw weibull(Sample sample) {
    Estimators.requirePositive(sample);
    Gumbel fit = weibullFrom(sample, sample.min());
    return NamedLaw.of(
        "weibull", "shape scale", 1 / fit.scale, sample.min() * Math.exp(-fit.location));
  }

  static NamedLaw shiftedWeibull(Sample sample) {
    Estimators.requirePositive(sample);
    double min = sample.min();
    // The gap between the location and the smallest value is min * exp(-t).
    double last = Math.max(2, FARTHEST + Math.log(min / (sample.max() - min)));
    double t = peak(at -> weibullFrom(sample, min * Math.exp(-at)).meanLogDensity, 0, last, true);
    double gap = min * Math.exp(-t);
    Gumbel fit = weibullFrom(sample, gap);
    return NamedLaw.of(
        "weibull", "shape scale location", 1 / fit.scale, gap * Math.exp(-fit.location), min - gap);
  }

  static NamedLaw gev(Sample sample) {
    double t =
        peak(at -> gevFrom(sample, Math.expm1(at)).meanLogDensity, -FARTHEST, FARTHEST, false);
    double bend = Math.expm1(t);
    Gumbel fit = gevFrom(sample, bend);
    double range = sample.max() - sample.min();
    double location = bend == 0 ? fit.location : Math.expm1(bend * fit.location) / bend;
    return NamedLaw.of(
        "gev",
        "location scale shape",
        sample.min() + range * location,
        range * fit.scale * Math.exp(bend * fit.location),
        bend * fit.scale);
  }

  /** With the location this far below the smallest value, -ln((x - location) / gap) is Gumbel. */
  private static Gumbel weibullFrom(Sample sample, double gap) {
    double[] y = new double[sample.size()];
    Arrays.setAll(y, i -> -Math.log1p((sample.values[i] - sample.min()) / gap));
    Gumbel fit = fit(y, sample.weights);
    double jacobian = mean(y, sample.weights) - Math.log(gap);
    return new Gumbel(fit.location, fit.scale, fit.meanLogDensity + jacobian);
  }

  /** With z from 0 to 1 over the data, ln(1 + bend z) / bend is Gumbel; smooth through bend 0. */
  private static Gumbel gevFrom(Sample sample, double bend) {
    double range = sample.max() - sample.min();
    double[] y = new double[sample.size()];
    for (int i = 0; i < y.length; i++) {
      double z = (sample.values[i] - sample.min()) / range;
      y[i] = bend == 0 ? z : Math.log1p(bend * z) / bend;
    }
    Gumbel fit = fit(y, sample.weights);
    return new Gumbel(fit.location, fit.scale, fit.meanLogDensity - bend * mean(y, sample.weights));
  }

  /**
   * Walks uphill from 0 to the first peak. The likelihood also grows without bound as an end point
   * meets a value, and that is no estimate.
   */
  private static double peak(
      DoubleUnaryOperator height, double first, double last, boolean firstIsAllowed) {
    double at = 0;
    double start = height.applyAsDouble(0);
    double best = start;
    for (double stride : new double[] {STRIDE, -STRIDE}) {
      while (at + stride >= first && at + stride <= last) {
        double next = height.applyAsDouble(at + stride);
        if (!(next > best)) {
          break;
        }
        best = next;
        at += stride;
      }
      if (at != 0) {
        break;
      }
    }
    if (at + STRIDE > last || at - STRIDE < first && !firstIsAllowed) {
      throw new FitException(
          "Its likelihood has no maximum: it keeps growing as the law's end nears the data.");
    }
    // From 1, since the optimiser's relative tolerance should not vanish at 0.
    double from = at - 1;
    double found =
        from
            + new BrentOptimizer(1e-7, 1e-12)
                .optimize(
                    new MaxEval(200),
                    new UnivariateObjectiveFunction(t -> height.applyAsDouble(from + t)),
                    GoalType.MAXIMIZE,
                    new SearchInterval(Math.max(first, at - STRIDE) - from, 1 + STRIDE, 1))
                .getPoint();
    return firstIsAllowed && found < first + 1e-6 ? first : found;
  }

  /** Solves scale = mean - (the mean tilted by exp(-y / scale)), by Newton's steps in a bracket. */
  private static Gumbel fit(double[] y, double[] weights) {
    double least = Math.min(y[0], y[y.length - 1]);
    double excess = 0;
    double squares = 0;
    for (int i = 0; i < y.length; i++) {
      excess += weights[i] * (y[i] - least);
      squares += weights[i] * (y[i] - least) * (y[i] - least);
    }
    double low = 0;
    double high = excess;
    double scale = Math.min(0.99 * excess, 0.78 * Math.sqrt(Math.abs(squares - excess * excess)));
    for (int step = 0; step < 200; step++) {
      double total = 0;
      double first = 0;
      double second = 0;
      for (int i = 0; i < y.length; i++) {
        double z = (y[i] - least) / scale;
        double tilted = weights[i] * Math.exp(-z);
        total += tilted;
        first += tilted * z;
        second += tilted * z * z;
      }
      first /= total;
      double miss = scale * (1 + first) - excess;
      double change = miss / (1 + second / total - first * first);
      if (Math.abs(change) <= 1e-10 * scale) {
        double logTotal = Math.log(total);
        return new Gumbel(
            least - scale * logTotal, scale, -Math.log(scale) - excess / scale - logTotal - 1);
      }
      low = miss < 0 ? scale : low;
      high = miss < 0 ? high : scale;
      scale = scale - change > low && scale - change <= high ? scale - change : (low + high) / 2;
    }
    throw Estimators.notConverged();
  }

  private static double mean(double[] y, double[] weights) {
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      sum += weights[i] * y[i];
    }
    return sum;
  }
}
