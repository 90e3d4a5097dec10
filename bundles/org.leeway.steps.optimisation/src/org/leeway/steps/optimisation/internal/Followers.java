package org.leeway.steps.optimisation.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Dimension;

/**
 * The parameters that stay put in the search and take a design variable's value in the check. They
 * let one chain of steps rescale the stored loads of the first design, and simulate the optimum.
 */
final class Followers {
  private static final SettingSpec<String> PARAMETER =
      SettingSpec.parameter("parameter", "Parameter", "Such as the thickness that is simulated.");
  private static final SettingSpec<String> VARIABLE =
      SettingSpec.parameter("follows", "Takes the value of", "One of the design variables.");
  static final SettingSpec<List<SettingValues>> SETTING =
      SettingSpec.table(
          "followers",
          "Set for the check alone",
          "Give these to the Load source: the search then keeps the first design's loads, and the"
              + " check simulates the optimum.",
          PARAMETER,
          VARIABLE);

  private Followers() {}

  static void check(StepSetup setup, List<String> variables) {
    Set<String> taken = new HashSet<>(variables);
    List<SettingValues> rows = setup.get(SETTING);
    for (int row = 0; row < rows.size(); row++) {
      String name = rows.get(row).get(PARAMETER);
      String leader = rows.get(row).get(VARIABLE);
      Place named = Place.of(SETTING, row, PARAMETER);
      if (!setup.parametersBehind(OptimisationStep.CHECK).contains(name)) {
        throw new StepException(
            "No step before the input \"check\" uses "
                + name
                + ". Use it there, or remove the row.",
            named);
      }
      if (!taken.add(name)) {
        throw new StepException(name + " is set already. Choose another parameter.", named);
      }
      if (!variables.contains(leader) || !dimension(setup, leader).equals(dimension(setup, name))) {
        throw new StepException(
            "Choose a design variable with the same kind of unit as " + name + ".",
            Place.of(SETTING, row, VARIABLE));
      }
    }
  }

  /** A design's values with those of the parameters that follow them. */
  static Map<String, Double> join(StepSetup setup, Map<String, Double> design) {
    Map<String, Double> all = new HashMap<>(design);
    for (SettingValues row : setup.get(SETTING)) {
      all.put(row.get(PARAMETER), Objects.requireNonNull(design.get(row.get(VARIABLE))));
    }
    return all;
  }

  private static Dimension dimension(StepSetup setup, String name) {
    return Objects.requireNonNull(setup.parameters().get(name)).unit().dimension();
  }
}
