package org.leeway.steps.simulation.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leeway.simulation.Condition;
import org.leeway.step.NumberText;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.units.Suggestions;

/** The table of conditions, checked against those that a simulator takes. */
final class ConditionTable {
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Condition", "One that the simulator takes, such as wind-speed.");
  private static final SettingSpec<List<ParameterValue>> VALUE =
      SettingSpec.numbers("value", "Value", "One value with its unit, or a formula of parameters.");
  static final SettingSpec<List<SettingValues>> SETTING =
      SettingSpec.table(
          "conditions", "Conditions", "The wind and sea of the simulations.", NAME, VALUE);

  static final SettingSpec<List<SettingValues>> FIXED =
      SettingSpec.table(
          "conditions", "Fixed conditions", "For runs that do not give them.", NAME, VALUE);

  private ConditionTable() {}

  /** The SI value of every condition that has one, in the simulator's order. */
  static Map<String, Double> read(SettingValues step, List<Condition> taken) {
    Map<String, Double> all = new LinkedHashMap<>();
    for (Condition condition : withFixedValues(step, taken)) {
      if (condition.isRequired()) {
        throw new StepException(
            "Add a row for " + condition.name() + ", the " + condition.description() + ".",
            Place.of(SETTING));
      }
      condition.defaultValue().ifPresent(value -> all.put(condition.name(), value));
    }
    return all;
  }

  /** The conditions, with the table's values as their defaults. */
  static List<Condition> withFixedValues(SettingValues step, List<Condition> taken) {
    Map<Condition, Condition> given = new HashMap<>();
    List<SettingValues> rows = step.get(SETTING);
    for (int row = 0; row < rows.size(); row++) {
      Place name = Place.of(SETTING, row, NAME);
      Condition condition = named(rows.get(row).get(NAME).strip(), taken, name);
      double value = value(rows.get(row).get(VALUE), condition, Place.of(SETTING, row, VALUE));
      if (given.put(condition, condition.withDefault(value)) != null) {
        throw new StepException(condition.name() + " is given twice. Remove one.", name);
      }
    }
    return taken.stream().map(condition -> given.getOrDefault(condition, condition)).toList();
  }

  private static Condition named(String name, List<Condition> taken, Place place) {
    for (Condition condition : taken) {
      if (condition.column().equals(name.replace('-', '_'))) {
        return condition;
      }
    }
    List<String> names = taken.stream().map(Condition::name).toList();
    String cure =
        Suggestions.closest(name, names)
            .map(meant -> "Did you mean \"" + meant + "\"?")
            .orElse("It takes " + (names.isEmpty() ? "none" : String.join(", ", names)) + ".");
    throw new StepException("The simulator takes no condition \"" + name + "\". " + cure, place);
  }

  private static double value(List<ParameterValue> values, Condition condition, Place place) {
    if (values.size() != 1) {
      throw new StepException("Give one value. For several, sweep over a parameter.", place);
    }
    ParameterValue value = values.get(0);
    boolean bareZero = value.si() == 0 && value.unit().dimension().isNone();
    if (!bareZero && !value.unit().dimension().equals(condition.unit().dimension())) {
      String unit = condition.unit().symbol();
      throw new StepException(
          condition.name()
              + (unit.isEmpty() ? " has no unit." : " needs a unit like " + unit + "."),
          place);
    }
    if (!condition.range().contains(value.si())) {
      throw new StepException(
          (condition.name() + " must be " + condition.range() + ", but is ")
              + (NumberText.of(value.si()) + "."),
          place);
    }
    return value.si();
  }
}
