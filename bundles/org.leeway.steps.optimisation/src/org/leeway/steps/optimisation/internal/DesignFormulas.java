package org.leeway.steps.optimisation.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.leeway.calibration.internal.CharacteristicValues;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.step.Input;
import org.leeway.step.Place;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.structure.internal.Part;
import org.leeway.units.Dimension;

/**
 * Compiles the formulas of an assessment. They see the study's parameters, the characteristic
 * values of the variables, and the turbine's masses, frequency and sections.
 */
final class DesignFormulas {
  static final Input<TurbineDesign> DESIGN =
      Input.of(
              "design",
              TurbineDesign.PORT,
              "The turbine, for its masses, frequencies and sections.")
          .optional();
  static final Input<JointDistribution> VARIABLES =
      Input.of(
              "variables",
              Ports.VARIABLES,
              "In formulas each stands for its characteristic value, or its mean.")
          .optional();

  private final StepSetup setup;
  private final Optional<TurbineDesign> design;
  private final Optional<JointDistribution> joint;
  private final UnaryOperator<Scope.Builder> functions;

  private DesignFormulas(
      StepSetup setup,
      Optional<TurbineDesign> design,
      Optional<JointDistribution> joint,
      UnaryOperator<Scope.Builder> functions) {
    this.setup = setup;
    this.design = design;
    this.joint = joint;
    this.functions = functions;
  }

  static DesignFormulas of(StepContext context) {
    return new DesignFormulas(
        context,
        context.inputs(DESIGN).stream().findFirst(),
        context.inputs(VARIABLES).stream().findFirst(),
        scope -> FormulaScopes.addFunctions(scope, context));
  }

  /** For a check before the run, if the wired turbine and variables are known by then. */
  static Optional<DesignFormulas> ahead(StepSetup setup, List<Formula> formulas) {
    Optional<TurbineDesign> design = setup.known(DESIGN);
    Optional<JointDistribution> joint = setup.known(VARIABLES);
    if (design.isPresent() != setup.isWired(DESIGN)
        || joint.isPresent() != setup.isWired(VARIABLES)) {
      return Optional.empty();
    }
    return Optional.of(
        new DesignFormulas(
            setup, design, joint, scope -> FormulaScopes.assumeFunctions(scope, setup, formulas)));
  }

  /** What a formula's inputs are at an elevation of a can. */
  static double[] section(TurbineDesign.Can can, double z) {
    double wall = can.shape().thickness(z);
    return new double[] {
      z,
      can.shape().diameter(z),
      wall,
      can.yieldStrength().applyAsDouble(wall),
      can.shape().youngsModulus()
    };
  }

  Optional<TurbineDesign> design() {
    return design;
  }

  /** A formula whose inputs are those of a {@link #section}, if there is a turbine. */
  CompiledFormula compile(Formula formula, Place field) {
    Scope.Builder scope = FormulaScopes.addParameters(Scope.builder(), setup);
    try {
      joint.ifPresent(variables -> addVariables(scope, variables));
      design.ifPresent(turbine -> addTurbine(scope, turbine));
    } catch (FormulaException taken) {
      throw new StepException(
          taken.reason()
              + " A wired turbine brings the names z, D_z, t_z, fy_z, E_z, f_1 and those of its masses.");
    }
    CompiledFormula compiled =
        FormulaTerms.compile(
            setup, formula, field, functions.apply(FormulaTerms.addTo(scope, setup)));
    if (formula.isCondition()) {
      throw new StepException("A comparison is only 0 or 1. Write the quantity itself.", field);
    }
    FormulaTerms.warn(setup, compiled, field);
    return compiled;
  }

  private static void addVariables(Scope.Builder scope, JointDistribution variables) {
    double[] values = CharacteristicValues.of(variables);
    for (int index = 0; index < values.length; index++) {
      RandomVariable variable = variables.variable(index);
      scope.constant(variable.name(), values[index], variable.unit().dimension());
    }
  }

  private static void addTurbine(Scope.Builder scope, TurbineDesign turbine) {
    List.of("z", "D_z", "t_z").forEach(name -> scope.input(name, Dimension.LENGTH));
    List.of("fy_z", "E_z").forEach(name -> scope.input(name, Dimension.STRESS));
    scope.constant("f_1", turbine.frequencies()[0], Dimension.FREQUENCY);
    scope.constant("mass", turbine.mass(), Dimension.MASS);
    for (Part part : Part.values()) {
      scope.constant("mass_" + TurbineDesign.key(part), turbine.mass(part), Dimension.MASS);
    }
  }
}
