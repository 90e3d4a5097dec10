package org.leeway.ports;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.step.ParameterValue;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Unit;

/** Gives a step's formulas the study's parameters, and the functions wired into the step. */
public final class FormulaScopes {
  private FormulaScopes() {}

  /** All parameters. The unmentioned ones are NaN; they serve to suggest and refuse names. */
  public static Map<String, ParameterValue> parameters(StepSetup setup) {
    Map<String, ParameterValue> all = new LinkedHashMap<>();
    setup.parameterNames().forEach(name -> all.put(name, new ParameterValue(Double.NaN, Unit.ONE)));
    all.putAll(setup.parameters());
    return all;
  }

  /** Adds the parameters as constants. */
  public static Scope.Builder addParameters(Scope.Builder scope, StepSetup setup) {
    parameters(setup)
        .forEach((name, value) -> scope.constant(name, value.si(), value.unit().dimension()));
    return scope;
  }

  /**
   * Adds the functions at {@link Ports#FUNCTIONS_INPUT}.
   *
   * @throws StepException if the name of one is taken
   */
  public static Scope.Builder addFunctions(Scope.Builder scope, StepContext context) {
    for (NamedFunction wired : context.inputs(Ports.FUNCTIONS_INPUT)) {
      try {
        scope.function(
            wired.name(),
            wired.function(),
            wired.unit().isPresent() ? wired.unit().get().dimension() : null);
        wired.range().ifPresent(range -> scope.range(wired.name(), range));
      } catch (FormulaException taken) {
        throw new StepException(taken.reason());
      }
    }
    return scope;
  }

  /**
   * For a check before the functions at {@link Ports#FUNCTIONS_INPUT} are computed: if there are
   * any, takes on trust every function that the formulas call.
   */
  public static Scope.Builder assumeFunctions(
      Scope.Builder scope, StepSetup setup, Collection<Formula> formulas) {
    if (!setup.sources(Ports.FUNCTIONS_INPUT).isEmpty()) {
      formulas.forEach(formula -> formula.functions().forEach(scope::assumeFunction));
    }
    return scope;
  }
}
