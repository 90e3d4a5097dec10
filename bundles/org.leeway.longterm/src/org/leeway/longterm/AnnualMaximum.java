package org.leeway.longterm;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leeway.probability.Distribution;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.Interval;

/**
 * The law of the largest response in a year of independent states, with draws of what it may be
 * given the runs. With p(y) the probability that one state exceeds y, a year of N states does so
 * with 1 - (1 - p)^N. Immutable.
 */
public final class AnnualMaximum {
  /** The annual probability down to which the law is integrated; beyond, it is extended. */
  public static final double SMALLEST = 1e-24;

  private final double statesPerYear;
  private final Curve central;
  private final List<Curve> draws;

  private AnnualMaximum(double statesPerYear, Curve central, List<Curve> draws) {
    this.statesPerYear = statesPerYear;
    this.central = central;
    this.draws = draws;
  }

  /**
   * A tabulated law.
   *
   * @param levels two or more, rising
   * @param logs ln p at each level
   * @param draws equally likely versions of {@code logs}; there may be none
   */
  public static AnnualMaximum of(
      double statesPerYear, double[] levels, double[] logs, List<double[]> draws) {
    double[] knots = levels.clone();
    if (knots.length < 2
        || logs.length != knots.length
        || draws.stream().anyMatch(draw -> draw.length != knots.length)
        || IntStream.range(1, knots.length).anyMatch(k -> !(knots[k] > knots[k - 1]))) {
      throw new IllegalArgumentException("Two or more rising levels need one value each");
    }
    return new AnnualMaximum(
        statesPerYear,
        new Curve(knots, logs.clone()),
        draws.stream().map(draw -> new Curve(knots, draw.clone())).toList());
  }

  /** N. */
  public double statesPerYear() {
    return statesPerYear;
  }

  /** The levels at which it is tabulated. */
  public double[] levels() {
    return central.levels().clone();
  }

  /** ln p at each of the levels. */
  public double[] logs() {
    return central.logs().clone();
  }

  /** The draws of {@link #logs}. */
  public List<double[]> draws() {
    return draws.stream().map(draw -> draw.logs().clone()).toList();
  }

  /** The law of the response times a positive factor. */
  public AnnualMaximum scaled(double factor) {
    return of(
        statesPerYear, Arrays.stream(levels()).map(y -> factor * y).toArray(), logs(), draws());
  }

  /** The probability that a year's maximum exceeds a level. */
  public double exceedance(double level) {
    return exceedance(central, level);
  }

  /** The probability that one state's maximum exceeds a level. */
  public Band stateExceedance(double level) {
    return band(curve -> Math.exp(curve.logAt(level)), Band.TAIL);
  }

  /** The level that one state's maximum exceeds with this probability. */
  public Band stateLevel(double probability) {
    return band(curve -> curve.levelAt(probability), Band.TAIL);
  }

  /** The level that a year exceeds with this probability; NaN if loaded states are rarer. */
  public double level(double annualProbability) {
    return central.levelAt(perState(annualProbability));
  }

  /** The level that a year exceeds with the probability 1 / years. */
  public Band returnValue(double years) {
    return stateLevel(perState(1 / years));
  }

  /** The annual probability of failure. The resistance persists, so its mean is taken last. */
  public double failureProbability(Resistance resistance) {
    return failureProbability(central, resistance);
  }

  /** The annual probability of failure with its 90 % interval. */
  public Band failureBand(Resistance resistance) {
    return band(curve -> failureProbability(curve, resistance), Band.TAIL);
  }

  /**
   * The annual probability of failure with its 95 % interval, as every solver gives it. Below
   * {@link #SMALLEST} it is only a bound.
   */
  public Estimate failure(Resistance resistance) {
    Band band = band(curve -> failureProbability(curve, resistance), Band.TAIL / 2);
    return band.value() < SMALLEST
        ? Estimate.atMost(Math.max(SMALLEST, band.upper()))
        : Estimate.of(band.value(), new Interval(band.lower(), band.upper()));
  }

  /** The central law as that of a random variable, for a limit state. */
  public Distribution law() {
    return new AnnualLaw(central, statesPerYear);
  }

  Curve central() {
    return central;
  }

  /** The central law alone, with ln p raised by these amounts. */
  AnnualMaximum shifted(double[] amounts) {
    double[] logs = central.logs();
    return of(
        statesPerYear,
        levels(),
        Numbers.tabulate(
            logs.length, k -> Math.max(Curve.FLOOR, Math.min(0, logs[k] + amounts[k]))),
        List.of());
  }

  double perState(double annualProbability) {
    return -Math.expm1(Math.log1p(-annualProbability) / statesPerYear);
  }

  private Band band(ToDoubleFunction<Curve> figure, double tail) {
    double value = figure.applyAsDouble(central);
    return draws.isEmpty()
        ? new Band(value, value, value)
        : Band.around(value, draws.stream().mapToDouble(figure).toArray(), tail);
  }

  private double exceedance(Curve curve, double level) {
    return -Math.expm1(statesPerYear * Math.log1p(-Math.exp(curve.logAt(level))));
  }

  private double failureProbability(Curve curve, Resistance resistance) {
    return Math.min(1, resistance.expectation(value -> exceedance(curve, value)));
  }
}
