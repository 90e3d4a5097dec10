package org.leeway.steps.fitting.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** Settings that hold one value in the unit of a variable, whatever that is. */
final class Measures {
  static final SettingSpec<List<ParameterValue>> LOWER =
      setting("lower", "Lower bound", "No value lies below this.");
  static final SettingSpec<List<ParameterValue>> UPPER =
      setting("upper", "Upper bound", "No value lies above this.");

  private Measures() {}

  static SettingSpec<List<ParameterValue>> setting(String name, String label, String help) {
    return SettingSpec.numbers(name, label, help).optional();
  }

  /** The SI value, if one is given. Only 0 may go without the unit. */
  static OptionalDouble read(
      StepSetup setup, SettingSpec<List<ParameterValue>> setting, Unit unit) {
    Optional<List<ParameterValue>> given = setup.find(setting);
    if (given.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (given.get().size() != 1) {
      throw new StepException("Give one value.", Place.of(setting));
    }
    ParameterValue value = given.get().get(0);
    Dimension dimension = value.unit().dimension();
    if (!dimension.equals(unit.dimension()) && !(value.si() == 0 && dimension.isNone())) {
      throw new StepException(
          unit.dimension().isNone()
              ? "The variable is a pure number. Remove the unit."
              : "Give it with a unit like " + unit + ".",
          Place.of(setting));
    }
    return OptionalDouble.of(value.si());
  }
}
