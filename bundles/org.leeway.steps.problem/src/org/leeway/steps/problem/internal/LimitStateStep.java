package org.leeway.steps.problem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.FormulaWarning;
import org.leeway.formula.Scope;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.FormulaScopes;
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
import org.leeway.step.SettingValues;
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
  private static final SettingSpec<String> TERM_NAME =
      SettingSpec.text("name", "Name", "The name that formulas use for the term.");
  private static final SettingSpec<Formula> TERM_FORMULA =
      SettingSpec.formula("formula", "Formula", "It may use variables, parameters and terms.");
  private static final SettingSpec<List<SettingValues>> TERMS =
      SettingSpec.table(
          "terms", "Terms", "Named parts of the formula, in any order.", TERM_NAME, TERM_FORMULA);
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
          .settings(FORMULA, TERMS, PERIOD)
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
      setup.get(TERMS).forEach(term -> formulas.add(term.get(TERM_FORMULA)));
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
    for (FormulaWarning doubt : margin.warnings()) {
      context.warn(doubt.reason(), placeOf(context, doubt.term()).atColumn(doubt.column()));
    }

    Unit unit = unitOf(margin.dimension().orElse(Dimension.NONE), joint);
    List<Data> terms = new ArrayList<>();
    for (SettingValues term : context.get(TERMS)) {
      terms.add(
          Data.builder()
              .put("name", nameOf(term))
              .put("formula", term.get(TERM_FORMULA).text())
              .build());
    }
    FailureEvent event = FailureEvent.of(ReliabilityProblem.of(joint, margin), context.get(PERIOD));
    return StepResult.builder("org.leeway.limit-state")
        .headline("g = " + margin.formula().text().strip().replaceAll("\\s+", " "))
        .data(
            Data.builder()
                .put("formula", margin.formula().text())
                .putObjects("terms", terms)
                .put("unit", unit.symbol())
                .put("reference_period", event.period())
                .build())
        .output(PROBLEM, event.withUnit(unit))
        .build();
  }

  private static Scope.Builder scopeOf(StepSetup context, JointDistribution joint) {
    Scope.Builder scope = FormulaScopes.addParameters(ReliabilityProblem.scopeOf(joint), context);
    List<SettingValues> terms = context.get(TERMS);
    for (int row = 0; row < terms.size(); row++) {
      try {
        scope.term(nameOf(terms.get(row)), terms.get(row).get(TERM_FORMULA));
      } catch (FormulaException badName) {
        throw new StepException(badName.reason(), Place.of(TERMS, row, TERM_NAME));
      }
    }
    return scope;
  }

  private static CompiledFormula compile(StepSetup context, Scope.Builder scope) {
    try {
      return CompiledFormula.compile(context.get(FORMULA), scope.build());
    } catch (FormulaException fault) {
      throw new StepException(
          fault.reason(), placeOf(context, fault.term()).atColumn(fault.column()));
    }
  }

  private static Place placeOf(StepSetup context, Optional<String> term) {
    List<String> names = context.get(TERMS).stream().map(LimitStateStep::nameOf).toList();
    return term.map(name -> Place.of(TERMS, names.indexOf(name), TERM_FORMULA))
        .orElse(Place.of(FORMULA));
  }

  private static String nameOf(SettingValues term) {
    return term.get(TERM_NAME).strip();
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
