package org.leeway.engine.internal.plan;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.step.NumberText;
import org.leeway.step.ParameterValue;
import org.leeway.units.Dimension;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/** A study's parameters in one evaluation: formulas, some of them replaced by fixed values. */
public final class Parameters {
  static final Parameters NONE = new Parameters(Map.of(), Map.of());

  private final Map<String, Formula> formulas;
  private final Map<String, ParameterValue> fixed;
  private final Map<String, ParameterValue> values = new LinkedHashMap<>();
  private final Scope scope;

  /** Throws {@link FormulaException} for an unknown name or a cycle. */
  Parameters(Map<String, Formula> formulas, Map<String, ParameterValue> fixed) {
    this.formulas = new LinkedHashMap<>(formulas);
    this.fixed = Map.copyOf(fixed);
    Scope.Builder definitions = Scope.builder();
    formulas.forEach(
        (name, formula) -> {
          ParameterValue value = fixed.get(name);
          if (value == null) {
            definitions.term(name, formula);
          } else {
            definitions.constant(name, value.si(), value.unit().dimension());
          }
        });
    scope = definitions.build().withConstantTermsComputed();
    formulas.forEach(
        (name, formula) -> {
          ParameterValue value = fixed.get(name);
          values.put(name, value == null ? valueOf(formula) : value);
        });
  }

  /** The same parameters with some fixed at SI values; those that depend on them follow. */
  public Parameters with(Map<String, Double> overrides) {
    Map<String, ParameterValue> all = new LinkedHashMap<>(fixed);
    overrides.forEach((name, si) -> all.put(name, new ParameterValue(si, get(name).unit())));
    return new Parameters(formulas, all);
  }

  /** Every parameter, in the study's order. */
  public Map<String, ParameterValue> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The value of a parameter that exists. */
  public ParameterValue get(String name) {
    ParameterValue value = values.get(name);
    if (value == null) {
      throw new BadText(BadText.unknown("parameter", name, values.keySet()));
    }
    return value;
  }

  /** How a parameter gets its value: equal texts behave alike when others are overridden. */
  public String definition(String name) {
    return fixed.containsKey(name) ? get(name).toString() : formula(name).text();
  }

  /** These parameters and all that they are computed from. */
  public Set<String> closure(Collection<String> names) {
    Set<String> reached = new TreeSet<>();
    Deque<String> open = new ArrayDeque<>(names);
    while (!open.isEmpty()) {
      String name = open.pop();
      if (formulas.containsKey(name) && reached.add(name) && !fixed.containsKey(name)) {
        open.addAll(formula(name).names());
      }
    }
    return reached;
  }

  /** Computes a formula of the parameters. */
  ParameterValue valueOf(Formula formula) {
    CompiledFormula compiled = compile(formula);
    Unit derived = Unit.si(compiled.dimension().orElse(Dimension.NONE));
    return new ParameterValue(
        compiled.value(new double[0]), formula.quantity().map(Quantity::unit).orElse(derived));
  }

  CompiledFormula compile(Formula formula) {
    return CompiledFormula.compile(formula, scope);
  }

  /** Refuses a value that is not measured like the unit, since a bare 27 is not 27 mm. */
  static void requireDimension(ParameterValue value, Unit expected, int column) {
    if (value.unit().dimension().equals(expected.dimension())) {
      return;
    }
    String number = NumberText.of(value.unit().fromSi(value.si()));
    if (expected.dimension().isNone()) {
      throw new BadText("This is a pure number. Leave out the unit " + value.unit() + ".", column);
    }
    String fault =
        value.unit().dimension().isNone()
            ? "This needs a unit."
            : value.unit() + " does not measure the same as " + expected + ".";
    throw new BadText(fault + " Write it like " + number + " " + expected + ".", column);
  }

  private Formula formula(String name) {
    return Objects.requireNonNull(formulas.get(name));
  }
}
