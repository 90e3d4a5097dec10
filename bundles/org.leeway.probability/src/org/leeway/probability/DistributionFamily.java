package org.leeway.probability;

import java.util.List;
import java.util.Map;
import org.leeway.probability.internal.arguments.Binding;

/**
 * A named family of laws. A plug-in adds one by registering this interface as an OSGi service.
 * Truncation, units, conditioning and the errors for wrong sets of arguments come with it.
 */
public interface DistributionFamily {
  /** The name that users type, in lower case. */
  String name();

  /** A sentence for help texts, which states any convention that books differ on. */
  String description();

  /** The sets of arguments that define a law. No set of names may fit two of them. */
  List<Parameterisation> parameterisations();

  /**
   * The law for named values in SI, which may include {@code lower} and {@code upper}. Do not
   * override this: joint distributions go straight to the {@link #parameterisations}.
   *
   * @throws ProbabilityException if the names fit no parameterisation, or the values no law
   */
  default Distribution create(Map<String, Double> arguments) {
    Binding binding = Binding.of(this, List.copyOf(arguments.keySet()));
    return binding.create(arguments.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
