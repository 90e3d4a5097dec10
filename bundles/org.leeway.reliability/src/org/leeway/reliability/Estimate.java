package org.leeway.reliability;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.leeway.probability.StandardNormal;

/** What is known of a failure probability: a value, a value with an interval, or only a bound. */
public final class Estimate {
  private final OptionalDouble pf;
  private final Optional<Interval> interval;

  private Estimate(OptionalDouble pf, Optional<Interval> interval) {
    this.pf = pf;
    this.interval = interval;
  }

  /** Returns a probability without sampling error, such as that of FORM. */
  public static Estimate of(double pf) {
    return new Estimate(OptionalDouble.of(requireProbability(pf)), Optional.empty());
  }

  /** Returns a probability with the interval that holds it. */
  public static Estimate of(double pf, Interval interval) {
    if (!interval.contains(pf)) {
      throw new IllegalArgumentException("The probability " + pf + " lies outside its interval.");
    }
    return new Estimate(OptionalDouble.of(pf), Optional.of(interval));
  }

  /** Returns a probability of which only an upper bound is known. */
  public static Estimate atMost(double bound) {
    return new Estimate(OptionalDouble.empty(), Optional.of(new Interval(0, bound)));
  }

  static double requireProbability(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("A probability must be from 0 to 1, not " + p + ".");
    }
    return p;
  }

  /** Returns the probability, or nothing if only a bound is known. */
  public OptionalDouble pf() {
    return pf;
  }

  /** Returns the index -&Phi;<sup>-1</sup>(pf), or nothing if pf is unknown, 0 or 1. */
  public OptionalDouble beta() {
    double beta = StandardNormal.inverseSurvival(pf.orElse(0));
    return Double.isFinite(beta) ? OptionalDouble.of(beta) : OptionalDouble.empty();
  }

  /** Returns the interval, if the probability was sampled. For a bound it starts at 0. */
  public Optional<Interval> interval() {
    return interval;
  }

  /** Returns the lower limit, or the probability itself if there is no interval. */
  public double lower() {
    return interval.isPresent() ? interval.get().lower() : pf.getAsDouble();
  }

  /** Returns the upper limit, or the probability itself if there is no interval. */
  public double upper() {
    return interval.isPresent() ? interval.get().upper() : pf.getAsDouble();
  }

  Estimate map(DoubleUnaryOperator increasing) {
    return new Estimate(
        pf.isPresent() ? OptionalDouble.of(increasing.applyAsDouble(pf.getAsDouble())) : pf,
        interval.map(
            limits ->
                new Interval(
                    increasing.applyAsDouble(limits.lower()),
                    increasing.applyAsDouble(limits.upper()))));
  }
}
