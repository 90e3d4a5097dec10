package org.leeway.steps.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.leeway.formula.CompiledFormula;
import org.leeway.formula.Formula;
import org.leeway.formula.FormulaException;
import org.leeway.formula.FormulaWarning;
import org.leeway.formula.Names;
import org.leeway.formula.Scope;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.FormulaScopes;
import org.leeway.ports.Ports;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepException;
import org.leeway.step.StepSetup;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.leeway.units.UnitException;

/** One row of the Evaluate step's settings: a column to be computed from those before it. */
record NewColumn(int row, SettingValues cells) {
  private static final int BLOCK = 256;
  private static final SettingSpec<String> NAME =
      SettingSpec.text("name", "Name", "The name of the new column.");
  private static final SettingSpec<Formula> FORMULA =
      SettingSpec.formula(
          "formula", "Formula", "It may use the columns before it, parameters and functions.");
  private static final SettingSpec<String> UNIT =
      SettingSpec.text("unit", "Unit", "The unit to show it in, if not that of a like column.")
          .optional();
  static final SettingSpec<List<SettingValues>> SETTING =
      SettingSpec.table("columns", "Columns", "The columns to add, in order.", NAME, FORMULA, UNIT);

  /** All of them, checked as far as can be without the table. */
  static List<NewColumn> read(StepSetup setup) {
    List<NewColumn> all = new ArrayList<>();
    Set<String> taken = new HashSet<>(setup.parameterNames());
    for (SettingValues cells : setup.get(SETTING)) {
      NewColumn column = new NewColumn(all.size(), cells);
      Optional<String> problem = Names.problem(column.name());
      if (problem.isPresent()) {
        throw new StepException(problem.get(), column.place(NAME));
      }
      if (!taken.add(column.name())) {
        throw column.nameTaken();
      }
      column.givenUnit();
      all.add(column);
    }
    if (all.isEmpty()) {
      throw new StepException("Add a column, with its name and formula.", Place.of(SETTING));
    }
    return all;
  }

  String name() {
    return cells.get(NAME).strip();
  }

  Formula formula() {
    return cells.get(FORMULA);
  }

  Column compute(DataTable table, StepContext context) {
    if (table.find(name()).isPresent()) {
      throw nameTaken();
    }
    CompiledFormula compiled = compile(table, context);
    for (FormulaWarning doubt : compiled.warnings()) {
      context.warn(doubt.reason(), place(FORMULA).atColumn(doubt.column()));
    }
    Unit unit = unit(compiled, table, context);
    List<double[]> inputs =
        compiled.inputs().stream().map(name -> table.column(name, Place.STEP).values()).toList();
    double[] values = new double[table.rows()];
    int blocks = Math.floorDiv(values.length + BLOCK - 1, BLOCK);
    AtomicInteger done = new AtomicInteger();
    int columns = context.get(SETTING).size();
    context
        .workers()
        .forEach(
            blocks,
            block -> {
              context.progress().checkCancelled();
              int from = block * BLOCK;
              double[] out = new double[Math.min(BLOCK, values.length - from)];
              double[][] x = new double[inputs.size()][];
              Arrays.setAll(x, i -> Arrays.copyOfRange(inputs.get(i), from, from + out.length));
              compiled.evaluate(x, out.length, out);
              System.arraycopy(out, 0, values, from, out.length);
              context.progress().report((row + (double) done.incrementAndGet() / blocks) / columns);
            });
    return Column.of(name(), unit, values);
  }

  private CompiledFormula compile(DataTable table, StepContext context) {
    Scope.Builder scope = FormulaScopes.addParameters(Scope.builder(), context);
    Set<String> taken = FormulaScopes.addFunctions(scope, context).build().names();
    for (Column column : table.columns()) {
      // A table from a file may have names that no formula can use.
      if (Names.isLegal(column.name()) && !taken.contains(column.name())) {
        scope.input(column.name(), column.unit().dimension());
      } else if (formula().names().contains(column.name())) {
        throw new StepException(
            "'" + column.name() + "' names a column and also something else. Rename one.",
            place(FORMULA));
      }
    }
    try {
      return CompiledFormula.compile(formula(), scope.build());
    } catch (FormulaException fault) {
      throw new StepException(fault.reason(), place(FORMULA).atColumn(fault.column()));
    }
  }

  private Unit unit(CompiledFormula compiled, DataTable table, StepContext context) {
    Optional<Unit> given = givenUnit();
    if (given.isEmpty()) {
      Dimension dimension = compiled.dimension().orElse(Dimension.NONE);
      return Stream.concat(
              context.inputs(Ports.FUNCTIONS_INPUT).stream()
                  .flatMap(wired -> wired.unit().stream()),
              table.columns().stream().map(Column::unit))
          .filter(unit -> !dimension.isNone() && unit.dimension().equals(dimension))
          .findFirst()
          .orElse(Unit.si(dimension));
    }
    Dimension wanted = given.get().dimension();
    Dimension found = compiled.dimension().orElse(wanted);
    if (!found.withoutAngle().equals(wanted.withoutAngle())) {
      throw new StepException(
          found.isNone()
              ? "The formula gives a pure number. If that counts "
                  + (given.get() + ", multiply it by 1 [" + given.get() + "].")
              : "The formula gives " + Unit.si(found) + ". Choose a unit of that kind.",
          place(UNIT));
    }
    return given.get();
  }

  private Optional<Unit> givenUnit() {
    try {
      return cells.find(UNIT).map(String::strip).filter(text -> !text.isEmpty()).map(Unit::parse);
    } catch (UnitException unknown) {
      throw new StepException(String.valueOf(unknown.getMessage()), place(UNIT));
    }
  }

  private StepException nameTaken() {
    return new StepException(
        "A column or parameter is already named '" + name() + "'. Choose another name.",
        place(NAME));
  }

  private Place place(SettingSpec<?> cell) {
    return Place.of(SETTING, row, cell);
  }
}
