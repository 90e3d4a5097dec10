package org.leeway.model.internal.rules;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.leeway.model.environment.Climate;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.JointModel;
import org.leeway.model.environment.MetoceanQuantity;
import org.leeway.model.environment.RecordColumn;
import org.leeway.model.environment.VariableRole;
import org.leeway.model.internal.Trees;
import org.leeway.model.internal.Words;
import org.leeway.model.uncertainty.Argument;
import org.leeway.model.uncertainty.UncertaintyPackage;
import org.leeway.model.uncertainty.Variable;
import org.leeway.units.Dimension;
import org.leeway.units.Quantity;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** The rules of joint models and site records. */
final class ClimateRules {
  private final Findings findings;

  ClimateRules(Findings findings) {
    this.findings = findings;
  }

  void check(Environment site) {
    for (EObject object : Trees.all(site)) {
      if (object instanceof Climate) {
        findings.notAbove(
            object, Literals.CLIMATE__WIND_AVERAGING_TIME, Literals.CLIMATE__STATE_DURATION);
      }
      if (object instanceof JointModel model) {
        checkRoles(model);
      } else if (object instanceof RecordColumn column) {
        checkUnit(column);
      }
    }
  }

  private void checkRoles(JointModel model) {
    EObject home = model.getDistribution();
    Set<Variable> used = new HashSet<>();
    for (VariableRole role : model.getRoles()) {
      Variable variable = role.getVariable();
      if (!LinkRules.isSound(role, variable)) {
        continue;
      }
      home = home == null ? variable.eContainer() : home;
      if (variable.eContainer() != home) {
        error(
            role,
            "It is not in " + Words.label(home) + ". Keep a joint model's variables together.");
      } else if (!used.add(variable)) {
        error(role, "It already stands for another quantity. Choose another variable.");
      } else if (Quantity.tryParse("1 [" + variable.getUnit() + "]")
          .filter(
              one -> one.hasUnit() && !one.unit().dimension().equals(dimension(role.getQuantity())))
          .isPresent()) {
        error(role, wrongUnit(variable.getUnit(), role.getQuantity()));
      }
      checkLocation(role, variable);
    }
  }

  /** A shifted distribution of a speed, height or period must not start below zero. */
  private void checkLocation(VariableRole role, Variable variable) {
    Dimension dimension = dimension(role.getQuantity());
    if (!"weibull".equalsIgnoreCase(variable.getFamily())
        || dimension.isNone()
        || dimension.equals(Dimension.ANGLE)
        || variable.getArguments().stream().anyMatch(each -> "lower".equals(each.getName()))) {
      return;
    }
    for (Argument argument : variable.getArguments()) {
      if ("location".equals(argument.getName())
          && Quantity.tryParse(String.valueOf(argument.getValue()))
              .filter(location -> location.si() < 0)
              .isPresent()) {
        findings.error(
            argument,
            UncertaintyPackage.Literals.ARGUMENT__VALUE,
            "A negative location lets the "
                + Words.spaced(role.getQuantity().getName())
                + " be negative. Fit with a location of at least 0, or truncate with lower = 0.");
      }
    }
  }

  private void error(VariableRole role, String message) {
    findings.error(role, Literals.VARIABLE_ROLE__VARIABLE, message);
  }

  private void checkUnit(RecordColumn column) {
    if (!Values.isGiven(column, Literals.RECORD_COLUMN__UNIT)) {
      return;
    }
    try {
      if (!Unit.parse(column.getUnit()).dimension().equals(dimension(column.getQuantity()))) {
        findings.error(
            column,
            Literals.RECORD_COLUMN__UNIT,
            wrongUnit(column.getUnit(), column.getQuantity()));
      }
    } catch (UnitException e) {
      findings.error(column, Literals.RECORD_COLUMN__UNIT, String.valueOf(e.getMessage()));
    }
  }

  private static String wrongUnit(String unit, MetoceanQuantity quantity) {
    return Words.quote(unit)
        + " is no unit of "
        + Words.spaced(quantity.getName())
        + ". Change the unit or the quantity.";
  }

  private static Dimension dimension(MetoceanQuantity quantity) {
    return switch (quantity) {
      case WIND_SPEED, TURBULENCE, CURRENT_SPEED -> Dimension.SPEED;
      case WAVE_HEIGHT -> Dimension.LENGTH;
      case PEAK_PERIOD, ZERO_CROSSING_PERIOD -> Dimension.TIME;
      case WIND_DIRECTION, WAVE_DIRECTION, MISALIGNMENT -> Dimension.ANGLE;
      case SHEAR_EXPONENT -> Dimension.NONE;
    };
  }
}
