package org.leeway.probability.internal.arguments;

import java.util.Optional;
import org.leeway.formula.CompiledFormula;
import org.leeway.probability.Argument;
import org.leeway.probability.ProbabilityException;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;

/** An argument with its formula, whose inputs are the parents of the variable. */
public record Term(Argument argument, CompiledFormula formula) {
  /** The name of the argument. */
  public String name() {
    return argument.name();
  }

  /** Whether the formula names a variable. */
  public boolean varies() {
    return formula.formula().names().stream().anyMatch(formula.inputs()::contains);
  }

  /** The value of a formula that does not vary; NaN for one that does. */
  public double fixedValue() {
    return varies() ? Double.NaN : formula.value(new double[formula.inputs().size()]);
  }

  String text() {
    return formula.formula().text().strip();
  }

  /** The unit, if the formula is just a number with one. */
  Optional<Unit> typedUnit() {
    return formula.formula().quantity().filter(Quantity::hasUnit).map(Quantity::unit);
  }

  ProbabilityException fault(String complaint) {
    return new ProbabilityException(name() + "=" + text() + " " + complaint).inArgument(name());
  }
}
