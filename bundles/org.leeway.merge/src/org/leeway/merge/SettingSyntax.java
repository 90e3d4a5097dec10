package org.leeway.merge;

import java.util.List;
import java.util.Optional;
import org.leeway.formula.Formula;

/**
 * Says which settings of a step hold names, so that a merge can follow a renaming into them. A
 * setting is given by its name, and a cell by the names of its table and its column.
 */
public interface SettingSyntax {
  /** Knows no step type. A setting that may use a renamed name then becomes a conflict. */
  SettingSyntax UNKNOWN = stepType -> false;

  /** Whether a type of step is installed. */
  boolean knows(String stepType);

  /** The names in a setting's text, from left to right; empty if the setting holds no formulas. */
  default Optional<List<Formula.Occurrence>> names(
      String stepType, List<String> setting, String text) {
    return Optional.empty();
  }

  /** Whether a setting's text is the name of a step. */
  default boolean namesStep(String stepType, List<String> setting) {
    return false;
  }
}
