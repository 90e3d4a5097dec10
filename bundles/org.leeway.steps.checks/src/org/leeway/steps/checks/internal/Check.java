package org.leeway.steps.checks.internal;

import java.util.List;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.DifferentiableFunction;
import org.leeway.formula.Formula;
import org.leeway.formula.Scope;
import org.leeway.formula.ValidRange;
import org.leeway.ports.NamedFunction;
import org.leeway.units.Unit;

/**
 * A resistance or margin, written as a formula so that its gradient is exact.
 *
 * @param arguments each as {@code name unit}, or a name alone for a pure number
 * @param domain the condition outside which it is NaN
 * @param lines terms as {@code name = formula}, of SI values; the last is the result
 */
record Check(
    String name,
    List<String> arguments,
    String unit,
    String meaning,
    String domain,
    List<String> lines) {
  private record Compiled(CompiledFormula formula) implements DifferentiableFunction {
    @Override
    public int arity() {
      return formula.inputs().size();
    }

    @Override
    public void evaluate(double[][] x, int count, double[] out) {
      formula.evaluate(x, count, out);
    }

    @Override
    public double gradient(double[] point, double[] gradientOut) {
      return formula.gradient(point, gradientOut);
    }

    @Override
    public boolean isCheap() {
      return true;
    }
  }

  static Check of(String signature, String unit, String meaning, String domain, String lines) {
    String[] parts = signature.split("[()]");
    return new Check(
        parts[0], List.of(parts[1].split(", ")), unit, meaning, domain, lines.lines().toList());
  }

  String signature() {
    return name + "(" + String.join(", ", names()) + ")";
  }

  NamedFunction function() {
    Scope.Builder scope = Scope.builder().constant("undefined", Double.NaN);
    // With no bounds, the range serves to check the units of the arguments.
    ValidRange range = ValidRange.of(name);
    for (String argument : arguments) {
      String[] words = argument.split(" ");
      scope.input(words[0]);
      Unit own = words.length > 1 ? Unit.parse(words[1]) : Unit.ONE;
      range = range.with(words[0], own, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    String last = "";
    for (String line : lines) {
      String[] sides = line.split(" = ", 2);
      last = sides[0];
      scope.term(last, Formula.parse(sides[1]));
    }
    Formula guarded = Formula.parse("if(" + domain + ", " + last + ", undefined)");
    return NamedFunction.of(
            name, names(), new Compiled(CompiledFormula.compile(guarded, scope.build())))
        .withUnit(Unit.parse(unit))
        .withRange(range);
  }

  private List<String> names() {
    return arguments.stream().map(argument -> argument.split(" ")[0]).toList();
  }
}
