package org.leeway.probability;

import java.util.List;
import java.util.stream.Collectors;
import org.leeway.probability.internal.arguments.MomentForm;
import org.leeway.probability.internal.laws.Require;

/** One set of arguments that defines a law of a family, and the way to make that law. Immutable. */
public final class Parameterisation {
  /** Makes a law. It must be thread-safe, and cheap: a conditional variable calls it per point. */
  @FunctionalInterface
  public interface Factory {
    /**
     * The law for finite values in SI, in the order of the arguments. The array is not to be kept.
     *
     * @throws ProbabilityException if the values define no law of the family
     */
    Distribution create(double[] values);
  }

  @FunctionalInterface
  private interface TruncatingFactory {
    Distribution create(double[] values, double lower, double upper);
  }

  private final List<Argument> arguments;
  private final TruncatingFactory factory;

  private Parameterisation(List<Argument> arguments, TruncatingFactory factory) {
    this.arguments = arguments;
    this.factory = factory;
  }

  /** A parameterisation by the given arguments. Truncation is added by the framework. */
  public static Parameterisation of(Factory factory, Argument... arguments) {
    return new Parameterisation(
        List.of(arguments),
        (values, lower, upper) -> factory.create(values).truncated(lower, upper));
  }

  /**
   * The four parameterisations by {@code mean}, or by {@code characteristic} and {@code fractile},
   * with {@code sd} or {@code cov}.
   *
   * @param byMeanAndSd takes the mean, a positive standard deviation, and then the further values
   * @param further arguments that two moments leave open, such as the ends of an interval
   */
  public static List<Parameterisation> byMoments(Factory byMeanAndSd, Argument... further) {
    return MomentForm.all(byMeanAndSd, List.of(further)).stream()
        .map(form -> new Parameterisation(form.arguments(), form::create))
        .toList();
  }

  /** The arguments, without {@link Argument#LOWER} and {@link Argument#UPPER}. */
  public List<Argument> arguments() {
    return arguments;
  }

  /**
   * The law for a value of each of the {@link #arguments}, truncated to [lower, upper].
   *
   * @throws ProbabilityException if the values define no law
   */
  public Distribution create(double[] values, double lower, double upper) {
    if (values.length != arguments.size()) {
      throw new IllegalArgumentException(values.length + " values do not match " + this);
    }
    for (int i = 0; i < values.length; i++) {
      Require.finite(arguments.get(i).name(), values[i]);
    }
    return factory.create(values, lower, upper);
  }

  /** The names, as in {@code (shape, scale, [location])}. */
  @Override
  public String toString() {
    return arguments.stream().map(Argument::toString).collect(Collectors.joining(", ", "(", ")"));
  }
}
