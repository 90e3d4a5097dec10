package org.leeway.ports;

import java.util.List;
import java.util.Optional;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.FormulaWarning;
import org.leeway.formula.Scope;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.step.data.Data;

/** The table of named terms that a step's formulas share. */
public final class FormulaTerms {
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Name", "The name that formulas use for the term.");
  private static final SettingSpec<Formula> FORMULA =
      SettingSpec.formula("formula", "Formula", "It may use variables, parameters and terms.");

  /** The setting, which the step must list in its description. */
  public static final SettingSpec<List<SettingValues>> SETTING =
      SettingSpec.table(
          "terms", "Terms", "Named parts of the formula, in any order.", NAME, FORMULA);

  private FormulaTerms() {}

  /** The terms' formulas, in the order of the table. */
  public static List<Formula> formulas(StepSetup setup) {
    return setup.get(SETTING).stream().map(term -> term.get(FORMULA)).toList();
  }

  /** The {@code name} and {@code formula} of each term. */
  public static List<Data> toData(StepSetup setup) {
    return setup.get(SETTING).stream()
        .map(
            term ->
                Data.builder()
                    .put("name", nameOf(term))
                    .put("formula", term.get(FORMULA).text())
                    .build())
        .toList();
  }

  /**
   * Adds the terms to a scope.
   *
   * @throws StepException if the name of one is illegal or taken
   */
  public static Scope.Builder addTo(Scope.Builder scope, StepSetup setup) {
    List<SettingValues> terms = setup.get(SETTING);
    for (int row = 0; row < terms.size(); row++) {
      try {
        scope.term(nameOf(terms.get(row)), terms.get(row).get(FORMULA));
      } catch (FormulaException badName) {
        throw new StepException(badName.reason(), Place.of(SETTING, row, NAME));
      }
    }
    return scope;
  }

  /**
   * Compiles the formula of a field.
   *
   * @throws StepException at that field, or at the term that holds the fault
   */
  public static CompiledFormula compile(
      StepSetup setup, Formula formula, Place field, Scope.Builder scope) {
    try {
      return CompiledFormula.compile(formula, scope.build());
    } catch (FormulaException fault) {
      throw new StepException(
          fault.reason(), placeOf(setup, fault.term(), field).atColumn(fault.column()));
    }
  }

  /** Gives the step the doubts about a field's formula, such as unlike dimensions. */
  public static void warn(StepSetup setup, CompiledFormula formula, Place field) {
    for (FormulaWarning doubt : formula.warnings()) {
      setup.warn(doubt.reason(), placeOf(setup, doubt.term(), field).atColumn(doubt.column()));
    }
  }

  private static Place placeOf(StepSetup setup, Optional<String> term, Place field) {
    List<String> names = setup.get(SETTING).stream().map(FormulaTerms::nameOf).toList();
    return term.map(name -> Place.of(SETTING, names.indexOf(name), FORMULA)).orElse(field);
  }

  private static String nameOf(SettingValues term) {
    return term.get(NAME).strip();
  }
}
