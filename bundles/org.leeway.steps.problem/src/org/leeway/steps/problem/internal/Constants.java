package org.leeway.steps.problem.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.leeway.formula.Scope;
import org.leeway.step.ParameterValue;
import org.leeway.step.StepSetup;
import org.leeway.units.Unit;

/** The study's parameters as the constants of a formula. */
final class Constants {
  private Constants() {}

  /** No formula of the step reads the unmentioned ones; they serve to suggest and refuse names. */
  static Map<String, ParameterValue> of(StepSetup setup) {
    Map<String, ParameterValue> all = new LinkedHashMap<>();
    setup.parameterNames().forEach(name -> all.put(name, new ParameterValue(Double.NaN, Unit.ONE)));
    all.putAll(setup.parameters());
    return all;
  }

  static Scope.Builder addTo(Scope.Builder scope, StepSetup setup) {
    of(setup).forEach((name, value) -> scope.constant(name, value.si(), value.unit().dimension()));
    return scope;
  }
}
