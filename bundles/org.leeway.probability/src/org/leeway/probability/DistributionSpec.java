package org.leeway.probability;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.leeway.probability.internal.arguments.SpecParser;

/**
 * A distribution as the user gives it. Its names and formulas are checked when a {@link
 * JointDistribution} is built from it.
 *
 * @param family the name of the family
 * @param arguments the formula of each argument by its name, in the user's order
 */
public record DistributionSpec(String family, Map<String, String> arguments) {
  /** Copies the arguments, keeping their order. */
  public DistributionSpec(String family, Map<String, String> arguments) {
    this.family = family;
    this.arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
  }

  /**
   * Reads a text such as {@code lognormal(mean=355 MPa, cov=0.05)}.
   *
   * @throws ProbabilityException with the column, if the text is not of that form
   */
  public static DistributionSpec parse(String text) {
    return new SpecParser(text).parse();
  }

  /** The text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return arguments.entrySet().stream()
        .map(argument -> argument.getKey() + "=" + argument.getValue())
        .collect(Collectors.joining(", ", family + "(", ")"));
  }
}
