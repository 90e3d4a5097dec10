package org.leeway.site.internal.fit;

import java.util.Arrays;
import org.leeway.site.SiteNames;
import org.leeway.site.internal.Figures;
import org.leeway.site.internal.Minimum;
import org.leeway.units.Unit;

/**
 * How an argument of a law varies with a positive parent x: it rises as a + b x^c or falls as a + b
 * exp(-c x). Both keep their sign however far they are extrapolated.
 */
record Trend(boolean rises, double a, double b, double c) {
  private static final double LEAST_POWER = 0.1;

  /**
   * As shares of the least estimate: where a rising argument starts, and a falling one ends, at
   * least.
   */
  private static final double LEAST_START = 0.1;

  private static final double LEAST_END = 0.5;

  /** The better form for a positive argument, by the weighted squares of its relative misses. */
  static Trend positive(double[] x, double[] y, double[] weights, double mostPower) {
    double[] w = new double[x.length];
    Arrays.setAll(w, k -> weights[k] / (y[k] * y[k]));
    return best(x, y, w, Arrays.stream(y).min().orElseThrow(), mostPower);
  }

  /** The better form for an argument of either sign. */
  static Trend signed(double[] x, double[] y, double[] weights) {
    return best(x, y, weights, Double.NEGATIVE_INFINITY, 1);
  }

  private static Trend best(double[] x, double[] y, double[] w, double least, double mostPower) {
    double reach = x[x.length - 1];
    Trend rising = fit(true, x, y, w, LEAST_START * least, LEAST_POWER, mostPower);
    Trend falling = fit(false, x, y, w, LEAST_END * least, 0.3 / reach, 6 / reach);
    return rising.line(x, y, w, LEAST_START * least).error()
            <= falling.line(x, y, w, LEAST_END * least).error()
        ? rising
        : falling;
  }

  private static Trend fit(
      boolean rises, double[] x, double[] y, double[] w, double lowest, double from, double to) {
    double c =
        Math.exp(
            Minimum.of(
                log -> new Trend(rises, 0, 1, Math.exp(log)).line(x, y, w, lowest).error(),
                Math.log(from),
                Math.log(to),
                12));
    Line line = new Trend(rises, 0, 1, c).line(x, y, w, lowest);
    return new Trend(rises, line.a(), line.b(), c);
  }

  private Line line(double[] x, double[] y, double[] w, double lowest) {
    return Line.fit(
        Arrays.stream(x).map(this::shape).toArray(), y, w, lowest, Double.POSITIVE_INFINITY);
  }

  private double shape(double x) {
    return rises ? Math.pow(x, c) : Math.exp(-c * x);
  }

  double at(double x) {
    return a + b * shape(x);
  }

  /** The formula of the parent of this name, for an argument in an SI unit. */
  String formula(String parent, Unit unit) {
    String symbol = SiteNames.unit(parent).symbol();
    String x = parent + " / 1 [" + symbol + "]";
    String term =
        rises ? "(" + x + ")^" + Figures.text(c) : "exp(-" + Figures.text(c) + " * " + x + ")";
    String sum = Figures.text(a) + " + " + Figures.text(b) + " * " + term;
    return unit.equals(Unit.ONE) ? sum : "(" + sum + ") * 1 [" + unit.symbol() + "]";
  }
}
