package org.leeway.sirius.internal.services;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leeway.edit.names.NameSpace;
import org.leeway.engine.StepCatalog;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.model.uncertainty.Variable;
import org.leeway.model.workflow.Row;
import org.leeway.model.workflow.Setting;
import org.leeway.model.workflow.Step;
import org.leeway.step.SettingKind;

/** Finds the names that formulas use. A formula that cannot be read uses none. */
final class UsedNames {
  private UsedNames() {}

  /** Whether a step evaluates a formula, as a limit state does. */
  static boolean hasFormula(Step step, StepCatalog catalog) {
    return !formulaSettings(step, catalog).isEmpty();
  }

  /** The names in a step's formulas, and in the named terms that those reach. */
  static Set<String> of(Step step, StepCatalog catalog) {
    Set<String> names = new HashSet<>();
    formulaSettings(step, catalog).forEach(name -> names.addAll(in(step.getSettings(), name)));
    List<Row> terms = NameSpace.terms(step, catalog);
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Row term : terms) {
        if (names.contains(NameSpace.name(term))) {
          grew |= names.addAll(in(term.getCells(), NameSpace.TERM_FORMULA));
        }
      }
    }
    return names;
  }

  /** The names in the arguments of a variable's distribution. */
  static Set<String> of(Variable variable) {
    Set<String> names = new HashSet<>();
    variable.getArguments().forEach(argument -> names.addAll(in(argument.getValue())));
    return names;
  }

  private static List<String> formulaSettings(Step step, StepCatalog catalog) {
    return catalog.find(Labels.text(step.getType())).stream()
        .flatMap(type -> type.description().settings().stream())
        .filter(spec -> spec.kind() == SettingKind.FORMULA)
        .map(spec -> spec.name())
        .toList();
  }

  private static Set<String> in(List<Setting> settings, String name) {
    Set<String> names = new HashSet<>();
    for (Setting setting : settings) {
      if (name.equals(setting.getName())) {
        names.addAll(in(setting.getValue()));
      }
    }
    return names;
  }

  private static Set<String> in(@Nullable String formula) {
    try {
      return Formula.parse(Labels.text(formula)).names();
    } catch (FormulaException reportedByValidation) {
      return Set.of();
    }
  }
}
