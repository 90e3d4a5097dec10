package org.leeway.fitting;

import java.util.Optional;
import org.apache.commons.numbers.gamma.Digamma;
import org.leeway.fitting.Knowledge.Fact;
import org.leeway.probability.Distribution;

/**
 * The law of greatest entropy among those that agree with what is known, and so the one that
 * assumes least besides (Nispel, Ekwaro-Osire, Dias and Cunha, 2021, section 2.3.1). Immutable.
 */
public final class MaximumEntropy {
  private final Distribution distribution;
  private final Optional<NamedLaw> named;

  private MaximumEntropy(Distribution distribution, Optional<NamedLaw> named) {
    this.distribution = distribution;
    this.named = named;
  }

  /**
   * Finds the law.
   *
   * @throws FitException if the facts contradict each other, or leave the entropy no maximum
   */
  public static MaximumEntropy of(Knowledge known) {
    known.check();
    Optional<NamedLaw> named = closedForm(known);
    if (named.isPresent()) {
      return new MaximumEntropy(named.get().distribution(), named);
    }
    if (known.logarithms() != Knowledge.FiniteLogarithms.NONE) {
      return new MaximumEntropy(new EntropyDual(withLogMoments(known)).solve(), Optional.empty());
    }
    EntropyDual dual = new EntropyDual(known);
    Distribution law = dual.solve();
    return new MaximumEntropy(law, truncatedForm(known, dual));
  }

  /** The law. */
  public Distribution distribution() {
    return distribution;
  }

  /** The same law by family and arguments, if it belongs to one of Leeway's families. */
  public Optional<NamedLaw> named() {
    return named;
  }

  private static Optional<NamedLaw> closedForm(Knowledge known) {
    Stretch support = known.support();
    double lower = support.lower();
    double upper = support.upper();
    double mean = known.get(Fact.MEAN);
    double sd = known.get(Fact.SD);
    double geometric = known.get(Fact.GEOMETRIC_MEAN);
    boolean bounded = support.hasLower() && support.hasUpper();
    boolean positive = lower == 0 && !support.hasUpper();
    boolean halfLine = support.hasLower() && !support.hasUpper();
    if (known.logarithms() != Knowledge.FiniteLogarithms.NONE) {
      String family = known.logarithms() == Knowledge.FiniteLogarithms.MEAN ? "gamma" : "lognormal";
      if (bounded) {
        return law("beta", "mean sd min max", mean, sd, lower, upper);
      }
      return positive ? law(family, "mean sd", mean, sd) : Optional.empty();
    }
    boolean centred = known.isJust(Fact.MEAN) && isNear(mean - lower, upper - mean);
    if (bounded && (known.isJust() || centred)) {
      return law("uniform", "min max", lower, upper);
    }
    boolean twoMoments = known.isJust(Fact.MEAN, Fact.SD);
    if (halfLine && (known.isJust(Fact.MEAN) || twoMoments && isNear(sd, mean - lower))) {
      return law("exponential", "mean location", mean, lower);
    }
    if (twoMoments && !support.hasLower() && !support.hasUpper()) {
      return law("normal", "mean sd", mean, sd);
    }
    if (positive && known.isJust(Fact.MEAN, Fact.GEOMETRIC_MEAN)) {
      double shape = Estimators.gammaShape(Math.log(mean / geometric));
      return law("gamma", "shape scale", shape, mean / shape);
    }
    if (positive && known.isJust(Fact.GEOMETRIC_MEAN, Fact.LOG_SD)) {
      return law("lognormal", "median sigma", geometric, known.get(Fact.LOG_SD));
    }
    if (bounded && known.isJust(Fact.GEOMETRIC_MEAN, Fact.UPPER_GEOMETRIC_MEAN)) {
      double[] shapes =
          Estimators.betaShapes(
              Math.log(geometric / (upper - lower)),
              Math.log(known.get(Fact.UPPER_GEOMETRIC_MEAN) / (upper - lower)));
      return law("beta", "alpha beta min max", shapes[0], shapes[1], lower, upper);
    }
    return Optional.empty();
  }

  /** The log-moments of the gamma or lognormal law that starts at a bound other than 0. */
  private static Knowledge withLogMoments(Knowledge known) {
    Fact bound = known.has(Fact.LOWER) ? Fact.LOWER : Fact.UPPER;
    double distance = Math.abs(known.get(Fact.MEAN) - known.get(bound));
    double shape = Math.pow(distance / known.get(Fact.SD), 2);
    Knowledge start = Knowledge.NONE.with(bound, known.get(bound));
    if (known.logarithms() == Knowledge.FiniteLogarithms.VARIANCE) {
      return start
          .with(Fact.GEOMETRIC_MEAN, distance / Math.sqrt(1 + 1 / shape))
          .with(Fact.LOG_SD, Math.sqrt(Math.log1p(1 / shape)));
    }
    return start
        .with(Fact.MEAN, known.get(Fact.MEAN))
        .with(
            bound == Fact.LOWER ? Fact.GEOMETRIC_MEAN : Fact.UPPER_GEOMETRIC_MEAN,
            distance / shape * Math.exp(Digamma.value(shape)));
  }

  /** The truncated normal or exponential law, where the multipliers make one. */
  private static Optional<NamedLaw> truncatedForm(Knowledge known, EntropyDual dual) {
    double lower = known.support().lower();
    double upper = known.support().upper();
    if (known.isJust(Fact.MEAN) && dual.coefficient(0) < 0) {
      double mean = lower - dual.scale() / dual.coefficient(0);
      return law("exponential", "mean location upper", mean, lower, upper);
    }
    if (known.isJust(Fact.MEAN, Fact.SD) && dual.coefficient(1) < 0) {
      double variance = -0.5 / dual.coefficient(1);
      double shift = variance * dual.coefficient(0);
      // A bell whose peak lies far outside the bounds keeps too little between them.
      if (Math.abs(shift) < 20 * Math.sqrt(variance)) {
        double mean = known.get(Fact.MEAN) + dual.scale() * shift;
        return law(
            "normal",
            "mean sd lower upper",
            mean,
            dual.scale() * Math.sqrt(variance),
            lower,
            upper);
      }
    }
    return Optional.empty();
  }

  private static boolean isNear(double first, double second) {
    return Math.abs(first - second) <= 1e-9 * first;
  }

  private static Optional<NamedLaw> law(String family, String names, double... values) {
    return Optional.of(NamedLaw.of(family, names, values));
  }
}
