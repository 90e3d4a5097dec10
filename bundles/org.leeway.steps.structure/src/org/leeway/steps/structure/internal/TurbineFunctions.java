package org.leeway.steps.structure.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leeway.formula.BlockFunction;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Turbine;
import org.leeway.ports.NamedFunction;
import org.leeway.simulation.PropertyVariation;
import org.leeway.step.StepException;
import org.leeway.units.Unit;

/** Makes figures of a turbine into functions of the variables that point at its properties. */
record TurbineFunctions(
    Turbine turbine, Environment site, PropertyVariation variation, List<String> arguments) {

  /** A figure of a turbine at a site. */
  interface Measure {
    double of(Turbine turbine, Environment site);
  }

  NamedFunction function(String name, String unit, Measure measure) {
    BlockFunction function =
        new BlockFunction() {
          @Override
          public int arity() {
            return arguments.size();
          }

          @Override
          public void evaluate(double[][] x, int count, double[] out) {
            for (int point = 0; point < count; point++) {
              out[point] = at(x, point, measure);
            }
          }
        };
    return NamedFunction.of(name, arguments, function).withUnit(Unit.parse(unit));
  }

  private double at(double[][] x, int point, Measure measure) {
    Map<String, Double> values = new HashMap<>();
    for (int k = 0; k < arguments.size(); k++) {
      values.put(arguments.get(k), x[k][point]);
    }
    try {
      return measure.of(variation.apply(turbine, values), variation.apply(site, values));
    } catch (StepException impossible) {
      // The point may lie in a branch of a formula that is not taken; a solver reports a NaN.
      return Double.NaN;
    }
  }
}
