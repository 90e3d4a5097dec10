package org.leeway.steps.problem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.Scope;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.step.Input;
import org.leeway.step.Output;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Compiles a formula of the variables into a reliability problem. */
@Component
public final class LimitStateStep implements StepType {
  private static final Input<JointDistribution> VARIABLES =
      Input.of("variables", Ports.VARIABLES, "The random variables that the formula may use.");
  private static final SettingSpec<Formula> FORMULA =
      SettingSpec.formula(
          "formula", "Limit state g", "The margin, such as R - S. The structure fails at g <= 0.");
  private static final SettingSpec<Double> PERIOD =
      SettingSpec.number(
              "period",
              "Reference period",
              "The time over which the loads are maxima. The probability holds for this time.")
          .withUnit("year")
          .within(Range.above(0))
          .withDefault("1 year");
  private static final Output<FailureEvent> PROBLEM =
      Output.of("problem", Ports.PROBLEM, "The problem, for any solver.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.limit-state", "Limit state")
          .category("Problem")
          .help(
              "A formula g of the variables and parameters that is at or below 0 where the"
                  + " structure fails. It is computed in SI units, with exact gradients.")
          .instant()
          .inputs(VARIABLES, Ports.FUNCTIONS_INPUT)
          .settings(FORMULA, FormulaTerms.SETTING, PERIOD)
          .outputs(PROBLEM)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  /** With functions the step cannot run before they are computed, but its names can be checked. */
  @Override
  public void check(StepSetup setup) {
    Optional<JointDistribution> joint = setup.known(VARIABLES);
    if (joint.isPresent() && !setup.sources(Ports.FUNCTIONS_INPUT).isEmpty()) {
      List<Formula> formulas = new ArrayList<>(List.of(setup.get(FORMULA)));
      formulas.addAll(FormulaTerms.formulas(setup));
      compile(setup, FormulaScopes.assumeFunctions(scopeOf(setup, joint.get()), setup, formulas));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    JointDistribution joint = context.input(VARIABLES);
    CompiledFormula margin =
        compile(context, FormulaScopes.addFunctions(scopeOf(context, joint), context));
    if (margin.formula().isCondition()) {
      throw new StepException(
          "A comparison is only 0 or 1. Write the margin, such as R - S, which fails at or below 0.",
          Place.of(FORMULA));
    }
    if (margin.usedInputs().isEmpty()) {
      context.warn("The formula uses no random variable.", Place.of(FORMULA));
    }
    for (NamedFunction function : context.inputs(Ports.FUNCTIONS_INPUT)) {
      String error = function.errorName();
      if (joint.names().contains(error) && !margin.usedInputs().contains(error)) {
        context.warn(
            ("The error of '" + function.name() + "' is left out. To count it, multiply the")
                + (" function by " + error + "."),
            Place.of(FORMULA));
      }
    }
    FormulaTerms.warn(context, margin, Place.of(FORMULA));

    Unit unit = unitOf(margin.dimension().orElse(Dimension.NONE), joint);
    FailureEvent event = FailureEvent.of(ReliabilityProblem.of(joint, margin), context.get(PERIOD));
    return StepResult.builder("org.leeway.limit-state")
        .headline("g = " + margin.formula().text().strip().replaceAll("\\s+", " "))
        .data(
            Data.builder()
                .put("formula", margin.formula().text())
                .putObjects("terms", FormulaTerms.toData(context))
                .put("unit", unit.symbol())
                .put("reference_period", event.period())
                .build())
        .output(PROBLEM, event.withUnit(unit))
        .build();
  }

  private static Scope.Builder scopeOf(StepSetup context, JointDistribution joint) {
    Scope.Builder scope = FormulaScopes.addParameters(ReliabilityProblem.scopeOf(joint), context);
    return FormulaTerms.addTo(scope, context);
  }

  private static CompiledFormula compile(StepSetup context, Scope.Builder scope) {
    return FormulaTerms.compile(context, context.get(FORMULA), Place.of(FORMULA), scope);
  }

  /** A margin of stresses reads best in the unit that the user gave the stresses. */
  private static Unit unitOf(Dimension dimension, JointDistribution joint) {
    return joint.variables().stream()
        .map(RandomVariable::unit)
        .filter(unit -> !dimension.isNone() && unit.dimension().equals(dimension))
        .findFirst()
        .orElse(Unit.si(dimension));
  }
}
