package org.leeway.fitting;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** Maximum-likelihood estimates that follow from a few averages of the sample. */
final class Estimators {
  private static final int MOST_STEPS = 200;

  private Estimators() {}

  static NamedLaw normal(Sample sample) {
    return NamedLaw.of("normal", "mean sd", sample.mean(), sample.sd());
  }

  static NamedLaw lognormal(Sample sample) {
    requirePositive(sample);
    double mu = sample.average(x -> logRatio(x, sample.mean()));
    double variance = sample.average(x -> Math.pow(logRatio(x, sample.mean()) - mu, 2));
    return NamedLaw.of(
        "lognormal", "median sigma", sample.mean() * Math.exp(mu), Math.sqrt(variance));
  }

  static NamedLaw gamma(Sample sample) {
    requirePositive(sample);
    double mean = sample.mean();
    double shape = gammaShape(sample.average(x -> (x - mean) / mean - logRatio(x, mean)));
    return NamedLaw.of("gamma", "shape scale", shape, mean / shape);
  }

  static NamedLaw exponential(Sample sample) {
    if (sample.min() < 0) {
      throw new FitException("It needs values of 0 or more.");
    }
    return NamedLaw.of("exponential", "mean", sample.mean());
  }

  static NamedLaw rayleigh(Sample sample) {
    requirePositive(sample);
    return NamedLaw.of("rayleigh", "scale", Math.sqrt(sample.average(x -> x * x) / 2));
  }

  static NamedLaw uniform(Sample sample) {
    return NamedLaw.of("uniform", "min max", sample.min(), sample.max());
  }

  static NamedLaw beta(Sample sample) {
    if (!(sample.min() > 0 && sample.max() < 1)) {
      throw new FitException("It needs values between 0 and 1.");
    }
    double[] shapes = betaShapes(sample.average(Math::log), sample.average(x -> Math.log1p(-x)));
    return NamedLaw.of("beta", "alpha beta", shapes);
  }

  /** Solves ln k - digamma(k) = gap, the logarithm of the mean less the mean of the logarithm. */
  static double gammaShape(double gap) {
    if (gap < 1e-4) {
      // The asymptotic series, since the difference would lose its digits.
      return (1 + Math.sqrt(1 + 4 * gap / 3)) / (4 * gap);
    }
    // The function is convex and falls, so Newton's steps from this lower bound cannot overshoot.
    double shape = 0.5 / gap;
    for (int step = 0; step < MOST_STEPS; step++) {
      double change =
          (Math.log(shape) - Digamma.value(shape) - gap) / (Trigamma.value(shape) - 1 / shape);
      shape += change;
      if (Math.abs(change) < 1e-9 * shape) {
        return shape;
      }
    }
    throw notConverged();
  }

  /** The shapes of the beta law with these means of ln x and of ln(1 - x). */
  static double[] betaShapes(double lowLog, double highLog) {
    double rest = 2 * (1 - Math.exp(lowLog) - Math.exp(highLog));
    double a = 0.5 + Math.exp(lowLog) / rest;
    double b = 0.5 + Math.exp(highLog) / rest;
    for (int step = 0; step < MOST_STEPS && rest > 0; step++) {
      double both = Trigamma.value(a + b);
      double curveA = Trigamma.value(a) - both;
      double curveB = Trigamma.value(b) - both;
      double missA = lowLog - Digamma.value(a) + Digamma.value(a + b);
      double missB = highLog - Digamma.value(b) + Digamma.value(a + b);
      double determinant = curveA * curveB - both * both;
      double changeA = (curveB * missA + both * missB) / determinant;
      double changeB = (curveA * missB + both * missA) / determinant;
      a = Math.max(a / 4, a + changeA);
      b = Math.max(b / 4, b + changeB);
      if (Math.abs(changeA) < 1e-7 * a && Math.abs(changeB) < 1e-7 * b) {
        return new double[] {a, b};
      }
    }
    throw notConverged();
  }

  static void requirePositive(Sample sample) {
    if (!(sample.min() > 0)) {
      throw new FitException("It needs values above 0.");
    }
  }

  static FitException notConverged() {
    return new FitException("The search for its parameters did not converge.");
  }

  /** ln(x / reference), which keeps its digits where the two are close. */
  private static double logRatio(double x, double reference) {
    return x > reference / 2 ? Math.log1p((x - reference) / reference) : Math.log(x / reference);
  }
}
