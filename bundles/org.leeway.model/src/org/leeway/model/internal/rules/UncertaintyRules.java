package org.leeway.model.internal.rules;

import static org.leeway.model.uncertainty.UncertaintyPackage.Literals.CORRELATION__COEFFICIENT;
import static org.leeway.model.uncertainty.UncertaintyPackage.Literals.CORRELATION__SECOND;
import static org.leeway.model.uncertainty.UncertaintyPackage.Literals.PROPERTY_TARGET__EFFECT;
import static org.leeway.model.uncertainty.UncertaintyPackage.Literals.PROPERTY_TARGET__ELEMENT;
import static org.leeway.model.uncertainty.UncertaintyPackage.Literals.PROPERTY_TARGET__PROPERTY;
import static org.leeway.model.uncertainty.UncertaintyPackage.Literals.VARIABLE__UNIT;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.model.QuantitySpec;
import org.leeway.model.internal.Words;
import org.leeway.model.uncertainty.Correlation;
import org.leeway.model.uncertainty.Effect;
import org.leeway.model.uncertainty.PropertyTarget;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.validation.Problem;
import org.leeway.units.Dimension;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** The rules of variables, the properties that they point at, and their correlations. */
final class UncertaintyRules {
  /** Whatever the family, arguments with these names have the unit of the variable. */
  private static final Set<String> SCALED_ARGUMENTS = Set.of("mean", "min", "max", "value");

  private final Findings findings;
  private final Set<List<Object>> replacedProperties = new HashSet<>();
  private final Set<Set<Variable>> correlatedPairs = new HashSet<>();

  UncertaintyRules(Findings findings) {
    this.findings = findings;
  }

  void check(UncertaintyModel model) {
    WorkflowRules.checkFormulaNames(model.getVariables(), findings);
    for (Variable variable : model.getVariables()) {
      if (Values.isGiven(variable, VARIABLE__UNIT)) {
        try {
          Unit.parse(variable.getUnit());
        } catch (UnitException e) {
          findings.error(variable, VARIABLE__UNIT, String.valueOf(e.getMessage()));
        }
      }
      variable.getTargets().forEach(target -> checkTarget(variable, target));
    }
    for (Correlation correlation : model.getCorrelations()) {
      checkPair(model, correlation);
      checkCoefficient(correlation);
    }
  }

  private void checkTarget(Variable variable, PropertyTarget target) {
    EObject element = target.getElement();
    if (!LinkRules.isSound(target, element) || !Values.isGiven(target, PROPERTY_TARGET__PROPERTY)) {
      return;
    }
    List<String> numeric =
        element.eClass().getEAllAttributes().stream()
            .filter(each -> QuantitySpec.of(each).filter(spec -> !spec.isWhole()).isPresent())
            .map(EAttribute::getName)
            .toList();
    if (numeric.isEmpty() || element instanceof Variable) {
      findings.error(
          target,
          PROPERTY_TARGET__ELEMENT,
          "The "
              + Words.label(element)
              + " has nothing that can vary. Point at a part of a turbine or site.");
    } else if (!numeric.contains(target.getProperty())) {
      findings.error(
          target,
          PROPERTY_TARGET__PROPERTY,
          "The "
              + Words.label(element)
              + " has no property "
              + Words.quote(target.getProperty())
              + " that can vary. "
              + Words.cure(target.getProperty(), numeric));
    } else {
      checkEffect(
          variable,
          target,
          (EAttribute) element.eClass().getEStructuralFeature(target.getProperty()));
    }
  }

  private void checkEffect(Variable variable, PropertyTarget target, EAttribute property) {
    EObject element = target.getElement();
    String named = "the " + Words.of(property) + " of " + Words.label(element);
    boolean factor = target.getEffect() == Effect.FACTOR;
    Unit needed = factor ? Unit.ONE : QuantitySpec.of(property).orElseThrow().unit();
    if (dimension(variable).filter(given -> !given.equals(needed.dimension())).isPresent()) {
      findings.error(
          target,
          PROPERTY_TARGET__EFFECT,
          factor
              ? "A factor is a pure number, but the variable has a unit. Remove the unit, or make"
                  + " the variable the value."
              : "As the value of "
                  + named
                  + ", the variable must be "
                  + (needed.dimension().isNone()
                      ? "a pure number"
                      : "in " + needed + " or the like")
                  + ". Change the units of its arguments, or make it a factor.");
    }
    if (factor && !Values.isGiven(element, property) && property.getDefaultValue() == null) {
      findings.error(
          target,
          PROPERTY_TARGET__EFFECT,
          "The factor has nothing to multiply. Give " + named + " a value.");
    }
    if (!factor && !replacedProperties.add(List.of(element, property))) {
      findings.add(
          Problem.error(
              target, "Another variable is already the value of " + named + ". Keep one of them."));
    }
  }

  /** What a variable measures, as far as that shows without evaluating its arguments. */
  private static Optional<Dimension> dimension(Variable variable) {
    Optional<Dimension> ofArguments =
        variable.getArguments().stream()
            .filter(each -> SCALED_ARGUMENTS.contains(String.valueOf(each.getName())))
            .flatMap(each -> Quantity.tryParse(String.valueOf(each.getValue())).stream())
            .filter(quantity -> quantity.hasUnit() || quantity.value() != 0)
            .map(quantity -> quantity.unit().dimension())
            .findFirst();
    if (ofArguments.isPresent() || !Values.isGiven(variable, VARIABLE__UNIT)) {
      return ofArguments;
    }
    return Quantity.tryParse("1 [" + variable.getUnit() + "]").map(one -> one.unit().dimension());
  }

  private void checkPair(UncertaintyModel model, Correlation correlation) {
    Variable first = correlation.getFirst();
    Variable second = correlation.getSecond();
    if (!LinkRules.isSound(correlation, first) || !LinkRules.isSound(correlation, second)) {
      return;
    }
    if (first.eContainer() != model || second.eContainer() != model) {
      findings.add(
          Problem.error(
              correlation,
              "Only variables of the same uncertainty model can be correlated. Move them into "
                  + Words.label(model)
                  + "."));
    } else if (first == second) {
      findings.error(
          correlation,
          CORRELATION__SECOND,
          "A variable cannot be correlated with itself. Choose another.");
    } else if (!correlatedPairs.add(Set.of(first, second))) {
      findings.add(
          Problem.error(
              correlation,
              "The "
                  + Words.label(first)
                  + " and the "
                  + Words.label(second)
                  + " are correlated twice. Keep one coefficient."));
    }
  }

  private void checkCoefficient(Correlation correlation) {
    try {
      Formula formula = Formula.parse(String.valueOf(correlation.getCoefficient()));
      boolean hasDimension =
          formula.quantity().filter(given -> !given.unit().dimension().isNone()).isPresent();
      if (formula.names().isEmpty() && (hasDimension || !(Math.abs(formula.value(Map.of())) < 1))) {
        findings.error(
            correlation,
            CORRELATION__COEFFICIENT,
            "A correlation is a pure number above -1 and below 1. For full dependence, use one"
                + " variable in both places.");
      }
    } catch (FormulaException e) {
      // Reported with the other formulas, or by the engine if it needs the study's names.
    }
  }
}
