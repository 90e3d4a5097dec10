package org.leeway.steps.sensitivity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.LimitState;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.sensitivity.Response;
import org.leeway.step.Input;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/**
 * What a step analyses: a formula of the variables, or a limit state.
 *
 * @param symbol its name in charts, which is no legal name of a variable
 */
record Subject(Response response, String symbol, Unit unit) {
  static final Input<JointDistribution> VARIABLES =
      Input.of("variables", Ports.VARIABLES, "The variables of the formula.").optional();
  static final Input<FailureEvent> PROBLEM =
      Input.of("problem", Ports.PROBLEM, "A limit state, to analyse g in place of a formula.")
          .optional();
  static final SettingSpec<Formula> FORMULA =
      SettingSpec.formula(
              "formula",
              "Response",
              "A formula of the variables, parameters and functions. Blank for a limit state.")
          .optional();

  /** Checks the wires and names, and gives the subject if it is known before the run. */
  static Optional<Subject> check(StepSetup setup) {
    boolean hasVariables = setup.isWired(VARIABLES);
    if (setup.isWired(PROBLEM)) {
      if (hasVariables || setup.find(FORMULA).isPresent() || setup.isWired(Ports.FUNCTIONS_INPUT)) {
        throw new StepException(
            "A limit state brings its own variables, formula and functions. Remove those here, or"
                + " remove the limit state.");
      }
      return setup.known(PROBLEM).map(Subject::of);
    }
    if (!hasVariables) {
      throw new StepException("Wire in variables and give a formula, or wire in a limit state.");
    }
    Formula formula =
        setup
            .find(FORMULA)
            .orElseThrow(
                () -> new StepException("Give the formula to analyse.", Place.of(FORMULA)));
    return setup
        .known(VARIABLES)
        .map(
            joint ->
                of(
                    setup,
                    joint,
                    FormulaScopes.assumeFunctions(scope(setup, joint), setup, List.of(formula)),
                    List.of()));
  }

  static Subject read(StepContext context) {
    if (context.isWired(PROBLEM)) {
      return of(context.input(PROBLEM));
    }
    JointDistribution joint = context.input(VARIABLES);
    return of(
        context,
        joint,
        FormulaScopes.addFunctions(scope(context, joint), context),
        context.inputs(Ports.FUNCTIONS_INPUT));
  }

  private static Scope.Builder scope(StepSetup setup, JointDistribution joint) {
    return FormulaScopes.addParameters(ReliabilityProblem.scopeOf(joint), setup);
  }

  private static Subject of(FailureEvent event) {
    ReliabilityProblem problem = event.problem();
    Response response =
        Response.of(problem.distribution(), problem.limitState(), problem.usedVariables());
    return new Subject(requireRandom(response), "Limit state g", event.unit());
  }

  private static Subject of(
      StepSetup setup, JointDistribution joint, Scope.Builder scope, List<NamedFunction> wired) {
    CompiledFormula formula;
    try {
      formula = CompiledFormula.compile(setup.get(FORMULA), scope.build());
    } catch (FormulaException fault) {
      throw new StepException(fault.reason(), Place.of(FORMULA).atColumn(fault.column()));
    }
    formula
        .warnings()
        .forEach(doubt -> setup.warn(doubt.reason(), Place.of(FORMULA).atColumn(doubt.column())));
    List<Unit> inUse = new ArrayList<>();
    wired.forEach(function -> function.unit().ifPresent(inUse::add));
    joint.variables().forEach(variable -> inUse.add(variable.unit()));
    Dimension dimension = formula.dimension().orElse(Dimension.NONE);
    inUse.removeIf(unit -> dimension.isNone() || !unit.dimension().equals(dimension));
    Response response = Response.of(joint, LimitState.of(formula), formula.usedInputs());
    return new Subject(
        requireRandom(response), "Response y", inUse.isEmpty() ? Unit.si(dimension) : inUse.get(0));
  }

  private static Response requireRandom(Response response) {
    if (response.factors().isEmpty()) {
      throw new StepException("The response uses no random variable, so there is nothing to rank.");
    }
    return response;
  }

  /** The dependent variables for a message, such as {@code Hs, Tp; a, b}. */
  static String list(List<List<String>> groups) {
    return groups.stream().map(group -> String.join(", ", group)).collect(Collectors.joining("; "));
  }

  /** The keys that every analysis has. */
  Data.Builder data(long calls) {
    return Data.builder().put("response", symbol).put("unit", unit.symbol()).put("calls", calls);
  }
}
