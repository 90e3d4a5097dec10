package org.leeway.longterm;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Chooses the levels at which the long-term law is tabulated, by walking down its tail. */
final class Tabulation {
  /** The fall of ln p from one level to the next, near the start and far out. */
  private static final double FIRST_FALL = 0.5;

  private static final double LAST_FALL = 2.5;
  private static final double START = 0.995;
  private static final int MAX_LEVELS = 120;
  private static final int MAX_SHORTENINGS = 12;

  private Tabulation() {}

  static AnnualMaximum of(Integrand integrand, double statesPerYear) {
    DoubleUnaryOperator total = integrand.total();
    double loaded = Numbers.sum(integrand.states().weight());
    double[] weights = integrand.states().weight();
    double scale = Math.exp(Numbers.median(integrand.parameters()[1], weights));
    double level = Numbers.median(integrand.parameters()[0], weights);
    double step = scale;
    for (int i = 0; i < MAX_LEVELS && total.applyAsDouble(level) < START * loaded; i++) {
      level -= step;
      step *= 1.5;
    }
    step /= 3;
    double end = Math.log(AnnualMaximum.SMALLEST / statesPerYear);
    DoubleStream.Builder levels = DoubleStream.builder();
    DoubleStream.Builder logs = DoubleStream.builder();
    double first = Curve.log(total.applyAsDouble(level));
    double log = first;
    levels.add(level);
    logs.add(log);
    for (int count = 1; count < MAX_LEVELS && (count < 3 || log > end); count++) {
      double wanted = Math.min(LAST_FALL, FIRST_FALL + (first - log) / 30);
      double next = Curve.log(total.applyAsDouble(level + step));
      for (int i = 0; i < MAX_SHORTENINGS && log - next > 1.6 * wanted; i++) {
        step /= 2;
        next = Curve.log(total.applyAsDouble(level + step));
      }
      if (!(level + step > level)) {
        break;
      }
      level += step;
      step *= Math.min(2, wanted / Math.max(log - next, Double.MIN_NORMAL));
      log = next;
      levels.add(level);
      logs.add(log);
    }
    return AnnualMaximum.of(
        statesPerYear, levels.build().toArray(), logs.build().toArray(), List.of());
  }
}
