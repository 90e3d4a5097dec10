package org.leeway.longterm;

import java.util.function.DoubleUnaryOperator;
import org.leeway.probability.Distribution;
import org.leeway.probability.StandardNormal;
import org.leeway.probability.Support;

/**
 * The annual maximum as a distribution, F = exp(-rate). Below the level that half of the loaded
 * states exceed, it goes on as a Gumbel law, so that a year with no loaded state leaves no atom.
 */
final class AnnualLaw implements Distribution {
  private static final int MOMENT_NODES = 321;
  private static final double MOMENT_REACH = 8;
  private static final double DIFFERENCE = 1e-5;

  private final Curve curve;
  private final double states;
  private final double join;
  private final double rateAtJoin;
  private final double scale;

  AnnualLaw(Curve curve, double states) {
    this.curve = curve;
    this.states = states;
    double half = Math.exp(curve.logs()[0]) / 2;
    join = curve.levelAt(half);
    rateAtJoin = -states * Math.log1p(-half);
    scale = curve.levelAt(half / Math.E) - join;
  }

  private double rate(double x) {
    return x < join
        ? rateAtJoin * Math.exp((join - x) / scale)
        : -states * Math.log1p(-Math.exp(curve.logAt(x)));
  }

  private double levelOf(double rate) {
    return rate > rateAtJoin
        ? join - scale * Math.log(rate / rateAtJoin)
        : curve.levelAt(-Math.expm1(-rate / states));
  }

  @Override
  public double logDensity(double x) {
    double step = DIFFERENCE * scale;
    double rate = rate(x);
    return Double.isInfinite(rate)
        ? Double.NEGATIVE_INFINITY
        : Math.log((rate(x - step) - rate(x + step)) / (2 * step)) - rate;
  }

  @Override
  public double cdf(double x) {
    return Math.exp(-rate(x));
  }

  @Override
  public double survival(double x) {
    return -Math.expm1(-rate(x));
  }

  @Override
  public double quantile(double p) {
    return levelOf(-Math.log(p));
  }

  @Override
  public double inverseSurvival(double p) {
    return levelOf(-Math.log1p(-p));
  }

  @Override
  public double mean() {
    return expectation(x -> x);
  }

  @Override
  public double sd() {
    double mean = mean();
    return Math.sqrt(expectation(x -> (x - mean) * (x - mean)));
  }

  @Override
  public Support support() {
    return Support.ALL;
  }

  private double expectation(DoubleUnaryOperator function) {
    double step = 2 * MOMENT_REACH / (MOMENT_NODES - 1);
    double sum = 0;
    for (int i = 0; i < MOMENT_NODES; i++) {
      double u = i * step - MOMENT_REACH;
      sum += step * StandardNormal.density(u) * function.applyAsDouble(fromStandardNormal(u));
    }
    return sum;
  }
}
