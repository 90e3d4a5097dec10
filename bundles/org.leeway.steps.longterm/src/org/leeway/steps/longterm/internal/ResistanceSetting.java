package org.leeway.steps.longterm.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.longterm.Resistance;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.step.Input;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/**
 * A step's resistance: a formula of parameters and of variables that keep their value all year.
 *
 * @param dimension the formula's, where it can be told
 */
record ResistanceSetting(Optional<Resistance> resistance, Optional<Dimension> dimension) {
  static final Input<JointDistribution> INPUT =
      Input.of(
              "resistance",
              Ports.VARIABLES,
              "Variables that keep their value all year: strengths and model uncertainties.")
          .optional();
  static final SettingSpec<Formula> FORMULA =
      SettingSpec.formula(
              "resistance",
              "Resistance",
              "The response at which it fails, such as f_y / chi. Without it there is only a return value.")
          .optional();
  static final ResistanceSetting NONE = new ResistanceSetting(Optional.empty(), Optional.empty());

  static void check(StepSetup setup) {
    if (setup.find(FORMULA).isEmpty()) {
      if (setup.isWired(INPUT)) {
        throw new StepException(
            "Variables are wired as the resistance. Give its formula.", Place.of(FORMULA));
      }
    } else if (!setup.isWired(INPUT) || setup.known(INPUT).isPresent()) {
      FormulaTerms.warn(setup, compile(setup, setup.known(INPUT)), Place.of(FORMULA));
    }
  }

  static ResistanceSetting of(StepContext context) {
    if (context.find(FORMULA).isEmpty()) {
      return NONE;
    }
    Optional<JointDistribution> variables = context.inputs(INPUT).stream().findFirst();
    CompiledFormula formula = compile(context, variables);
    Resistance resistance =
        variables
            .map(joint -> over(joint, formula))
            .orElseGet(() -> Resistance.fixed(formula.value(new double[0])));
    return new ResistanceSetting(Optional.of(resistance), formula.dimension());
  }

  private static CompiledFormula compile(StepSetup setup, Optional<JointDistribution> variables) {
    return compile(
        setup, FORMULA, variables.map(ReliabilityProblem::scopeOf).orElseGet(Scope::builder));
  }

  /** Compiles a setting's formula in a scope, to which the parameters are added. */
  static CompiledFormula compile(
      StepSetup setup, SettingSpec<Formula> setting, Scope.Builder scope) {
    try {
      return CompiledFormula.compile(
          setup.get(setting), FormulaScopes.addParameters(scope, setup).build());
    } catch (FormulaException fault) {
      throw new StepException(fault.reason(), Place.of(setting).atColumn(fault.column()));
    }
  }

  private static Resistance over(JointDistribution joint, CompiledFormula formula) {
    int[] axes = ReliabilityProblem.of(joint, formula).activeAxes();
    double[] u = new double[joint.dimension()];
    double[] x = new double[joint.dimension()];
    return Resistance.ofStandardNormals(
        axes.length,
        active -> {
          IntStream.range(0, axes.length).forEach(k -> u[axes[k]] = active[k]);
          joint.toPhysical(u, x);
          return formula.value(x);
        });
  }

  /** Refuses a resistance that cannot be compared with the response. */
  void require(String response, Unit unit) {
    if (dimension
        .filter(own -> !own.withoutAngle().equals(unit.dimension().withoutAngle()))
        .isPresent()) {
      throw new StepException(
          ("The resistance "
                  + hasUnit(Unit.si(dimension.orElseThrow()))
                  + ", but "
                  + response
                  + " "
                  + hasUnit(unit))
              + ". Give both the same kind of unit.",
          Place.of(FORMULA));
    }
  }

  static String hasUnit(Unit unit) {
    return unit.symbol().isEmpty() ? "has no unit" : "is in " + unit.symbol();
  }
}
