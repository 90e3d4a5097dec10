package org.leeway.reliability;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.leeway.probability.RandomVariable;

/** What the design point says about one variable. Values are in SI. */
public final class VariableResult {
  private final RandomVariable variable;
  private final double u;
  private final double designValue;
  private final double alpha;
  private final double importance;
  private final Map<String, Double> sensitivities;

  VariableResult(
      RandomVariable variable,
      double u,
      double designValue,
      double alpha,
      double importance,
      Map<String, Double> sensitivities) {
    this.variable = variable;
    this.u = u;
    this.designValue = designValue;
    this.alpha = alpha;
    this.importance = importance;
    this.sensitivities = Collections.unmodifiableMap(new LinkedHashMap<>(sensitivities));
  }

  /** Returns the variable, with its unit and characteristic value. */
  public RandomVariable variable() {
    return variable;
  }

  /** Returns the variable's name. */
  public String name() {
    return variable.name();
  }

  /** Returns the coordinate of the design point in standard normal space. */
  public double u() {
    return u;
  }

  /** Returns the value at the design point. */
  public double designValue() {
    return designValue;
  }

  /**
   * Returns u / beta: positive for a load, negative for a resistance. For correlated variables it
   * depends on their order; see {@link #importance()}.
   */
  public double alpha() {
    return alpha;
  }

  /**
   * Returns the component of Der Kiureghian's importance vector: -dg/dx times the variable's
   * equivalent normal standard deviation, scaled to unit length. It does not depend on the order of
   * the variables, and equals {@link #alpha()} when they are independent.
   */
  public double importance() {
    return importance;
  }

  /**
   * Returns design / characteristic value if a larger magnitude is worse (a load), and the inverse
   * if it is better (a resistance). There is none without a characteristic value, for a variable
   * without influence, or if the two values differ in sign.
   */
  public OptionalDouble partialFactor() {
    double characteristic = variable.characteristicValue().orElse(Double.NaN);
    double ratio = designValue / characteristic;
    if (!(ratio > 0 && Double.isFinite(ratio) && Math.abs(importance) > 0)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(importance * characteristic > 0 ? ratio : 1 / ratio);
  }

  /**
   * Returns d(beta)/d(argument) for each argument of the distribution as the user gave it, with the
   * others held. For a formula of other variables it is by a constant added to the formula. An
   * argument by which beta has no derivative is left out.
   */
  public Map<String, Double> sensitivities() {
    return sensitivities;
  }
}
