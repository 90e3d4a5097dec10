package org.leeway.fitting;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What is known of a variable, for {@link MaximumEntropy}. Immutable. */
public final class Knowledge {
  /** A number that may be known. More may be added. */
  public enum Fact {
    /** No value lies below it. */
    LOWER,
    /** No value lies above it. */
    UPPER,
    MEAN,
    /** Needs the mean. */
    SD,
    /** Needs the sd. */
    SKEWNESS,
    /** Not the excess, so 3 for a normal law. Needs the sd. */
    KURTOSIS,
    /** exp E[ln(X - lower)]. */
    GEOMETRIC_MEAN,
    /** The standard deviation of ln(X - lower). Needs the geometric mean. */
    LOG_SD,
    /** exp E[ln(upper - X)]. */
    UPPER_GEOMETRIC_MEAN
  }

  /** Log-moments whose values are unknown, but which physics says are finite. */
  public enum FiniteLogarithms {
    NONE,
    /** The mean logarithm of the distance from each bound. */
    MEAN,
    /** The mean and the variance of the logarithm of the distance from the one bound. */
    VARIANCE
  }

  /** Nothing is known. */
  public static final Knowledge NONE =
      new Knowledge(new EnumMap<>(Fact.class), FiniteLogarithms.NONE);

  private final EnumMap<Fact, Double> facts;
  private final FiniteLogarithms logarithms;

  private Knowledge(EnumMap<Fact, Double> facts, FiniteLogarithms logarithms) {
    this.facts = facts;
    this.logarithms = logarithms;
  }

  /**
   * The same with one more fact, in SI.
   *
   * @throws FitException if the value is not finite
   */
  public Knowledge with(Fact fact, double value) {
    if (!Double.isFinite(value)) {
      throw new FitException("The " + label(fact) + " must be a finite number.");
    }
    EnumMap<Fact, Double> more = new EnumMap<>(facts);
    more.put(fact, value);
    return new Knowledge(more, logarithms);
  }

  /** The same, where these log-moments choose the family, and the mean and sd its member. */
  public Knowledge with(FiniteLogarithms finite) {
    return new Knowledge(facts, finite);
  }

  FiniteLogarithms logarithms() {
    return logarithms;
  }

  boolean has(Fact fact) {
    return facts.containsKey(fact);
  }

  /** Whether these are the facts other than bounds. */
  boolean isJust(Fact... moments) {
    Set<Fact> known = new HashSet<>(facts.keySet());
    known.removeAll(Set.of(Fact.LOWER, Fact.UPPER));
    return known.equals(Set.of(moments));
  }

  /** NaN if it is unknown, so that any comparison is false. */
  double get(Fact fact) {
    return facts.getOrDefault(fact, Double.NaN);
  }

  Stretch support() {
    return new Stretch(
        facts.getOrDefault(Fact.LOWER, Double.NEGATIVE_INFINITY),
        facts.getOrDefault(Fact.UPPER, Double.POSITIVE_INFINITY));
  }

  /**
   * Makes the checks that need no search.
   *
   * @throws FitException if a fact lacks another, or plainly no law can have them all
   */
  public void check() {
    needs(Fact.SD, Fact.MEAN);
    needs(Fact.SKEWNESS, Fact.SD);
    needs(Fact.KURTOSIS, Fact.SD);
    needs(Fact.GEOMETRIC_MEAN, Fact.LOWER);
    needs(Fact.LOG_SD, Fact.GEOMETRIC_MEAN);
    needs(Fact.UPPER_GEOMETRIC_MEAN, Fact.UPPER);
    for (Fact fact :
        List.of(Fact.SD, Fact.GEOMETRIC_MEAN, Fact.LOG_SD, Fact.UPPER_GEOMETRIC_MEAN)) {
      refuseIf(get(fact) <= 0, "The " + label(fact) + " must be above 0.");
    }
    double width = get(Fact.UPPER) - get(Fact.LOWER);
    double above = get(Fact.MEAN) - get(Fact.LOWER);
    double below = get(Fact.UPPER) - get(Fact.MEAN);
    double low = get(Fact.GEOMETRIC_MEAN);
    double high = get(Fact.UPPER_GEOMETRIC_MEAN);
    double skewness = has(Fact.SKEWNESS) ? get(Fact.SKEWNESS) : 0;
    refuseIf(width <= 0, "The upper bound must lie above the lower.");
    refuseIf(above <= 0 || below <= 0, "The mean must lie between the bounds.");
    refuseIf(
        get(Fact.SD) * get(Fact.SD) >= above * below,
        "No law between these bounds has so large an sd: its square must be below (mean - lower)(upper - mean).");
    refuseIf(
        get(Fact.KURTOSIS) <= 1 + skewness * skewness,
        "The kurtosis must exceed 1 plus the square of the skewness. It is 3 for a normal law.");
    refuseIf(
        low >= above || high >= below || low >= width || high >= width || low + high >= width,
        "A geometric mean is a distance from a bound, and must be less than the mean's distance.");
    refuseIf(
        logarithms != FiniteLogarithms.NONE
            && !(isJust(Fact.MEAN, Fact.SD) && (has(Fact.LOWER) || has(Fact.UPPER))),
        "With finite logarithms, give a bound, the mean and the sd, and no other moment.");
    refuseIf(
        logarithms == FiniteLogarithms.VARIANCE && has(Fact.UPPER),
        "A finite variance of the logarithm goes with a lower bound alone. Remove the upper.");
  }

  private void needs(Fact fact, Fact other) {
    refuseIf(
        has(fact) && !has(other), "The " + label(fact) + " needs the " + label(other) + " too.");
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new FitException(message);
    }
  }

  private static String label(Fact fact) {
    String words = fact.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return fact == Fact.LOWER || fact == Fact.UPPER ? words + " bound" : words;
  }
}
