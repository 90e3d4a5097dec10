package org.leeway.ui.models.internal.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.leeway.edit.names.NameSpace;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.model.workflow.Parameter;
import org.leeway.step.ParameterValue;
import org.leeway.units.Dimension;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/** Computes one parameter at a time, so that a fault in another does not hide its value. */
public final class ParameterValues {
  private ParameterValues() {}

  /** The value; empty if the parameter, or one that it needs, is faulty. */
  public static Optional<ParameterValue> of(Parameter parameter) {
    Map<String, String> texts = new HashMap<>();
    for (Parameter each : NameSpace.parameters(parameter)) {
      texts.putIfAbsent(NameSpace.name(each), Objects.toString(each.getValue(), ""));
    }
    try {
      Formula formula = Formula.parse(Objects.toString(parameter.getValue(), ""));
      Scope.Builder scope = Scope.builder();
      Deque<String> open = new ArrayDeque<>(formula.names());
      while (!open.isEmpty()) {
        String name = open.pop();
        if (texts.containsKey(name)) {
          Formula needed = Formula.parse(Objects.toString(texts.remove(name)));
          scope.term(name, needed);
          open.addAll(needed.names());
        }
      }
      CompiledFormula compiled = CompiledFormula.compile(formula, scope.build());
      Unit derived = Unit.si(compiled.dimension().orElse(Dimension.NONE));
      return Optional.of(
              new ParameterValue(
                  compiled.value(new double[0]),
                  formula.quantity().map(Quantity::unit).orElse(derived)))
          .filter(value -> Double.isFinite(value.si()));
    } catch (FormulaException fault) {
      return Optional.empty();
    }
  }
}
