package org.leeway.steps.calibration.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.leeway.calibration.internal.Economy;
import org.leeway.calibration.internal.LimitDesign;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.RangeLog;
import org.leeway.optimisation.Bounds;
import org.leeway.ports.FailureEvent;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.FormulaTerms;
import org.leeway.ports.ParameterRanges;
import org.leeway.ports.Ports;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.step.Figure;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.ParameterValue;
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

/** Sizes one design case so that it just passes its design equation. */
@Component
public final class DesignToLimitStep implements StepType {
  private static final Input<JointDistribution> VARIABLES =
      Input.of("variables", Ports.VARIABLES, "The random variables that the formulas may use.");
  private static final SettingSpec<Formula> EQUATION =
      SettingSpec.formula(
          "equation",
          "Design equation G",
          "The code's check, which passes at G >= 0, such as z*R/gamma_R - gamma_L*S. Each variable"
              + " stands for its characteristic value, or its mean if it has none.");
  private static final SettingSpec<Formula> LIMIT_STATE =
      SettingSpec.formula(
          "formula",
          "Limit state g",
          "The true margin, with model uncertainties and no factors, such as z*X_R*R - X_S*S.");
  private static final SettingSpec<Double> PERIOD =
      SettingSpec.number(
              "period", "Reference period", "The time over which the loads in g are maxima.")
          .withUnit("year")
          .within(Range.above(0))
          .withDefault("1 year");
  private static final SettingSpec<Double> WEIGHT =
      SettingSpec.number("weight", "Weight", "Its importance among the cases of a calibration.")
          .within(Range.atLeast(0))
          .withDefault("1");
  private static final SettingSpec<Formula> BENEFIT = money("benefit", "Benefit", "The income");
  private static final SettingSpec<Formula> CONSTRUCTION =
      money("construction-cost", "Construction cost", "The cost of building it");
  private static final SettingSpec<Formula> REPAIR =
      money("repair-cost", "Repair cost", "The expected cost of repair and maintenance");
  private static final SettingSpec<Formula> FAILURE =
      money("failure-cost", "Failure cost", "The cost of a failure");
  private static final Output<DesignCase> CASE =
      Output.of("case", DesignCase.PORT, "The designed case, for Implied reliability.");
  private static final Output<FailureEvent> PROBLEM =
      Output.of("problem", Ports.PROBLEM, "The limit state of that design, for any solver.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.design-to-limit", "Design to the limit")
          .category("Design")
          .help(
              "One design case in one failure mode: finds the least value of a design variable that"
                  + " passes the design equation, and gives the limit state of that design. The"
                  + " partial factors are parameters of the study.")
          .instant()
          .inputs(VARIABLES, Ports.FUNCTIONS_INPUT)
          .settings(CaseFormulas.VARIABLE, CaseFormulas.RANGE, EQUATION, LIMIT_STATE)
          .settings(FormulaTerms.SETTING, PERIOD, WEIGHT, BENEFIT, CONSTRUCTION, REPAIR, FAILURE)
          .outputs(CASE, PROBLEM)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    range(setup);
    Optional<JointDistribution> joint = setup.known(VARIABLES);
    if (joint.isEmpty()) {
      return;
    }
    List<Formula> all = new ArrayList<>(FormulaTerms.formulas(setup));
    all.addAll(List.of(setup.get(EQUATION), setup.get(LIMIT_STATE)));
    CaseFormulas formulas =
        new CaseFormulas(
            setup, joint.get(), scope -> FormulaScopes.assumeFunctions(scope, setup, all));
    for (SettingSpec<Formula> margin : List.of(EQUATION, LIMIT_STATE)) {
      if (setup.get(margin).isCondition()) {
        throw new StepException(
            "A comparison is only 0 or 1. Write the margin, such as z*R - S.", Place.of(margin));
      }
      if (!formulas.ofDesign(margin).usedInputs().contains(formulas.name())) {
        throw new StepException(
            "This does not depend on the design. Use " + formulas.name() + " in it.",
            Place.of(margin));
      }
    }
  }

  @Override
  public StepResult run(StepContext context) {
    JointDistribution joint = context.input(VARIABLES);
    CaseFormulas formulas =
        new CaseFormulas(context, joint, scope -> FormulaScopes.addFunctions(scope, context));
    for (SettingSpec<Formula> margin : List.of(EQUATION, LIMIT_STATE)) {
      FormulaTerms.warn(context, formulas.ofDesign(margin), Place.of(margin));
    }
    double design = leastDesign(context, formulas);
    String chosen = formulas.name() + " = " + NumberText.of(design, formulas.unit());
    List<String> doubts = new ArrayList<>();
    if (design == range(context).lower()) {
      doubts.add(
          "The least of the range, " + chosen + ", passes, so the design is not at the limit.");
    }
    doubts.forEach(doubt -> context.warn(doubt, Place.of(CaseFormulas.RANGE)));

    CompiledFormula margin = formulas.atDesign(LIMIT_STATE, design);
    FailureEvent event =
        FailureEvent.of(ReliabilityProblem.of(joint, margin), context.get(PERIOD))
            .withUnit(Unit.si(margin.dimension().orElse(Dimension.NONE)));
    Economy economy =
        new Economy(
            amount(formulas, BENEFIT, design),
            amount(formulas, CONSTRUCTION, design),
            amount(formulas, REPAIR, design),
            amount(formulas, FAILURE, design));
    ParameterValue value = new ParameterValue(design, formulas.unit());
    return StepResult.builder("org.leeway.design-to-limit")
        .headline(chosen)
        .data(
            Data.builder()
                .put("variable", formulas.name())
                .put("unit", formulas.unit().symbol())
                .put("design", design)
                .put("equation", context.get(EQUATION).text())
                .put("formula", context.get(LIMIT_STATE).text())
                .putObjects("terms", FormulaTerms.toData(context))
                .putObjects("characteristic_values", formulas.characteristicValues(EQUATION))
                .put("reference_period", event.period())
                .build())
        .figures(new Figure("design", formulas.name(), formulas.unit().symbol(), false))
        .output(
            CASE,
            new DesignCase(event, formulas.name(), value, context.get(WEIGHT), economy, doubts))
        .output(PROBLEM, event)
        .build();
  }

  private static double leastDesign(StepSetup setup, CaseFormulas formulas) {
    DoubleUnaryOperator equation = formulas.atCharacteristicValues(EQUATION);
    Bounds range = range(setup);
    // The scan passes through designs far from the answer, where no surrogate need hold.
    OptionalDouble least =
        new RangeLog().during(() -> LimitDesign.least(equation, range.lower(), range.upper()));
    if (least.isEmpty()) {
      throw new StepException(
          ("No " + formulas.name() + " up to " + NumberText.of(range.upper(), formulas.unit()))
              + " passes the design equation. Widen the range, or check the equation's sign.",
          Place.of(CaseFormulas.RANGE));
    }
    // Now on the record, so that an answer beyond a surrogate's range gets its warning.
    equation.applyAsDouble(least.getAsDouble());
    return least.getAsDouble();
  }

  private static Bounds range(StepSetup setup) {
    return ParameterRanges.boundsOf(setup.get(CaseFormulas.RANGE), Place.of(CaseFormulas.RANGE));
  }

  private static double amount(CaseFormulas formulas, SettingSpec<Formula> money, double design) {
    double amount = formulas.atCharacteristicValues(money).applyAsDouble(design);
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw new StepException(
          "This is " + NumberText.of(amount) + " for the design. It must be 0 or more.",
          Place.of(money));
    }
    return amount;
  }

  private static SettingSpec<Formula> money(String name, String label, String what) {
    String help = what + ", as a present value. Only the steps that weigh costs use it.";
    return SettingSpec.formula(name, label, help).withDefault("0");
  }
}
