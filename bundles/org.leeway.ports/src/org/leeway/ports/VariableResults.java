package org.leeway.ports;

import java.util.Optional;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.step.data.Data;

/** Lists a joint distribution in a result, for the view of the Variables step. */
public final class VariableResults {
  /** The result type. */
  public static final String TYPE = "org.leeway.variables";

  private VariableResults() {}

  /** The key {@code variables}, with the law and, unless it is conditional, the moments of each. */
  public static Data data(JointDistribution joint) {
    return Data.builder()
        .putObjects("variables", joint.variables().stream().map(VariableResults::row).toList())
        .build();
  }

  private static Data row(RandomVariable variable) {
    Optional<Distribution> marginal = variable.marginal();
    return Data.builder()
        .put("name", variable.name())
        .put("distribution", variable.spec().toString())
        .put("unit", variable.unit().symbol())
        .put("mean", marginal.map(Distribution::mean).orElse(Double.NaN))
        .put("sd", marginal.map(Distribution::sd).orElse(Double.NaN))
        .put("characteristic", variable.characteristicValue().orElse(Double.NaN))
        .put("fractile", variable.characteristicFractile().orElse(Double.NaN))
        .build();
  }
}
