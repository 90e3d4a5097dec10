package org.leeway.steps.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.leeway.calibration.internal.CharacteristicValues;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.Scope;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.FormulaTerms;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;

/** Compiles the formulas of a design case, which share its variables and its design variable. */
final class CaseFormulas {
  static final SettingSpec<String> VARIABLE =
      SettingSpec.text(
              "variable",
              "Design variable",
              "A new name for what the designer chooses, such as a nominal thickness. More of it"
                  + " must cost more.")
          .withDefault("z");
  static final SettingSpec<List<ParameterValue>> RANGE =
      SettingSpec.numbers("range", "Range", "Its least and greatest value, such as 10 mm, 200 mm.");

  private final StepSetup setup;
  private final JointDistribution joint;
  private final UnaryOperator<Scope.Builder> functions;
  private final String name;
  private final Unit unit;

  /** The functions are added to each scope, or assumed before they are computed. */
  CaseFormulas(StepSetup setup, JointDistribution joint, UnaryOperator<Scope.Builder> functions) {
    this.setup = setup;
    this.joint = joint;
    this.functions = functions;
    name = setup.get(VARIABLE).strip();
    unit = setup.get(RANGE).get(0).unit();
  }

  String name() {
    return name;
  }

  Unit unit() {
    return unit;
  }

  /** The formula as a function of the variables and then the design variable. */
  CompiledFormula ofDesign(SettingSpec<Formula> setting) {
    return compile(setting, scope -> scope.input(name, unit.dimension()));
  }

  /** The formula as a function of the variables alone. */
  CompiledFormula atDesign(SettingSpec<Formula> setting, double design) {
    return compile(setting, scope -> scope.constant(name, design, unit.dimension()));
  }

  /** The formula with every variable at its characteristic value. */
  DoubleUnaryOperator atCharacteristicValues(SettingSpec<Formula> setting) {
    CompiledFormula formula = ofDesign(setting);
    double[] values = CharacteristicValues.of(joint);
    for (String used : formula.usedInputs()) {
      if (!used.equals(name) && !Double.isFinite(values[joint.indexOf(used)])) {
        throw new StepException(
            used + " has no characteristic value or mean of its own. Use a parameter here.",
            Place.of(setting));
      }
    }
    return design -> {
      double[] point = Arrays.copyOf(values, values.length + 1);
      point[values.length] = design;
      return formula.value(point);
    };
  }

  /** The values that a formula takes for the variables, and where each comes from. */
  List<Data> characteristicValues(SettingSpec<Formula> setting) {
    double[] values = CharacteristicValues.of(joint);
    return ofDesign(setting).usedInputs().stream()
        .filter(used -> !used.equals(name))
        .map(joint::variable)
        .map(
            variable ->
                Data.builder()
                    .put("name", variable.name())
                    .put("unit", variable.unit().symbol())
                    .put("value", values[joint.indexOf(variable.name())])
                    .put("fractile", variable.characteristicFractile().orElse(Double.NaN))
                    .build())
        .toList();
  }

  private CompiledFormula compile(SettingSpec<Formula> setting, Consumer<Scope.Builder> design) {
    Scope.Builder scope = FormulaScopes.addParameters(ReliabilityProblem.scopeOf(joint), setup);
    try {
      design.accept(scope);
    } catch (FormulaException taken) {
      throw new StepException(taken.reason(), Place.of(VARIABLE));
    }
    functions.apply(FormulaTerms.addTo(scope, setup));
    return FormulaTerms.compile(setup, setup.get(setting), Place.of(setting), scope);
  }
}
