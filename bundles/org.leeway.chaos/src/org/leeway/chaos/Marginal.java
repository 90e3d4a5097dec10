package org.leeway.chaos;

import java.util.Arrays;
import org.leeway.probability.Distribution;

/** The law that one argument's polynomials are orthonormal for. Immutable. */
public final class Marginal {
  private final Measure measure;
  private final boolean triesLogarithm;

  private Marginal(Measure measure, boolean triesLogarithm) {
    this.measure = measure;
    this.triesLogarithm = triesLogarithm;
  }

  /** A law of any family. */
  public static Marginal of(Distribution law) {
    return new Marginal(Measure.of(law), false);
  }

  /** The law that gives each of these finite values the same weight. */
  public static Marginal ofSample(double[] values) {
    return new Marginal(Measure.ofSample(values.clone()), false);
  }

  /** The same law, for which a fit also tries polynomials of the logarithm, as suit a lognormal. */
  public Marginal orLogarithm() {
    return new Marginal(measure, true);
  }

  /** Whether there are polynomials at all: a constant, or a law of infinite variance, has none. */
  public boolean hasPolynomials() {
    return measure.polynomials(1, false).degree() > 0;
  }

  /** The polynomials that these values can tell apart: in the logarithm if wished and possible. */
  Polynomials polynomials(int highest, double[] values, boolean logarithmic) {
    int degree = (int) Math.min(highest, Arrays.stream(values).distinct().count() - 1);
    if (logarithmic && triesLogarithm && Arrays.stream(values).allMatch(value -> value > 0)) {
      Polynomials ofLogarithm = measure.polynomials(degree, true);
      if (ofLogarithm.degree() > 0) {
        return ofLogarithm;
      }
    }
    return measure.polynomials(degree, false);
  }
}
