package org.leeway.kriging;

/** The length scales and variances of a model, in the units of its data. Immutable. */
public final class Hyperparameters {
  private final double[] lengths;
  private final double variance;
  private final double nugget;

  private Hyperparameters(double[] lengths, double variance, double nugget) {
    this.lengths = lengths;
    this.variance = variance;
    this.nugget = nugget;
  }

  /** A length scale for each input and the variance of the process, all positive; no nugget. */
  public static Hyperparameters of(double[] lengths, double variance) {
    for (double length : lengths) {
      requirePositive("A length scale", length);
    }
    requirePositive("The variance", variance);
    return new Hyperparameters(lengths.clone(), variance, 0);
  }

  /** The same, with the variance by which every response scatters beyond its known noise. */
  public Hyperparameters withNugget(double scatter) {
    if (scatter != 0) {
      requirePositive("The nugget", scatter);
    }
    return new Hyperparameters(lengths, variance, scatter);
  }

  /** The length scale of each input. */
  public double[] lengths() {
    return lengths.clone();
  }

  /** The variance of the process about its trend. */
  public double variance() {
    return variance;
  }

  /** The variance of the responses' scatter; 0 if they have none. */
  public double nugget() {
    return nugget;
  }

  private static void requirePositive(String what, double value) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(what + " must be positive and finite: " + value);
    }
  }
}
